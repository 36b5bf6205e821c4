package io.sideband.format.fouroperator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What the conversion of one patch could not keep, with the operators that share a loss named together. */
public final class Losses {
    private final Map<String, Set<Integer>> operatorsByLoss = new LinkedHashMap<>();

    void add(String loss) {
        operatorsByLoss.putIfAbsent(loss, new TreeSet<>());
    }

    /** The operator is numbered as in the six-operator patch. */
    void add(String loss, int operator) {
        operatorsByLoss.computeIfAbsent(loss, unused -> new TreeSet<>()).add(operator);
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        operatorsByLoss.forEach(
                (loss, operators) -> lines.add(operators.isEmpty() ? loss : loss + " on " + named(operators)));
        return lines;
    }

    static String named(Set<Integer> operators) {
        return operators.stream()
                .map(String::valueOf)
                .collect(Collectors.joining(", ", operators.size() == 1 ? "operator " : "operators ", ""));
    }
}

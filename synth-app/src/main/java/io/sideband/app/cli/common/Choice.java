package io.sideband.app.cli.common;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Picks patches or performances from a list by numbers, such as "3" or "1,5-8", or by name. Results are indexes from 0. */
record Choice<T>(String noun, List<T> items, Function<T, String> nameOf) {
    private static final int MOST_NAMES_OFFERED = 6;

    /** Returns at least one. The source's name is for the message if there is none. */
    List<Integer> require(String choice, String source) throws IOException {
        boolean numbers = !choice.isEmpty() && choice.chars().allMatch(code -> "0123456789,-".indexOf(code) >= 0);
        List<Integer> chosen = numbers ? numbered(items.size(), choice) : List.of();
        if (chosen.isEmpty()) {
            chosen = named(choice);
        }
        if (!chosen.isEmpty()) {
            return chosen;
        }
        if (numbers) {
            throw new IOException(source + ": has no " + noun + " " + choice + "; choose from 1 to " + items.size());
        }
        String part = simplified(choice);
        List<Integer> similar =
                where(name -> !part.isEmpty() && simplified(name).contains(part));
        if (similar.size() == 1) {
            return similar;
        }
        String remedy = similar.isEmpty()
                ? "see 'sideband list " + source + "'"
                : similar.stream()
                        .limit(MOST_NAMES_OFFERED)
                        .map(index -> nameOf.apply(items.get(index)) + " (" + (index + 1) + ")")
                        .collect(Collectors.joining(
                                ", ", "choose among ", similar.size() > MOST_NAMES_OFFERED ? " and more" : ""));
        throw new IOException(source + ": has no " + noun + " named \"" + choice + "\"; " + remedy);
    }

    /** Returns the first of exactly this name or, failing that, of this name but for case and spaces. */
    List<Integer> named(String wanted) {
        List<Integer> found = where(wanted::equals);
        if (found.isEmpty() && !wanted.isEmpty()) {
            found = where(name -> simplified(name).equals(simplified(wanted)));
        }
        return found.subList(0, Math.min(1, found.size()));
    }

    /** Leaves out repeats. */
    private List<Integer> where(Predicate<String> nameFits) {
        Set<T> seen = new HashSet<>();
        List<Integer> found = new ArrayList<>();
        for (int index = 0; index < items.size(); index++) {
            if (nameFits.test(nameOf.apply(items.get(index))) && seen.add(items.get(index))) {
                found.add(index);
            }
        }
        return found;
    }

    /** Returns none unless every number is in the list. */
    private static List<Integer> numbered(int size, String choice) {
        List<Integer> chosen = new ArrayList<>();
        for (String range : choice.split(",", -1)) {
            if (!range.matches("\\d{1,9}(-\\d{1,9})?")) {
                return List.of();
            }
            String[] ends = range.split("-", -1);
            int first = Integer.parseInt(ends[0]);
            int last = Integer.parseInt(ends[ends.length - 1]);
            if (first < 1 || last < first || last > size) {
                return List.of();
            }
            IntStream.range(first - 1, last).forEach(chosen::add);
        }
        return chosen;
    }

    /** A typed \ or ~ stands for the ¥ or → that the DX7 shows for it. */
    private static String simplified(String name) {
        return name.replace('\\', '¥').replace('~', '→').replace(" ", "").toLowerCase(Locale.ROOT);
    }
}

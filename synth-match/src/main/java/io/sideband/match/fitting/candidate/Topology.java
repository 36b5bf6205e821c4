package io.sideband.match.fitting.candidate;

import io.sideband.engine.batch.Laws;
import io.sideband.patch.Algorithm;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

/**
 * An algorithm, with a candidate's operators 0 to 5 dealt to its numbers 1 to 6. They keep their indices when the algorithm changes, so
 * that two topologies can differ in just one connection. Sets of operators are bit masks. Immutable.
 */
public final class Topology {
    public static final int OPERATORS = Patch.OPERATORS;
    public static final int ALL_OPERATORS = (1 << OPERATORS) - 1;

    /** A code has a byte for each operator: a bit for each operator that it modulates, then these two. */
    private static final int CARRIER = 1 << OPERATORS;

    private static final int IN_LOOP = CARRIER << 1;

    /** Each way to deal the operators: the index of the algorithm's number 1, of its number 2, and so on. */
    private static final List<int[]> DEALS = deals();

    /** One topology for each code. */
    private static final List<Topology> ALL = all();

    private static final long[] CODES =
            ALL.stream().mapToLong(topology -> topology.code).toArray();

    /** By algorithm, at feedback 7. Each step below halves it. */
    private static final double[] FEEDBACK_GAINS = Algorithm.all().stream()
            .mapToDouble(algorithm ->
                    Laws.feedbackGain(Patch.initial().withAlgorithm(algorithm).with(Parameter.FEEDBACK, 7)))
            .toArray();

    private final Algorithm algorithm;
    private final int[] deal;
    private final long code;

    private Topology(Algorithm algorithm, int[] deal, int[] rows) {
        this.algorithm = algorithm;
        this.deal = deal;
        long bits = 0;
        for (int from = 0; from < OPERATORS; from++) {
            long row = rows[from] & (CARRIER | IN_LOOP);
            for (int to = 0; to < from; to++) {
                row |= (long) (rows[from] >> to & 1) << deal[to];
            }
            bits |= row << (Byte.SIZE * deal[from]);
        }
        code = bits;
    }

    /** Returns the algorithm with the operator at index 0 as its number 1, and so on. */
    public static Topology of(Algorithm algorithm) {
        return new Topology(algorithm, DEALS.get(0), rows(algorithm));
    }

    public Algorithm algorithm() {
        return algorithm;
    }

    /** Returns the index of the algorithm's number 1 to 6. Higher numbers modulate lower ones. */
    public int operatorAt(int number) {
        return deal[number - 1];
    }

    public boolean isCarrier(int operator) {
        return (row(code, operator) & CARRIER) != 0;
    }

    public boolean isInLoop(int operator) {
        return (row(code, operator) & IN_LOOP) != 0;
    }

    /** Returns the operators that one modulates. */
    public int targets(int operator) {
        return row(code, operator) & ALL_OPERATORS;
    }

    /** Returns the operators that modulate one. */
    public int sources(int operator) {
        int sources = 0;
        for (int from = 0; from < OPERATORS; from++) {
            sources |= (targets(from) >> operator & 1) << from;
        }
        return sources;
    }

    /** Returns the part of the mean of its last two outputs that the loop's first operator receives. */
    public double feedbackGain(int feedback) {
        return feedback == 0 ? 0 : FEEDBACK_GAINS[algorithm.number() - 1] / (1 << (7 - feedback));
    }

    /** Returns those of the operators whose sound reaches the output through one another. */
    public int reaching(int operators) {
        int reaching = 0;
        for (int operator : deal) {
            reaching |= isCarrier(operator) || (targets(operator) & reaching) != 0 ? operators & 1 << operator : 0;
        }
        return reaching;
    }

    /** Returns the ways to connect a further operator to some that stay as they are. */
    public List<Topology> adding(int operator, int operators, boolean keepsLoop) {
        if (operator >= OPERATORS) {
            return List.of();
        }
        long kept = mask(operators, keepsLoop);
        long outlets = (long) (operators | CARRIER) << (Byte.SIZE * operator);
        long seen = mask(operators | 1 << operator, keepsLoop) | (long) IN_LOOP << (Byte.SIZE * operator);
        return distinct(kept, seen, other -> (other & outlets) != 0);
    }

    /** Returns the ways to put the feedback on some operators that otherwise stay as they are. */
    public List<Topology> looping(int operators) {
        long loops = mask(operators, true) & ~mask(operators, false);
        long elsewhere = mask(ALL_OPERATORS, true) & ~mask(ALL_OPERATORS, false) & ~loops;
        return distinct(mask(operators, false), mask(operators, true), other -> (other & elsewhere) == 0);
    }

    /** Returns the topologies in which some operators differ by up to so many connections. */
    public List<Topology> near(int operators, boolean countsLoop, int changes) {
        long seen = mask(operators, countsLoop);
        List<Topology> near = distinct(0, seen, other -> Long.bitCount((other ^ code) & seen) <= changes);
        near.removeIf(other -> other.reaching(operators) != operators || ((other.code ^ code) & seen) == 0);
        return near;
    }

    private List<Topology> distinct(long kept, long seen, LongPredicate isWanted) {
        List<Topology> found = new ArrayList<>();
        Set<Long> codes = new HashSet<>();
        for (int i = 0; i < CODES.length; i++) {
            if (((CODES[i] ^ code) & kept) == 0 && isWanted.test(CODES[i]) && codes.add(CODES[i] & seen)) {
                found.add(ALL.get(i));
            }
        }
        return found;
    }

    private static long mask(int operators, boolean withLoop) {
        long mask = 0;
        for (int operator = 0; operator < OPERATORS; operator++) {
            mask |= ((operators >> operator & 1) == 0 ? 0L : operators | CARRIER | (withLoop ? IN_LOOP : 0))
                    << (Byte.SIZE * operator);
        }
        return mask;
    }

    private static int row(long code, int operator) {
        return (int) (code >> (Byte.SIZE * operator)) & 0xFF;
    }

    private static int[] rows(Algorithm algorithm) {
        int[] rows = new int[OPERATORS];
        algorithm.edges().forEach(edge -> rows[edge.from() - 1] |= 1 << (edge.to() - 1));
        algorithm.carriers().forEach(carrier -> rows[carrier - 1] |= CARRIER);
        IntStream.rangeClosed(algorithm.feedback().from(), algorithm.feedback().to())
                .forEach(number -> rows[number - 1] |= IN_LOOP);
        return rows;
    }

    private static List<Topology> all() {
        List<Topology> all = new ArrayList<>();
        Set<Long> codes = new HashSet<>();
        for (Algorithm algorithm : Algorithm.all()) {
            int[] rows = rows(algorithm);
            for (int[] deal : DEALS) {
                Topology topology = new Topology(algorithm, deal, rows);
                if (codes.add(topology.code)) {
                    all.add(topology);
                }
            }
        }
        return List.copyOf(all);
    }

    private static List<int[]> deals() {
        List<int[]> deals =
                new ArrayList<>(List.of(IntStream.range(0, OPERATORS).toArray()));
        for (int last = 1; last < OPERATORS; last++) {
            for (int[] known : List.copyOf(deals)) {
                for (int other = 0; other < last; other++) {
                    int[] deal = Arrays.copyOf(known, OPERATORS);
                    deal[last] = known[other];
                    deal[other] = known[last];
                    deals.add(deal);
                }
            }
        }
        return List.copyOf(deals);
    }
}

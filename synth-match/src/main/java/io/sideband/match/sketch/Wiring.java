package io.sideband.match.sketch;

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
 * An algorithm, with a sketch's six units dealt to its operators. Units keep their places when the algorithm changes, so
 * that two wirings can differ in just one connection. Sets of units are bit masks. Immutable.
 */
public final class Wiring {
    public static final int UNITS = Patch.OPERATORS;
    public static final int ALL_UNITS = (1 << UNITS) - 1;

    /** A code has a byte for each unit: a bit for each unit that it modulates, then these two. */
    private static final int HEARD = 1 << UNITS;

    private static final int IN_LOOP = HEARD << 1;

    /** Each way to deal the units: the unit of operator 1, of operator 2, and so on. */
    private static final List<int[]> DEALS = deals();

    /** One wiring for each code. */
    private static final List<Wiring> ALL = all();

    private static final long[] CODES =
            ALL.stream().mapToLong(wiring -> wiring.code).toArray();

    /** By algorithm, at feedback 7. Each step below halves it. */
    private static final double[] FEEDBACK_GAINS = Algorithm.all().stream()
            .mapToDouble(algorithm ->
                    Laws.feedbackGain(Patch.initial().withAlgorithm(algorithm).with(Parameter.FEEDBACK, 7)))
            .toArray();

    private final Algorithm algorithm;
    private final int[] deal;
    private final long code;

    private Wiring(Algorithm algorithm, int[] deal, int[] rows) {
        this.algorithm = algorithm;
        this.deal = deal;
        long bits = 0;
        for (int from = 0; from < UNITS; from++) {
            long row = rows[from] & (HEARD | IN_LOOP);
            for (int to = 0; to < from; to++) {
                row |= (long) (rows[from] >> to & 1) << deal[to];
            }
            bits |= row << (Byte.SIZE * deal[from]);
        }
        code = bits;
    }

    /** Returns the algorithm with unit 0 as operator 1, and so on. */
    public static Wiring of(Algorithm algorithm) {
        return new Wiring(algorithm, DEALS.get(0), rows(algorithm));
    }

    public Algorithm algorithm() {
        return algorithm;
    }

    /** Returns the unit that is operator 1 to 6. Higher operators modulate lower ones. */
    public int unitOf(int operator) {
        return deal[operator - 1];
    }

    public boolean isCarrier(int unit) {
        return (row(code, unit) & HEARD) != 0;
    }

    public boolean isInLoop(int unit) {
        return (row(code, unit) & IN_LOOP) != 0;
    }

    /** Returns the units that one modulates. */
    public int targets(int unit) {
        return row(code, unit) & ALL_UNITS;
    }

    /** Returns the units that modulate one. */
    public int sources(int unit) {
        int sources = 0;
        for (int from = 0; from < UNITS; from++) {
            sources |= (targets(from) >> unit & 1) << from;
        }
        return sources;
    }

    /** Returns the part of the mean of its last two outputs that the loop's first unit receives. */
    public double feedbackGain(int feedback) {
        return feedback == 0 ? 0 : FEEDBACK_GAINS[algorithm.number() - 1] / (1 << (7 - feedback));
    }

    /** Returns those of the units whose sound reaches the output through one another. */
    public int reaching(int units) {
        int reaching = 0;
        for (int unit : deal) {
            reaching |= isCarrier(unit) || (targets(unit) & reaching) != 0 ? units & 1 << unit : 0;
        }
        return reaching;
    }

    /** Returns the ways to connect a further unit to some that stay as they are. */
    public List<Wiring> adding(int unit, int units, boolean keepsLoop) {
        if (unit >= UNITS) {
            return List.of();
        }
        long kept = mask(units, keepsLoop);
        long outlets = (long) (units | HEARD) << (Byte.SIZE * unit);
        long seen = mask(units | 1 << unit, keepsLoop) | (long) IN_LOOP << (Byte.SIZE * unit);
        return distinct(kept, seen, other -> (other & outlets) != 0);
    }

    /** Returns the ways to put the feedback on some units that otherwise stay as they are. */
    public List<Wiring> looping(int units) {
        long loops = mask(units, true) & ~mask(units, false);
        long elsewhere = mask(ALL_UNITS, true) & ~mask(ALL_UNITS, false) & ~loops;
        return distinct(mask(units, false), mask(units, true), other -> (other & elsewhere) == 0);
    }

    /** Returns the wirings in which some units differ by up to so many connections. */
    public List<Wiring> near(int units, boolean countsLoop, int changes) {
        long seen = mask(units, countsLoop);
        List<Wiring> near = distinct(0, seen, other -> Long.bitCount((other ^ code) & seen) <= changes);
        near.removeIf(other -> other.reaching(units) != units || ((other.code ^ code) & seen) == 0);
        return near;
    }

    private List<Wiring> distinct(long kept, long seen, LongPredicate isWanted) {
        List<Wiring> found = new ArrayList<>();
        Set<Long> codes = new HashSet<>();
        for (int i = 0; i < CODES.length; i++) {
            if (((CODES[i] ^ code) & kept) == 0 && isWanted.test(CODES[i]) && codes.add(CODES[i] & seen)) {
                found.add(ALL.get(i));
            }
        }
        return found;
    }

    private static long mask(int units, boolean withLoop) {
        long mask = 0;
        for (int unit = 0; unit < UNITS; unit++) {
            mask |= ((units >> unit & 1) == 0 ? 0L : units | HEARD | (withLoop ? IN_LOOP : 0)) << (Byte.SIZE * unit);
        }
        return mask;
    }

    private static int row(long code, int unit) {
        return (int) (code >> (Byte.SIZE * unit)) & 0xFF;
    }

    private static int[] rows(Algorithm algorithm) {
        int[] rows = new int[UNITS];
        algorithm.edges().forEach(edge -> rows[edge.from() - 1] |= 1 << (edge.to() - 1));
        algorithm.carriers().forEach(carrier -> rows[carrier - 1] |= HEARD);
        IntStream.rangeClosed(algorithm.feedback().from(), algorithm.feedback().to())
                .forEach(operator -> rows[operator - 1] |= IN_LOOP);
        return rows;
    }

    private static List<Wiring> all() {
        List<Wiring> all = new ArrayList<>();
        Set<Long> codes = new HashSet<>();
        for (Algorithm algorithm : Algorithm.all()) {
            int[] rows = rows(algorithm);
            for (int[] deal : DEALS) {
                Wiring wiring = new Wiring(algorithm, deal, rows);
                if (codes.add(wiring.code)) {
                    all.add(wiring);
                }
            }
        }
        return List.copyOf(all);
    }

    private static List<int[]> deals() {
        List<int[]> deals = new ArrayList<>(List.of(IntStream.range(0, UNITS).toArray()));
        for (int last = 1; last < UNITS; last++) {
            for (int[] known : List.copyOf(deals)) {
                for (int other = 0; other < last; other++) {
                    int[] deal = Arrays.copyOf(known, UNITS);
                    deal[last] = known[other];
                    deal[other] = known[last];
                    deals.add(deal);
                }
            }
        }
        return List.copyOf(deals);
    }
}

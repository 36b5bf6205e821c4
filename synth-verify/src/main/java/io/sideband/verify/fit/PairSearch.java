package io.sideband.verify.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Tries each pair of frequencies that could be the best, at every index. */
public final class PairSearch {
    private static final int HIGHEST_MULTIPLE = 16;
    private static final double HIGHEST_INDEX = 20;

    /** Bessel's functions swing once in about 2π, so no valley lies between two such steps. */
    private static final double INDEX_STEP = 0.05;

    /** A tone's frequencies are taken from two of so many strongest peaks, which may lie so many orders apart. */
    private static final int ANCHORS = 12;

    private static final int ORDERS_APART = 4;

    /** A strong line lies no further than this from the carrier, at the highest index. */
    private static final int HIGHEST_STRONG_ORDER = 22;

    /** Of two tones whose residuals lie closer than this, the one that was tried first stays. */
    private static final double SAME_RESIDUAL = 1e-6;

    /** The winner, at its best index. */
    public record Best(Pair pair, double index, double residual) {}

    private PairSearch() {}

    /** Tries all whole multiples of the fundamental, which lies at 1 Hz. */
    public static Best ofHarmonics(Peaks peaks) {
        List<Pair> pairs = new ArrayList<>();
        for (int carrier = 1; carrier <= HIGHEST_MULTIPLE; carrier++) {
            for (int modulator = 1; modulator <= HIGHEST_MULTIPLE; modulator++) {
                pairs.add(new Pair(carrier, modulator, peaks));
            }
        }
        return best(pairs);
    }

    /**
     * Tries the frequencies that put lines on two strong peaks. Any two lines lie a whole number of the modulator's
     * frequency apart, or add up to one if either has folded at 0 Hz.
     */
    public static Best ofAnyFrequencies(Peaks peaks) {
        double[] anchors = IntStream.range(0, peaks.count())
                .boxed()
                .sorted(Comparator.comparingDouble(peak -> -peaks.amplitude(peak)))
                .limit(ANCHORS)
                .mapToDouble(peaks::hz)
                .toArray();
        List<Pair> pairs = new ArrayList<>(List.of(new Pair(anchors[0], anchors[0], peaks)));
        Set<List<Long>> tried = new HashSet<>();
        for (int apart = 1; apart <= ORDERS_APART; apart++) {
            for (int i = 0; i < anchors.length; i++) {
                for (int j = i; j < anchors.length; j++) {
                    addPairs(anchors[i], Math.abs(anchors[i] - anchors[j]) / apart, peaks, tried, pairs);
                    addPairs(anchors[i], (anchors[i] + anchors[j]) / apart, peaks, tried, pairs);
                }
            }
        }
        return best(pairs);
    }

    /** Adds each carrier from which a sideband of the modulator reaches the anchor. */
    private static void addPairs(
            double anchor, double modulator, Peaks peaks, Set<List<Long>> tried, List<Pair> pairs) {
        double grain = peaks.resolutionHz();
        if (modulator <= 2 * grain) {
            return;
        }
        for (int order = -HIGHEST_STRONG_ORDER; order <= HIGHEST_STRONG_ORDER; order++) {
            double carrier = Math.abs(anchor + order * modulator);
            List<Long> key = List.of(Math.round(carrier / grain), Math.round(HIGHEST_STRONG_ORDER * modulator / grain));
            if (carrier > grain && peaks.folded(carrier) == carrier && tried.add(key)) {
                pairs.add(new Pair(carrier, modulator, peaks));
            }
        }
    }

    private static Best best(List<Pair> pairs) {
        double[][] table = IntStream.rangeClosed(0, (int) Math.round(HIGHEST_INDEX / INDEX_STEP))
                .mapToObj(step -> Pair.sidebands(step * INDEX_STEP))
                .toArray(double[][]::new);
        Best best = atBestIndex(pairs.get(0), table);
        for (Pair pair : pairs) {
            if (pair.leastResidual() < best.residual() - SAME_RESIDUAL) {
                Best other = atBestIndex(pair, table);
                best = other.residual() < best.residual() - SAME_RESIDUAL ? other : best;
            }
        }
        return best;
    }

    private static Best atBestIndex(Pair pair, double[][] table) {
        Best onGrid = new Best(pair, 0, pair.residual(table[0]));
        for (int step = 1; step < table.length; step++) {
            double residual = pair.residual(table[step]);
            onGrid = residual < onGrid.residual() ? new Best(pair, step * INDEX_STEP, residual) : onGrid;
        }
        SearchInterval around = new SearchInterval(
                Math.max(0, onGrid.index() - INDEX_STEP), Math.min(HIGHEST_INDEX, onGrid.index() + INDEX_STEP));
        double index = new BrentOptimizer(1e-8, 1e-7)
                .optimize(
                        new UnivariateObjectiveFunction(pair::residual), GoalType.MINIMIZE, around, MaxEval.unlimited())
                .getPoint();
        double residual = pair.residual(index);
        return residual < onGrid.residual() ? new Best(pair, index, residual) : onGrid;
    }
}

package io.sideband.verify.fit;

import io.sideband.verify.Figure;
import io.sideband.verify.Figure.Point;
import io.sideband.verify.Figure.Style;
import io.sideband.verify.Figure.Trace;
import io.sideband.verify.maths.Decibels;
import io.sideband.verify.prediction.Bessel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A carrier and a modulator whose sines are in phase, with each of their lines set against the peak that it meets. */
public final class Pair {
    /** At the highest index, J has fallen below −120 dB by this order. */
    private static final int ORDERS = 36;

    /** The place, among {@link #sidebands}, of a zero that stands for any order beyond. */
    private static final int NO_ORDER = 2 * ORDERS + 1;

    private static final double DRAWN_DECIBELS = -60;

    /**
     * One line of the tone.
     *
     * @param place of its order among the {@link #sidebands}
     * @param mirror that of the order which folds onto it from below 0 Hz
     * @param foldedHz where it lands, with a minus sign if it is mirrored there
     * @param peak that it meets, or −1
     */
    private record Sideband(int place, int mirror, double foldedHz, int peak) {
        double amplitude(double[] sidebands) {
            return Math.abs(sidebands[place] - sidebands[mirror]);
        }
    }

    private final double carrier;
    private final double modulator;
    private final Peaks peaks;
    private final List<Sideband> lines = new ArrayList<>();

    /** For each line, the amplitude of the peak that it alone accounts for, or 0. */
    private final double[] targets;

    Pair(double carrier, double modulator, Peaks peaks) {
        this.carrier = carrier;
        this.modulator = modulator;
        this.peaks = peaks;
        long mirrorSum = -Math.round(2 * carrier / modulator);
        boolean linesMeet = Math.abs(2 * carrier + mirrorSum * modulator) < peaks.reachHz(2 * carrier, modulator);
        Map<Integer, Integer> owners = new HashMap<>();
        for (int order = -ORDERS; order <= ORDERS; order++) {
            long mirror = mirrorSum - order;
            boolean hasMirror = linesMeet && Math.abs(mirror) <= ORDERS;
            if (!hasMirror || order > mirror) {
                double hz = peaks.folded(carrier + order * modulator);
                int peak = peaks.meeting(Math.abs(hz), modulator);
                lines.add(new Sideband(order + ORDERS, hasMirror ? (int) mirror + ORDERS : NO_ORDER, hz, peak));
                owners.merge(peak, lines.size() - 1, (a, b) -> peak < 0 || hasBetterClaim(a, b) ? a : b);
            }
        }
        targets = new double[lines.size()];
        owners.forEach((peak, line) -> targets[line] = peak < 0 ? 0 : peaks.amplitude(peak));
    }

    /** Returns J(order, index) for each order from the lowest on. */
    static double[] sidebands(double index) {
        double[] orders = Bessel.orders(index);
        return IntStream.rangeClosed(0, NO_ORDER)
                .mapToDouble(place -> place == NO_ORDER ? 0 : Bessel.signed(orders, place - ORDERS))
                .toArray();
    }

    /** Returns the share of the peaks' power that the tone misses at an index, at the best gain. */
    public double residual(double index) {
        return residual(sidebands(index));
    }

    double residual(double[] sidebands) {
        double product = 0;
        double power = Double.MIN_NORMAL;
        for (int i = 0; i < targets.length; i++) {
            double amplitude = lines.get(i).amplitude(sidebands);
            product += amplitude * targets[i];
            power += amplitude * amplitude;
        }
        return Math.max(0, 1 - product * product / power);
    }

    /** Returns the share of the power that lies where the tone has no line, and that no index can make up for. */
    double leastResidual() {
        double met = 0;
        for (double target : targets) {
            met += target * target;
        }
        return 1 - met;
    }

    /** Returns the frequencies of carrier and modulator that put the lines nearest to their peaks, by least squares. */
    public double[] frequencies(double index) {
        double[] sidebands = sidebands(index);
        double[] sums = new double[5];
        for (int i = 0; i < targets.length; i++) {
            Sideband line = lines.get(i);
            double weight = targets[i] * line.amplitude(sidebands);
            double order = line.place() - ORDERS;
            double miss = weight == 0 ? 0 : Math.copySign(peaks.hz(line.peak()), line.foldedHz()) - line.foldedHz();
            sums[0] += weight;
            sums[1] += weight * order;
            sums[2] += weight * order * order;
            sums[3] += weight * miss;
            sums[4] += weight * miss * order;
        }
        double determinant = sums[0] * sums[2] - sums[1] * sums[1];
        double slope = determinant > 1e-9 ? (sums[0] * sums[4] - sums[1] * sums[3]) / determinant : 0;
        return new double[] {carrier + (sums[3] - slope * sums[1]) / sums[0], modulator + slope};
    }

    /** Returns the peaks, with the tone's lines laid over them at the best gain. */
    public Figure figure(double index, String frequencyLabel) {
        double[] sidebands = sidebands(index);
        double power = lines.stream()
                .mapToDouble(line -> Math.pow(line.amplitude(sidebands), 2))
                .sum();
        double strongest = IntStream.range(0, peaks.count())
                .mapToDouble(peaks::amplitude)
                .max()
                .orElseThrow();
        double gain = Math.sqrt((1 - residual(sidebands)) / power) / strongest;
        List<Point> target = IntStream.range(0, peaks.count())
                .mapToObj(peak -> new Point(peaks.hz(peak), Decibels.of(peaks.amplitude(peak) / strongest)))
                .filter(point -> point.y() >= DRAWN_DECIBELS)
                .toList();
        List<Point> tone = lines.stream()
                .map(line -> new Point(Math.abs(line.foldedHz()), Decibels.of(gain * line.amplitude(sidebands))))
                .filter(point -> point.y() >= DRAWN_DECIBELS)
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
        List<Trace> traces =
                List.of(new Trace("the target", Style.STEMS, target), new Trace("two operators", Style.DOTS, tone));
        return new Figure("The nearest two-operator tone", frequencyLabel, "level, dB", traces);
    }

    /** Of two lines that meet one peak, an alias gives way to a line that is none, and then the further to the nearer. */
    private boolean hasBetterClaim(int first, int second) {
        return Comparator.comparing(this::isAlias)
                        .thenComparingDouble(line -> Math.abs(Math.abs(line.foldedHz()) - peaks.hz(line.peak())))
                        .compare(lines.get(first), lines.get(second))
                <= 0;
    }

    private boolean isAlias(Sideband line) {
        return line.foldedHz() != carrier + (line.place() - ORDERS) * modulator;
    }
}

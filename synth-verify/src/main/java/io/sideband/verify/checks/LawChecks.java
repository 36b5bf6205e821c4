package io.sideband.verify.checks;

import io.sideband.verify.Bandwidth;
import io.sideband.verify.Check;
import io.sideband.verify.Effort;
import io.sideband.verify.Figure;
import io.sideband.verify.Figure.Point;
import io.sideband.verify.Figure.Style;
import io.sideband.verify.Figure.Trace;
import io.sideband.verify.IndexLaw;
import io.sideband.verify.Oscillator;
import io.sideband.verify.OutOfReachException;
import io.sideband.verify.Report;
import io.sideband.verify.Tone;
import io.sideband.verify.maths.Decibels;
import io.sideband.verify.measurement.GaussianSpectrum;
import io.sideband.verify.measurement.NoteSource;
import io.sideband.verify.measurement.Window;
import io.sideband.verify.prediction.Bessel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Holds the engine's sidebands to the general laws of FM, with a carrier so far above its modulator that none folds. */
public final class LawChecks {
    private static final Window WINDOW = new Window(4096);
    private static final int CARRIER_RATIO = 31;
    private static final int LAST_ORDER = CARRIER_RATIO - 1;
    private static final int DRAWN_ORDERS = 4;

    /** What 0.02 dB, the tolerance of a strong line, is as a share of its power and of its amplitude. */
    private static final double POWER_PERCENT = 0.46;

    private static final double AMPLITUDE_PERCENT = 0.23;

    /** The measured amplitudes at one output level, as shares of the unmodulated carrier. */
    private record Sidebands(int level, List<Double> signed) {
        double index() {
            return IndexLaw.DX7.index(level);
        }

        double at(int order) {
            return signed.get(LAST_ORDER + order);
        }

        double powerUpTo(int order) {
            return IntStream.rangeClosed(-order, order)
                    .mapToDouble(k -> at(k) * at(k))
                    .sum();
        }
    }

    private LawChecks() {}

    public static Report run(NoteSource source) throws OutOfReachException {
        Tally energy = new Tally("Energy is conserved", POWER_PERCENT, "%");
        Tally symmetry = new Tally("Sidebands are symmetric, odd ones inverted", AMPLITUDE_PERCENT, "%");
        Tally carson = new Tally("Power outside Carson's band", 2, "%");
        Tally orders = new Tally("Lines past the order bound", -80, "dB");
        List<Sidebands> all = new ArrayList<>();
        for (int level = 0; level <= 99; level++) {
            Sidebands sidebands = measure(level, source);
            all.add(sidebands);
            String where = "level " + level;
            double total = sidebands.powerUpTo(LAST_ORDER);
            energy.add(100 * Math.abs(total - 1), where);
            // Carson's I + 1 orders, rounded up to whole sidebands.
            carson.add(100 * (1 - sidebands.powerUpTo((int) Math.ceil(sidebands.index() + 1)) / total), where);
            double asymmetry = 0;
            double beyond = 0;
            for (int k = 1; k <= LAST_ORDER; k++) {
                asymmetry = Math.max(asymmetry, Math.abs(sidebands.at(-k) - Math.pow(-1, k) * sidebands.at(k)));
                if (k > Bessel.orderBound(sidebands.index())) {
                    beyond = Math.max(beyond, Math.max(Math.abs(sidebands.at(k)), Math.abs(sidebands.at(-k))));
                }
            }
            symmetry.add(100 * asymmetry, where);
            orders.add(Decibels.of(beyond), where);
        }
        List<Check> checks = List.of(energy.check(), symmetry.check(), carson.check(), orders.check());
        return new Report(checks, List.of(besselFigure(all), bandwidthFigure()));
    }

    private static Sidebands measure(int level, NoteSource source) throws OutOfReachException {
        Probe probe = Probe.of(1, 60).with(1, CARRIER_RATIO, 99).with(2, 1, level);
        Oscillator carrier = probe.tone().carriers().get(0);
        double spacing = probe.hz(2);
        GaussianSpectrum measurement = probe.measure(source, WINDOW);
        List<Double> signed = IntStream.rangeClosed(-LAST_ORDER, LAST_ORDER)
                .mapToObj(k -> measurement.at(carrier.hz() + k * spacing).signedAmplitude() / carrier.level())
                .toList();
        return new Sidebands(level, signed);
    }

    private static Figure besselFigure(List<Sidebands> all) {
        List<Trace> traces = new ArrayList<>();
        List<Point> measured = new ArrayList<>();
        for (int order = 0; order < DRAWN_ORDERS; order++) {
            List<Point> curve = new ArrayList<>();
            for (double index : drawnIndices()) {
                curve.add(new Point(index, Bessel.j(order, index)));
            }
            traces.add(new Trace("J(" + order + ", I)", Style.CURVE, curve));
            for (Sidebands sidebands : all) {
                measured.add(new Point(sidebands.index(), sidebands.at(order)));
            }
        }
        traces.add(new Trace("the engine at each output level", Style.DOTS, measured));
        return new Figure("Sidebands follow the Bessel functions", "index I, rad", "signed amplitude", traces);
    }

    private static Figure bandwidthFigure() throws OutOfReachException {
        List<Point> carson = new ArrayList<>();
        List<Point> power = new ArrayList<>();
        List<Point> audible = new ArrayList<>();
        for (double index : drawnIndices()) {
            Tone tone = Tone.of(Oscillator.sine(1, 0, 1).modulatedBy(Oscillator.sine(2, 1, index)));
            Bandwidth bandwidth = tone.predict(Effort.THOROUGH).bandwidths().get(0);
            carson.add(new Point(index, bandwidth.carsonHz()));
            power.add(new Point(index, bandwidth.power99Hz()));
            audible.add(new Point(index, bandwidth.minus80Hz()));
        }
        List<Trace> traces = List.of(
                new Trace("Carson's rule", Style.CURVE, carson),
                new Trace("99% of the power", Style.CURVE, power),
                new Trace("lines above -80 dB", Style.CURVE, audible));
        return new Figure("Three bandwidths", "index I, rad", "bandwidth ÷ modulator's frequency", traces);
    }

    private static double[] drawnIndices() {
        return IntStream.rangeClosed(0, 270).mapToDouble(step -> step / 20.0).toArray();
    }
}

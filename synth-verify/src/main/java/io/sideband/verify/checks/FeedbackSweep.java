package io.sideband.verify.checks;

import io.sideband.control.SynthOptions;
import io.sideband.verify.Check;
import io.sideband.verify.Figure;
import io.sideband.verify.Figure.Point;
import io.sideband.verify.Figure.Style;
import io.sideband.verify.Figure.Trace;
import io.sideband.verify.Report;
import io.sideband.verify.maths.Decibels;
import io.sideband.verify.measurement.GaussianSpectrum;
import io.sideband.verify.measurement.NoteSource;
import io.sideband.verify.measurement.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * Raises β past the reach of the series, to find where the loop begins to oscillate and where it turns to noise. The
 * engine always averages, so the loop without averaging is a model, and the model with averaging stands beside both.
 *
 * <p>On the falling side of the wave a small disturbance returns multiplied by up to −β. Fed back alone, it grows once
 * β passes 1, at half the sample rate. Averaged, it obeys z² + βz/2 + β/2 = 0, and grows once β passes 2, at a third.
 */
public final class FeedbackSweep {
    private static final Window WINDOW = new Window(16_384);
    private static final int KEY = 36;
    private static final int LOWEST_LEVEL = 71;

    /** A smooth wave on this key turns round at 1% of its samples or so, and an oscillating one at a third or more. */
    private static final double OSCILLATING_PERCENT = 10;

    private static final double NOISY_DECIBELS = -12;

    /** Two steps of output level: one for the sweep's own grain, one for a disturbance to grow within half a cycle. */
    private static final double ONSET_PERCENT = 19;

    /** Both measures of one loop, against β. */
    private record Sweep(String name, List<Point> turns, List<Point> noise) {
        double oscillatesFrom() {
            return onset(turns, OSCILLATING_PERCENT);
        }

        double noisyFrom() {
            return onset(noise, NOISY_DECIBELS);
        }

        private static double onset(List<Point> points, double threshold) {
            return points.stream()
                    .filter(point -> point.y() > threshold)
                    .mapToDouble(Point::x)
                    .findFirst()
                    .orElse(Double.POSITIVE_INFINITY);
        }
    }

    private FeedbackSweep() {}

    public static Report run(NoteSource source) {
        Sweep engine = sweep("the engine", probe -> source.play(probe.note(), WINDOW.frames()));
        Sweep averaged = sweep("model with averaging", probe -> model(probe, true));
        Sweep plain = sweep("model without averaging", probe -> model(probe, false));
        String noise = String.format(Locale.ROOT, "; without averaging at %.2f", plain.noisyFrom());
        List<Check> checks = List.of(
                onset("The engine oscillates from 2 rad", engine.oscillatesFrom(), 2, ""),
                onset("A loop without averaging oscillates from 1 rad", plain.oscillatesFrom(), 1, ""),
                onset(
                        "The engine turns to noise where its model does",
                        engine.noisyFrom(),
                        averaged.noisyFrom(),
                        noise));
        List<Sweep> sweeps = List.of(plain, averaged, engine);
        List<Figure> figures = List.of(
                figure("Where feedback oscillates", "samples at which the wave turns, %", sweeps, Sweep::turns),
                figure("Where feedback turns to noise", "power between the harmonics, dB", sweeps, Sweep::noise));
        return new Report(checks, figures);
    }

    private static Check onset(String name, double found, double expected, String remark) {
        String where = String.format(Locale.ROOT, "begins at %.2f rad%s", found, remark);
        return new Check(name, 100 - LOWEST_LEVEL, 100 * Math.abs(found / expected - 1), ONSET_PERCENT, "%", where);
    }

    private static Sweep sweep(String name, Function<Probe, float[]> source) {
        Sweep sweep = new Sweep(name, new ArrayList<>(), new ArrayList<>());
        for (int level = LOWEST_LEVEL; level <= 99; level++) {
            // No carrier's feedback gets far past 1 rad, so the loop is heard through the carrier that it modulates.
            Probe probe = Probe.of(2, KEY).with(1, 1, 99).with(2, 1, level).withFeedback(7);
            float[] samples = source.apply(probe);
            sweep.turns().add(new Point(probe.feedback(), turningPercent(samples)));
            sweep.noise().add(new Point(probe.feedback(), noiseDecibels(WINDOW.measure(samples), probe.hz(1))));
        }
        return sweep;
    }

    private static float[] model(Probe probe, boolean averaged) {
        double beta = probe.feedback();
        double step = 2 * Math.PI * probe.hz(1) / SynthOptions.DX7_RATE;
        float[] samples = new float[WINDOW.frames()];
        double last = 0;
        double beforeLast = 0;
        for (int i = 0; i < samples.length; i++) {
            double y = Math.sin(i * step + beta * (averaged ? (last + beforeLast) / 2 : last));
            beforeLast = last;
            last = y;
            // At setting 7, the index is twice β.
            samples[i] = (float) Math.sin(i * step + 2 * beta * y);
        }
        return samples;
    }

    private static double turningPercent(float[] samples) {
        int turns = 0;
        for (int i = Window.START; i < samples.length; i++) {
            if ((samples[i] - samples[i - 1]) * (samples[i - 1] - samples[i - 2]) < 0) {
                turns++;
            }
        }
        return 100.0 * turns / WINDOW.length();
    }

    /** Returns the share of the power that is not harmonic, below an eighth of the rate and so clear of oscillation. */
    private static double noiseDecibels(GaussianSpectrum measurement, double fundamentalHz) {
        double[] amplitudes = measurement.amplitudes();
        double between = 0;
        double total = 0;
        for (int bin = 0; bin < amplitudes.length / 4; bin++) {
            double power = amplitudes[bin] * amplitudes[bin];
            total += power;
            if (Math.abs(Math.IEEEremainder(bin * measurement.binHz() / fundamentalHz, 1)) > 0.25) {
                between += power;
            }
        }
        // Only half of the bins lie between the harmonics, and noise fills all.
        return Decibels.of(Math.sqrt(2 * between / total));
    }

    private static Figure figure(String title, String label, List<Sweep> sweeps, Function<Sweep, List<Point>> measure) {
        List<Trace> traces = new ArrayList<>();
        for (Sweep sweep : sweeps) {
            boolean last = traces.size() == sweeps.size() - 1;
            traces.add(new Trace(sweep.name(), last ? Style.DOTS : Style.CURVE, measure.apply(sweep)));
        }
        return new Figure(title, "feedback β, rad", label, traces);
    }
}

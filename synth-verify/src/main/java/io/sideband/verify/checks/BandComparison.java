package io.sideband.verify.checks;

import io.sideband.control.SynthOptions;
import io.sideband.verify.Check;
import io.sideband.verify.Figure;
import io.sideband.verify.Figure.Point;
import io.sideband.verify.Figure.Style;
import io.sideband.verify.Figure.Trace;
import io.sideband.verify.maths.Decibels;
import io.sideband.verify.maths.Fourier;
import io.sideband.verify.measurement.Window;
import io.sideband.verify.model.ReferenceModel;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Holds the power in bands to a model's, for a sound so sensitive that no two synthesizers give the same lines. The model
 * runs many times with disturbances the size of rounding, and the spread of those runs sets each band's tolerance.
 */
public final class BandComparison {
    private static final int LENGTH = 32_768;

    /** How many samples of the note are needed. */
    public static final int FRAMES = Window.START + LENGTH;

    private static final int RUNS = 24;

    /** By Student's t for so many runs, a correct sound then fails in some band about once in 2,500 times. */
    private static final double DEVIATIONS = 6;

    /** Narrow bands show a change of shape. Wide ones spread less, and so show a smaller change. */
    private static final int[] BANDS = {64, 16, 4};

    /** Added to each band's power, as a share of the whole, so that rounding in an empty band does not count. */
    private static final double FLOOR = 1e-8;

    private static final double[] HANN = IntStream.range(0, LENGTH)
            .mapToDouble(i -> 1 - Math.cos(2 * Math.PI * i / LENGTH))
            .toArray();

    private record Band(double centreHz, double measured, double expected, double tolerance) {
        double error() {
            return Math.abs(measured - expected);
        }
    }

    private final List<double[]> runs;
    private final double[] measured;
    private final double totalPower;

    public BandComparison(ReferenceModel model, float[] sound) {
        // A disturbance adds a noise of its own. With strengths from none on, that counts as spread and not as sound.
        runs = IntStream.range(0, RUNS)
                .parallel()
                .mapToObj(run -> model.renderDisturbed(FRAMES, (double) run / RUNS, run))
                .map(run -> powers(i -> run[i]))
                .toList();
        measured = powers(i -> sound[i]);
        totalPower = Arrays.stream(runs.get(0)).sum();
    }

    /** Returns a check for each width of band, with the band that comes nearest to its tolerance or passes it most. */
    public List<Check> checks(String subject) {
        return Arrays.stream(BANDS).mapToObj(count -> check(subject, count)).toList();
    }

    /** Returns the narrow bands, between their limits. */
    public Figure figure(String title) {
        List<Band> bands = bands(BANDS[0]);
        List<Point> upper = bands.stream()
                .map(band -> new Point(band.centreHz(), band.expected() + band.tolerance()))
                .toList();
        List<Point> lower = bands.stream()
                .map(band -> new Point(band.centreHz(), band.expected() - band.tolerance()))
                .toList();
        List<Point> dots = bands.stream()
                .map(band -> new Point(band.centreHz(), band.measured()))
                .toList();
        List<Trace> traces = List.of(
                new Trace("the model's upper limit", Style.CURVE, upper),
                new Trace("its lower limit", Style.CURVE, lower),
                new Trace("measured", Style.DOTS, dots));
        return new Figure(title, "frequency, Hz", "the band's share of the power, dB", traces);
    }

    private Check check(String subject, int count) {
        Band worst = bands(count).stream()
                .max((a, b) -> Double.compare(a.error() / a.tolerance(), b.error() / b.tolerance()))
                .orElseThrow();
        String where = String.format(Locale.ROOT, "the band around %.0f Hz", worst.centreHz());
        return new Check(
                subject + ": power in " + count + " bands", count, worst.error(), worst.tolerance(), "dB", where);
    }

    private List<Band> bands(int count) {
        return IntStream.range(0, count).mapToObj(band -> band(band, count)).toList();
    }

    private Band band(int band, int count) {
        double[] levels =
                runs.stream().mapToDouble(run -> decibels(run, band, count)).toArray();
        double mean = Arrays.stream(levels).sum() / RUNS;
        double variance =
                Arrays.stream(levels).map(level -> Math.pow(level - mean, 2)).sum() / (RUNS - 1);
        return new Band(
                (band + 0.5) / count * SynthOptions.DX7_RATE / 2,
                decibels(measured, band, count),
                mean,
                Comparison.STRONG_LINE_DECIBELS + DEVIATIONS * Math.sqrt(variance));
    }

    private double decibels(double[] powers, int band, int count) {
        int width = powers.length / count;
        double power = Arrays.stream(powers, band * width, (band + 1) * width).sum();
        return Decibels.of(Math.sqrt(power / totalPower + FLOOR));
    }

    /** Hann's window uses more of the samples than the Gaussian does, so noise spreads less through it. */
    private static double[] powers(IntToDoubleFunction sound) {
        double[] bins = new double[2 * LENGTH];
        for (int i = 0; i < LENGTH; i++) {
            bins[2 * i] = sound.applyAsDouble(Window.START + i) * HANN[i];
        }
        Fourier.analyse(bins);
        double[] powers = new double[LENGTH / 2];
        Arrays.setAll(powers, bin -> bins[2 * bin] * bins[2 * bin] + bins[2 * bin + 1] * bins[2 * bin + 1]);
        return powers;
    }
}

package io.sideband.verify.recording;

import io.sideband.verify.Check;
import io.sideband.verify.Tolerance;
import io.sideband.verify.maths.Decibels;
import io.sideband.verify.measurement.GaussianSpectrum;
import io.sideband.verify.measurement.NoiseFloor;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A recording's amplitudes, on the bins of a model's spectrum. Phases play no part, since any filter turns them. */
final class MeasuredAmplitudes {
    /** Coupling capacitors cut below this. */
    private static final double LOWEST_HZ = 20;

    /** Reconstruction filters and lossy formats cut above this, or above this share of the sample rate. */
    private static final double HIGHEST_HZ = 16_000;

    private static final double HIGHEST_SHARE = 0.4;

    /** A line reaches this many bins to each side. */
    private static final int LINE_BINS = 16;

    /** The fit looks at what lies above this share of the strongest line, and above so many times the noise. */
    private static final double FITTED_SHARE = 1e-3;

    private static final double FITTED_OVER_NOISE = 3;

    /** A line weaker than this share of the strongest may err as much as one of that size: near a zero, no dB hold. */
    private static final double WEAK_SHARE = 0.1;

    /** Under a line, only the part of the noise that is in phase with it shows, and its quiet bins are this much lower. */
    private static final double NOISE_OVER_ITS_TRACE = 2.7;

    private static final double[] HUM_HZ = {50, 60, 100, 120, 150, 180};
    private static final double LOUDEST_HUM_SHARE = 0.05;

    /** Noise whose peaks come nearer than this to the strongest line would excuse nearly anything. */
    private static final double LOUDEST_NOISE_DECIBELS = -20;

    /** A tenth of the least tolerance. Rounding in an empty bin stays far below it. */
    private static final double NEGLIGIBLE_DECIBELS = 0.001;

    private final double binHz;
    private final int firstBin;
    private final double[] measured;
    private final double[] noise;
    private final double[] floor;
    private final double strongest;
    private final double power;

    MeasuredAmplitudes(GaussianSpectrum recording, double rate, GaussianSpectrum model, double modelRate) {
        binHz = model.binHz();
        firstBin = Math.max(LINE_BINS, (int) (LOWEST_HZ / binHz));
        double highestHz = Math.min(HIGHEST_HZ, HIGHEST_SHARE * Math.min(rate, modelRate));
        measured = IntStream.rangeClosed(firstBin, Math.max(firstBin, (int) (highestHz / binHz)))
                .mapToDouble(bin -> recording.at(bin * binHz).amplitude())
                .toArray();
        noise = NoiseFloor.of(measured);
        strongest = largest(measured, 0, measured.length);
        floor = Arrays.stream(noise)
                .map(each -> Math.max(FITTED_OVER_NOISE * each, FITTED_SHARE * strongest))
                .toArray();
        power = IntStream.range(0, measured.length)
                .mapToDouble(i -> Math.max(0, measured[i] * measured[i] - noise[i] * noise[i]))
                .sum();
    }

    double highestHz() {
        return hz(measured.length - 1);
    }

    double strongest() {
        return strongest;
    }

    /** Returns the factor that gives a spectrum the recording's power, and then so many dB more. */
    double gain(GaussianSpectrum spectrum, double moreDecibels) {
        double other = Double.MIN_NORMAL;
        for (int i = 0; i < measured.length; i++) {
            other += spectrum.bin(firstBin + i).power();
        }
        return Math.sqrt(power) / Math.sqrt(other) * Decibels.ratio(moreDecibels);
    }

    /** Returns the differences of the amplitudes' square roots, in which weak lines count too. */
    double[] residuals(GaussianSpectrum spectrum, double gain) {
        double[] residuals = amplitudes(spectrum, gain);
        double scale = Math.sqrt(binHz / strongest);
        for (int i = 0; i < residuals.length; i++) {
            residuals[i] =
                    scale * (Math.sqrt(Math.max(residuals[i], floor[i])) - Math.sqrt(Math.max(measured[i], floor[i])));
        }
        return residuals;
    }

    /** Returns the check of the lines, and that of the noise. */
    List<Check> checks(GaussianSpectrum spectrum, double gain, Tolerance tolerance) {
        double[] expected = amplitudes(spectrum, gain);
        double[] differences = new double[expected.length];
        Arrays.setAll(differences, i -> Math.abs(measured[i] - expected[i]));
        double[] lower = new double[expected.length];
        Arrays.setAll(lower, i -> Math.min(measured[i], expected[i]));
        // Dense lines look like noise, but no longer once the prediction is taken from them.
        double[] noisePeaks = NoiseFloor.of(differences);
        Arrays.setAll(noisePeaks, i -> NoiseFloor.CREST * Math.min(noise[i], NOISE_OVER_ITS_TRACE * noisePeaks[i]));
        double[] errors = new double[expected.length];
        Arrays.setAll(errors, i -> {
            double excess = Math.max(0, differences[i] - noisePeaks[i] - hum(i, expected[i]));
            double size = Math.max(WEAK_SHARE * strongest, largest(lower, i - LINE_BINS / 2, i + LINE_BINS / 2));
            return Decibels.of(1 + excess / size);
        });
        int top = placeOfLargest(measured);
        // Where no bin errs by more than its noise, the strongest line tells more than a bin of that noise.
        int worst = errors[placeOfLargest(errors)] < NEGLIGIBLE_DECIBELS ? top : placeOfLargest(errors);
        String where = String.format(
                Locale.ROOT,
                "at %.0f Hz the recording has %.1f dB and the prediction %.1f dB",
                hz(worst),
                Decibels.of(measured[worst] / strongest),
                Decibels.of(expected[worst] / strongest));
        return List.of(
                new Check("Lines", measured.length, errors[worst], tolerance.decibels(), "dB", where),
                new Check(
                        "Peaks of noise, against the strongest line",
                        1,
                        Decibels.of(noisePeaks[top] / strongest),
                        LOUDEST_NOISE_DECIBELS,
                        "dB",
                        String.format(Locale.ROOT, "around %.0f Hz", hz(top))));
    }

    /** Returns whether a spectrum has so much noise of its own that it would fail the check of the noise. */
    boolean isNoise(GaussianSpectrum spectrum) {
        double[] amplitudes = amplitudes(spectrum, 1);
        int top = placeOfLargest(amplitudes);
        return NoiseFloor.CREST * NoiseFloor.of(amplitudes)[top]
                > Decibels.ratio(LOUDEST_NOISE_DECIBELS) * amplitudes[top];
    }

    /** Returns how much of a bin may be the hum of the mains: none where the sound has a line of its own. */
    private double hum(int i, double expected) {
        boolean isHum = expected < measured[i] / 2
                && DoubleStream.of(HUM_HZ).anyMatch(hz -> Math.abs(hz(i) - hz) < LINE_BINS * binHz);
        return isHum ? LOUDEST_HUM_SHARE * strongest : 0;
    }

    private double[] amplitudes(GaussianSpectrum spectrum, double gain) {
        double[] amplitudes = new double[measured.length];
        Arrays.setAll(amplitudes, i -> gain * spectrum.bin(firstBin + i).size());
        return amplitudes;
    }

    private double hz(int i) {
        return (firstBin + i) * binHz;
    }

    private static double largest(double[] values, int from, int to) {
        double largest = Double.MIN_NORMAL;
        for (int i = Math.max(0, from); i < Math.min(to, values.length); i++) {
            largest = Math.max(largest, values[i]);
        }
        return largest;
    }

    private static int placeOfLargest(double[] values) {
        return IntStream.range(0, values.length)
                .reduce((a, b) -> Double.compare(values[a], values[b]) >= 0 ? a : b)
                .orElseThrow();
    }
}

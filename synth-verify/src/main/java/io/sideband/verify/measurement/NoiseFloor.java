package io.sideband.verify.measurement;

import java.util.Arrays;

/** Finds the noise between a spectrum's lines. */
public final class NoiseFloor {
    /** Noise passes so many times its root mean square in one bin of 600 million. */
    public static final double CREST = 4.5;

    /** Bins of a {@link GaussianSpectrum} for each estimate, of which one line covers about 30. */
    private static final int SPAN = 384;

    /** Lines may cover all but this share of the bins. */
    private static final double QUIETEST_SHARE = 0.2;

    /** The amplitude below which that share of noise lies, over its root mean square, by Rayleigh's distribution. */
    private static final double QUANTILE = Math.sqrt(-Math.log(1 - QUIETEST_SHARE));

    private NoiseFloor() {}

    /** Returns the noise's root mean square in each bin. */
    public static double[] of(double[] amplitudes) {
        int spans = Math.max(1, amplitudes.length / SPAN);
        double[] levels = new double[spans];
        for (int span = 0; span < spans; span++) {
            int end = span == spans - 1 ? amplitudes.length : (span + 1) * SPAN;
            double[] sorted = Arrays.copyOfRange(amplitudes, span * SPAN, end);
            Arrays.sort(sorted);
            levels[span] = sorted[(int) (QUIETEST_SHARE * sorted.length)] / QUANTILE;
        }
        double[] noise = new double[amplitudes.length];
        // Where noise slopes, a span's quiet bins lie at one end of it. The louder of its neighbours makes up for that.
        Arrays.setAll(
                noise,
                bin -> Arrays.stream(
                                levels,
                                Math.max(0, Math.min(spans - 1, bin / SPAN) - 1),
                                Math.min(spans, bin / SPAN + 2))
                        .max()
                        .orElseThrow());
        return noise;
    }
}

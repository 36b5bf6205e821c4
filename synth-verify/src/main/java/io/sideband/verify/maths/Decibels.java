package io.sideband.verify.maths;

/** Converts between ratios of amplitudes and decibels. */
public final class Decibels {
    /** Stands for silence, which has no logarithm; it lies below the rounding of a double. */
    private static final double SMALLEST_RATIO = 1e-16;

    private Decibels() {}

    public static double of(double ratio) {
        return 20 * Math.log10(Math.max(ratio, SMALLEST_RATIO));
    }

    public static double ratio(double decibels) {
        return Math.pow(10, decibels / 20);
    }
}

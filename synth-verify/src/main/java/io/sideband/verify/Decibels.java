package io.sideband.verify;

/** Converts between ratios of amplitudes and decibels. */
final class Decibels {
    /** Stands for silence, which has no logarithm; it lies below the rounding of a double. */
    private static final double SMALLEST_RATIO = 1e-16;

    private Decibels() {}

    static double of(double ratio) {
        return 20 * Math.log10(Math.max(ratio, SMALLEST_RATIO));
    }

    static double ratio(double decibels) {
        return Math.pow(10, decibels / 20);
    }
}

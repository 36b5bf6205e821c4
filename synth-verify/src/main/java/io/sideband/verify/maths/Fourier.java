package io.sideband.verify.maths;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.DoubleFFT_1D;

/** In-place transforms of a power of two of complex numbers, stored as real and imaginary parts in turn. */
public final class Fourier {
    private static final Map<Integer, DoubleFFT_1D> PLANS = new ConcurrentHashMap<>();

    private Fourier() {}

    /** Turns samples into the coefficients of e^(2πi·k·j/n). */
    public static void analyse(double[] values) {
        int points = values.length / 2;
        plan(points).complexForward(values);
        double scale = 1.0 / points;
        for (int i = 0; i < values.length; i++) {
            values[i] *= scale;
        }
    }

    /** Undoes {@link #analyse}. */
    public static void synthesize(double[] values) {
        plan(values.length / 2).complexInverse(values, false);
    }

    /** Returns where the real part of element k lies, for a k that may be negative or past the end. */
    public static int place(double[] values, int k) {
        return (2 * k) & (values.length - 1);
    }

    /** Returns the smallest power of two that is at least this. */
    public static int pointsFor(int least) {
        return Integer.highestOneBit(Math.max(1, 2 * least - 1));
    }

    private static DoubleFFT_1D plan(int points) {
        return PLANS.computeIfAbsent(points, size -> new DoubleFFT_1D(size));
    }
}

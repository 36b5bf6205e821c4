package io.sideband.engine.effects;

import io.sideband.engine.dx7.Octaves;

/** Functions that allocate nothing, and give the same bits before and after the JIT. */
final class Curves {
    private static final double OCTAVES_PER_NEPER = 1 / StrictMath.log(2);

    private Curves() {}

    /** Returns a smooth wave from −1 to 1, within 2% of a cosine. */
    static double wave(double cycles) {
        double triangle = 1 - 4 * Math.abs(cycles - Math.rint(cycles));
        return triangle * (1.5 - 0.5 * triangle * triangle);
    }

    /** Returns the part of the way to its input that a one-pole low-pass filter goes in each sample. */
    static double onePole(double hz) {
        return 1 - Octaves.ratio(-2 * Math.PI * hz / Effect.RATE * OCTAVES_PER_NEPER);
    }
}

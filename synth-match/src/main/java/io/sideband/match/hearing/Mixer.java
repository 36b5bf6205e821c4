package io.sideband.match.hearing;

import io.sideband.match.lanes.Kernel;
import java.util.Arrays;

/** Sums the signals of a set of units, given as a mask. A result lasts until the next call. For one thread. */
final class Mixer {
    private final Kernel kernel;
    private final float[][] signals;
    private final float[] silence;
    private final float[] sum;
    private final float[] unweighted;

    /** The signals may be exchanged between calls. */
    Mixer(Kernel kernel, int rows, float[][] signals) {
        this.kernel = kernel;
        this.signals = signals;
        silence = new float[rows * kernel.width()];
        sum = silence.clone();
        unweighted = new float[rows];
        Arrays.fill(unweighted, 1);
    }

    /** A lone signal is returned itself. */
    float[] sum(int units) {
        return Integer.bitCount(units) <= 1 ? first(units) : sum(units, unweighted);
    }

    float[] sum(int units, float[] weights) {
        float[] soFar = first(units);
        int left = units & units - 1;
        do {
            int later = left & left - 1;
            int rest = later & later - 1;
            kernel.mix(soFar, first(left), first(later), rest == 0 ? weights : unweighted, sum);
            soFar = sum;
            left = rest;
        } while (left != 0);
        return sum;
    }

    private float[] first(int units) {
        return units == 0 ? silence : signals[Integer.numberOfTrailingZeros(units)];
    }
}

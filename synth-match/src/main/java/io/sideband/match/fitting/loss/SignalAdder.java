package io.sideband.match.fitting.loss;

import io.sideband.match.fitting.kernel.Kernel;
import java.util.Arrays;

/** Sums the signals of a set of operators, given as a mask. A result lasts until the next call. For one thread. */
final class SignalAdder {
    private final Kernel kernel;
    private final float[][] signals;
    private final float[] silence;
    private final float[] sum;
    private final float[] unweighted;

    /** The signals may be exchanged between calls. */
    SignalAdder(Kernel kernel, int rows, float[][] signals) {
        this.kernel = kernel;
        this.signals = signals;
        silence = new float[rows * kernel.width()];
        sum = silence.clone();
        unweighted = new float[rows];
        Arrays.fill(unweighted, 1);
    }

    /** A lone signal is returned itself. */
    float[] sum(int operators) {
        return Integer.bitCount(operators) <= 1 ? first(operators) : sum(operators, unweighted);
    }

    float[] sum(int operators, float[] weights) {
        float[] soFar = first(operators);
        int left = operators & operators - 1;
        do {
            int later = left & left - 1;
            int rest = later & later - 1;
            kernel.mix(soFar, first(left), first(later), rest == 0 ? weights : unweighted, sum);
            soFar = sum;
            left = rest;
        } while (left != 0);
        return sum;
    }

    private float[] first(int operators) {
        return operators == 0 ? silence : signals[Integer.numberOfTrailingZeros(operators)];
    }
}

package io.sideband.verify.maths;

import java.util.function.IntToDoubleFunction;

/** Reads between the values of a smooth sequence, by the polynomial through the nearest twelve. */
public final class Lagrange {
    /** How many values are read on each side. */
    public static final int REACH = 6;

    /** For evenly spaced points, the barycentric weights are binomial coefficients of alternating sign. */
    private static final int[] WEIGHTS = {1, -11, 55, -165, 330, -462, 462, -330, 165, -55, 11, -1};

    private Lagrange() {}

    public static double at(IntToDoubleFunction values, double position) {
        int below = (int) Math.floor(position);
        if (position - below < Double.MIN_NORMAL) {
            return values.applyAsDouble(below);
        }
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < WEIGHTS.length; i++) {
            int place = below + 1 - REACH + i;
            double weight = WEIGHTS[i] / (position - place);
            sum += weight * values.applyAsDouble(place);
            weights += weight;
        }
        return sum / weights;
    }
}

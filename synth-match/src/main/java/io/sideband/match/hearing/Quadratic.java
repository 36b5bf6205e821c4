package io.sideband.match.hearing;

import io.sideband.match.sketch.Contour;
import io.sideband.match.sketch.Wiring;

/** The distance near a sketch, as a function of its contours' values. A unit's values are at 8 × unit and on. */
public final class Quadratic {
    public static final int SIZE = Wiring.UNITS * Contour.VALUES;

    public final double[] gradient = new double[SIZE];
    public final double[][] curvature = new double[SIZE][SIZE];
}

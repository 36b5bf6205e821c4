package io.sideband.match.fitting.loss;

import io.sideband.match.fitting.candidate.Contour;
import io.sideband.match.fitting.candidate.Topology;

/** The distance near a candidate, as a function of its contours' values. An operator's values start at 8 × its index. */
public final class Quadratic {
    public static final int SIZE = Topology.OPERATORS * Contour.VALUES;

    public final double[] gradient = new double[SIZE];
    public final double[][] curvature = new double[SIZE][SIZE];
}

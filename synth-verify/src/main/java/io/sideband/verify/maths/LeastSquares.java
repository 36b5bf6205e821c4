package io.sideband.verify.maths;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * Levenberg and Marquardt's descent to the least sum of squares, with limits on the unknowns, which Commons Math's lacks.
 */
public final class LeastSquares {
    private static final int MOST_ITERATIONS = 30;

    /** An iteration that leaves more than this share of the sum is the last. */
    private static final double STALLED = 0.99;

    private static final double FIRST_DAMPING = 1e-3;
    private static final double MOST_DAMPING = 1e3;

    /** Keeps an unknown that hardly matters from leaping, as a share of the steepest one's curvature. */
    private static final double LEAST_CURVATURE = 1e-4;

    private final UnaryOperator<double[]> residuals;
    private final double[] steps;
    private final double[] limits;

    /**
     * Sets the problem.
     *
     * @param residuals is called from several threads
     * @param steps for each unknown, a change that is small enough to show its slope
     * @param limits for each unknown, how far it may lie from 0
     */
    public LeastSquares(UnaryOperator<double[]> residuals, double[] steps, double[] limits) {
        this.residuals = residuals;
        this.steps = steps;
        this.limits = limits;
    }

    public static double sumOfSquares(double[] values) {
        return dot(values, values);
    }

    /** Returns the bottom of the valley in which the start lies. */
    public double[] descend(double[] start) {
        double[] at = moved(start, new double[start.length]);
        double[] here = residuals.apply(at);
        double damping = FIRST_DAMPING;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double before = sumOfSquares(here);
            List<double[]> slopes = slopes(at, here);
            double[] gradient = new double[at.length];
            double[][] curvature = new double[at.length][at.length];
            for (int i = 0; i < at.length; i++) {
                gradient[i] = dot(slopes.get(i), here);
                for (int j = 0; j <= i; j++) {
                    curvature[i][j] = dot(slopes.get(i), slopes.get(j));
                    curvature[j][i] = curvature[i][j];
                }
            }
            for (; damping < MOST_DAMPING; damping *= 10) {
                double[] next = moved(at, step(curvature, gradient, damping));
                double[] there = residuals.apply(next);
                if (sumOfSquares(there) < before) {
                    at = next;
                    here = there;
                    damping /= 10;
                    break;
                }
            }
            if (sumOfSquares(here) >= STALLED * before) {
                break;
            }
        }
        return at;
    }

    /** An unknown that presses against its limit gets no slope, so that the others move as if it were fixed. */
    private List<double[]> slopes(double[] at, double[] here) {
        return IntStream.range(0, at.length)
                .parallel()
                .mapToObj(unknown -> {
                    double[] beside = at.clone();
                    beside[unknown] += steps[unknown];
                    double[] slope = residuals.apply(beside);
                    Arrays.setAll(slope, i -> slope[i] - here[i]);
                    boolean presses = Math.abs(at[unknown]) >= limits[unknown] && dot(slope, here) * at[unknown] <= 0;
                    return presses ? new double[slope.length] : slope;
                })
                .toList();
    }

    private static double[] step(double[][] curvature, double[] gradient, double damping) {
        double steepest = IntStream.range(0, gradient.length)
                .mapToDouble(i -> curvature[i][i])
                .reduce(Double.MIN_NORMAL, Math::max);
        double[][] damped = new double[gradient.length][];
        for (int i = 0; i < gradient.length; i++) {
            damped[i] = curvature[i].clone();
            damped[i][i] += damping * (curvature[i][i] + LEAST_CURVATURE * steepest);
        }
        return new LUDecomposition(MatrixUtils.createRealMatrix(damped), 0)
                .getSolver()
                .solve(new ArrayRealVector(gradient))
                .toArray();
    }

    private double[] moved(double[] from, double[] stepsBack) {
        double[] to = new double[from.length];
        Arrays.setAll(to, i -> Math.max(-limits[i], Math.min(limits[i], from[i] - stepsBack[i] * steps[i])));
        return to;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}

package io.sideband.format.fouroperator;

import java.util.function.IntToDoubleFunction;

/** A table of points joined by straight lines, and level beyond its ends. */
final class Curve {
    private final double[] points;

    /** Takes x, y, x, y and so on, with x rising. */
    Curve(double... points) {
        this.points = points;
    }

    /** Returns the curve through these values at x = first, first + step and so on. */
    static Curve evenlySpaced(int first, int step, int... values) {
        double[] points = new double[2 * values.length];
        for (int i = 0; i < values.length; i++) {
            points[2 * i] = first + i * step;
            points[2 * i + 1] = values[i];
        }
        return new Curve(points);
    }

    /** Returns the first setting in a range whose value is nearest to a target. */
    static int nearest(int lowest, int highest, IntToDoubleFunction value, double target) {
        int best = lowest;
        double least = Double.POSITIVE_INFINITY;
        for (int setting = lowest; setting <= highest; setting++) {
            double distance = Math.abs(value.applyAsDouble(setting) - target);
            if (distance < least) {
                best = setting;
                least = distance;
            }
        }
        return best;
    }

    double at(double x) {
        for (int i = 2; i < points.length; i += 2) {
            if (x <= points[i]) {
                double part = Math.max(0, (x - points[i - 2]) / (points[i] - points[i - 2]));
                return points[i - 1] + part * (points[i + 1] - points[i - 1]);
            }
        }
        return points[points.length - 1];
    }

    int rounded(double x) {
        return (int) Math.round(at(x));
    }

    /** Returns the whole x within the table whose value is nearest to y. */
    int inverse(double y) {
        return nearest((int) points[0], (int) points[points.length - 2], this::at, y);
    }
}

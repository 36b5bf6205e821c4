package io.sideband.verify.prediction;

/** Bessel functions of the first kind, and the results of FM theory that are a formula in them. */
public final class Bessel {
    /** Below this argument, J(2, x) is lost in rounding and the recurrence could overflow. */
    private static final double TINY = 1e-20;

    private static final double RESCALE = 1e100;

    private Bessel() {}

    /** Returns an order past which every J(order, x) is below 1e-20. The fall takes a multiple of ∛x orders. */
    static int lastOrder(double x) {
        return (int) (Math.abs(x) + 14 * Math.cbrt(Math.abs(x)) + 12);
    }

    /** Returns J(0, x) to J(lastOrder(x), x) for x ≥ 0, by Miller's downward recurrence, which is stable. */
    public static double[] orders(double x) {
        int last = lastOrder(x);
        double[] values = new double[last + 1];
        if (x < TINY) {
            values[0] = 1;
            return values;
        }
        values[last - 1] = 1;
        for (int order = last - 1; order > 0; order--) {
            values[order - 1] = 2 * order / x * values[order] - values[order + 1];
            if (Math.abs(values[order - 1]) > RESCALE) {
                divide(values, RESCALE);
            }
        }
        // J0 + 2·(J2 + J4 + …) = 1 fixes the scale.
        double sum = values[0];
        for (int order = 2; order <= last; order += 2) {
            sum += 2 * values[order];
        }
        divide(values, sum);
        return values;
    }

    /** Returns J(order, x) for any order and argument. */
    public static double j(int order, double x) {
        return signed(orders(Math.abs(x)), x < 0 ? -order : order);
    }

    /** Reads a positive or negative order from the result of {@link #orders}. */
    public static double signed(double[] orders, int order) {
        double value = Math.abs(order) < orders.length ? orders[Math.abs(order)] : 0;
        return order < 0 && order % 2 != 0 ? -value : value;
    }

    /** Returns harmonic k ≥ 1 of y = sin(x + β·y), for 0 < β < 1. */
    public static double feedbackHarmonic(int k, double beta) {
        return 2 * j(k, k * beta) / (k * beta);
    }

    /** Returns the last order that can pass −80 dB, by the fit of Timoney et al. */
    public static int orderBound(double index) {
        return (int) Math.ceil(1.2185 * index + 5.625);
    }

    private static void divide(double[] values, double divisor) {
        for (int i = 0; i < values.length; i++) {
            values[i] /= divisor;
        }
    }
}

package io.sideband.verify.checks;

import io.sideband.verify.Check;

/** Keeps the worst of a check's cases. */
final class Tally {
    private final String name;
    private final double tolerance;
    private final String unit;
    private int cases;
    private double worst;
    private String worstCase = "";

    Tally(String name, double tolerance, String unit) {
        this.name = name;
        this.tolerance = tolerance;
        this.unit = unit;
    }

    Tally add(double error, String where) {
        // Double.compare ranks NaN highest, so a broken signal cannot hide behind a later case.
        if (cases++ == 0 || Double.compare(error, worst) > 0) {
            worst = error;
            worstCase = where;
        }
        return this;
    }

    Check check() {
        return new Check(name, cases, worst, tolerance, unit, worstCase);
    }
}

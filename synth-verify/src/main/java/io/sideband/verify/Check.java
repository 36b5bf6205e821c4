package io.sideband.verify;

/**
 * One rule, tried on a number of cases.
 *
 * @param name says what is compared
 * @param cases how many were tried
 * @param worst the largest error among them
 * @param tolerance the largest error allowed
 * @param unit of both
 * @param worstCase says where the largest error occurred
 */
public record Check(String name, int cases, double worst, double tolerance, String unit, String worstCase) {
    /** Returns whether there were cases, and all lay within the tolerance. */
    public boolean passed() {
        return cases > 0 && worst <= tolerance;
    }
}

package io.sideband.verify;

/**
 * Where a prediction truncates its infinite sums, and how much work it may do.
 *
 * @param smallestTerm terms below this share of the loudest carrier's amplitude are left out, and counted in
 *     {@link Prediction#errorBound()}; from 1e-12 to 0.01
 * @param maxTerms the cap on work: a spectrum that needs more terms is out of reach
 */
public record Effort(double smallestTerm, long maxTerms) {
    /** For a display that is redrawn several times a second: terms down to −100 dB, and at most 200,000. */
    public static final Effort LIVE = new Effort(1e-5, 200_000);

    /** For figures to rely on: terms down to −180 dB, and at most a billion. */
    public static final Effort THOROUGH = new Effort(1e-9, 1_000_000_000);

    /** Refuses values out of range. */
    public Effort {
        if (!(smallestTerm >= 1e-12 && smallestTerm <= 0.01)) {
            throw new IllegalArgumentException("the smallest term must be from 1e-12 to 0.01");
        }
        if (maxTerms < 1) {
            throw new IllegalArgumentException("the cap must be at least 1 term");
        }
    }

    /** Returns a copy with another cap on work. */
    public Effort withMaxTerms(long terms) {
        return new Effort(smallestTerm, terms);
    }
}

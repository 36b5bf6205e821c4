package io.sideband.verify;

/**
 * How far another instrument may stray from the prediction.
 *
 * @param decibels for each operator's level, for the depth of feedback, and for what then still differs in each line;
 *     from 0.01 to 20
 * @param cents for each operator's frequency against the loudest carrier's; from 0 to 100
 */
public record Tolerance(double decibels, double cents) {
    /** A third of a step of output level, and enough for exact ratios to pass for a DX7's, which are a little off. */
    public static final Tolerance DEFAULT = new Tolerance(0.25, 4);

    /** Refuses values out of range. */
    public Tolerance {
        if (!(decibels >= 0.01 && decibels <= 20)) {
            throw new IllegalArgumentException("the tolerance must be from 0.01 to 20 dB");
        }
        if (!(cents >= 0 && cents <= 100)) {
            throw new IllegalArgumentException("the tolerance of frequencies must be from 0 to 100 cents");
        }
    }
}

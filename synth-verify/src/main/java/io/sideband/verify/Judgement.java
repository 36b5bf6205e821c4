package io.sideband.verify;

import java.util.Optional;

/**
 * A verdict on one note, with the kind of evidence that it rests on.
 *
 * @param verdict out of reach only for a silent note; with {@link Evidence#BANDS}, its checks are of three widths
 *     of band, and of the first samples
 * @param evidence the strongest kind that there is for this sound
 * @param bands with {@link Evidence#BANDS}, the plot of the measured bands between their limits
 */
public record Judgement(Verdict verdict, Evidence evidence, Optional<Figure> bands) {
    /** The kinds of evidence, from the strongest to the weakest. */
    public enum Evidence {
        /** Every line, in level and phase, against the series in Bessel's functions. */
        BESSEL,
        /** Every line, within the same limits, against the wave on which the equations settle in double precision. */
        SOLVED_WAVE,
        /** The power in bands, against a model in double precision, within tolerances from that model's own spread. */
        BANDS
    }
}

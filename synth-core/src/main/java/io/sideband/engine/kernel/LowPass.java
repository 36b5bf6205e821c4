package io.sideband.engine.kernel;

/**
 * A part's low-pass filter: two trapezoidal integrators in a loop. It is linear, so each voice can have its own, side
 * by side in a vector, and the parts need no buses.
 */
final class LowPass {
    /** The rows of {@link Section#lowPass}, as offsets: what the band-pass output takes of its state and its input. */
    static final int BAND_KEPT = 0;

    static final int BAND_GAINED = Section.LANES;

    /** The gain of an integrator, and that of the input. */
    static final int CUTOFF = 2 * Section.LANES;

    static final int INPUT = 3 * Section.LANES;

    /** From 0, which leaves the voice as it is, to 1. */
    static final int SHARE = 4 * Section.LANES;

    static final int BAND_STATE = 5 * Section.LANES;
    static final int LOW_STATE = 6 * Section.LANES;
    static final int LENGTH = 7 * Section.LANES;

    /** In cycles. A resonance is held to this, which, panned to one side, is all that a bus takes of one voice. */
    static final float LIMIT = 5.6f;

    /** Added to the input with alternating sign, this keeps both states clear of denormal numbers. */
    static final float TINY = 1e-12f;

    private LowPass() {}

    /** The input is turned down as the resonance rises, by half as many dB. */
    static void write(Section section, int lane, double cutoff, double damping, double share) {
        double kept = 1 / (1 + cutoff * (cutoff + damping));
        section.lowPass[BAND_KEPT + lane] = (float) kept;
        section.lowPass[BAND_GAINED + lane] = (float) (kept * cutoff);
        section.lowPass[CUTOFF + lane] = (float) cutoff;
        section.lowPass[INPUT + lane] = (float) Math.sqrt(damping / Math.sqrt(2));
        section.lowPass[SHARE + lane] = (float) share;
    }
}

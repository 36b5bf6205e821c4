package io.sideband.engine.kernel;

/**
 * The TX81Z's eight waves as one formula with no branch, so that a vector can hold any of them. With the phase r from
 * −1/2 to 1/2 cycle, u = sin 2π(PHASE × r + FOLD × |r|), which is 0 for half of the cycle where the two are equal. The
 * wave is then (SIGNED × u + RECTIFIED × |u|) × (PLAIN + SQUARED × |u|).
 */
final class Waves {
    /** The rows of a slot in {@link Section#wave}, as offsets. */
    static final int PHASE = 0;

    static final int FOLD = Section.LANES;
    static final int SIGNED = 2 * Section.LANES;
    static final int RECTIFIED = 3 * Section.LANES;
    static final int PLAIN = 4 * Section.LANES;
    static final int SQUARED = 5 * Section.LANES;

    /** Taken from a carrier's output, though not from its feedback. Unlike a filter, that leaves no thump. */
    static final int MEAN = 6 * Section.LANES;

    static final int PER_SLOT = 7 * Section.LANES;

    private static final float ARCH_MEAN = (float) (1 / Math.PI);

    private static final float[][] ROWS = {
        {1, 0, 1, 0, 1, 0, 0},
        {1, 0, 1, 0, 0, 1, 0},
        {0.5f, 0.5f, 1, 0, 1, 0, ARCH_MEAN},
        {0.5f, 0.5f, 1, 0, 0, 1, 0.25f},
        {1, 1, 1, 0, 1, 0, 0},
        {1, 1, 1, 0, 0, 1, 0},
        {1, 1, 0, 1, 1, 0, ARCH_MEAN},
        {1, 1, 0, 1, 0, 1, 0.25f}
    };

    private Waves() {}

    static void write(Section section, int lane, int slot, int wave, boolean isCarrier) {
        int at = slot * PER_SLOT + lane;
        for (int row = 0; row < ROWS[wave].length; row++) {
            section.wave[at + row * Section.LANES] = ROWS[wave][row];
        }
        section.wave[at + MEAN] *= isCarrier ? 1 : 0;
    }
}

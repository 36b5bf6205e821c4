package io.sideband.engine.kernel;

/**
 * The loops for a group whose voices lie in a few neighbouring lanes. A {@link Kernel} would waste the others; here a
 * vector holds several samples of each voice. Feedback cannot go that way, so the first slot comes from the kernel.
 * The gains stay where their ramps began, and {@link Section#lag} says how long ago that was.
 */
interface PackedKernel extends Operators {
    /** Takes up some lanes of a group and packs their first slot in place; or returns false, if they lie too far apart. */
    boolean pack(long lanes, float[] firstSlot, int count);

    /** Gives each sample the sum of those voices, times a row of shares and one of their gain rows. */
    void pan(Section section, int lane, int row, float[] shares, int sharesRow, float[] voices, int count);

    /** Adds those sums to a bus. */
    void drain(long[] sums, int offset, int count);
}

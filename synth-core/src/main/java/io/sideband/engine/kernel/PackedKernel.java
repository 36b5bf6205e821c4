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

    /** Adds to each sample's sum its 1, 2, 4 or 8 voices, which lie side by side. An inner loop would take longer than the sum. */
    static void addUp(int[] voices, int size, long[] sums, int offset, int count) {
        for (int n = 0; size == 1 && n < count; n++) {
            sums[offset + n] += voices[n];
        }
        for (int n = 0; size == 2 && n < count; n++) {
            sums[offset + n] += voices[2 * n] + voices[2 * n + 1];
        }
        for (int n = 0; size == 4 && n < count; n++) {
            sums[offset + n] += sumOfFour(voices, 4 * n);
        }
        for (int n = 0; size == 8 && n < count; n++) {
            sums[offset + n] += sumOfFour(voices, 8 * n) + sumOfFour(voices, 8 * n + 4);
        }
    }

    private static int sumOfFour(int[] voices, int at) {
        return voices[at] + voices[at + 1] + voices[at + 2] + voices[at + 3];
    }
}

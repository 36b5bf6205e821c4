package io.sideband.engine.kernel;

/** Adds up packed voices. Each number of them has its own loop, since an inner one would take longer than the sum. */
final class PackedSums {
    private PackedSums() {}

    /** Adds to each sample's sum its 1, 2, 4 or 8 voices, which lie side by side. */
    static void add(int[] voices, int size, long[] sums, int offset, int count) {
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

package io.sideband.engine.effects;

import java.util.Arrays;

/** The latest samples of a signal. */
final class DelayLine {
    private final float[] ring;
    private int next;

    /** Keeps at least so many. */
    DelayLine(int samples) {
        ring = new float[2 * Integer.highestOneBit(samples)];
    }

    /** Returns an earlier sample; 1 is the last that was written. */
    float past(int samples) {
        return ring[(next - samples) & (ring.length - 1)];
    }

    void write(float[] signal, int from, int to) {
        int first = Math.min(to - from, ring.length - next);
        System.arraycopy(signal, from, ring, next, first);
        System.arraycopy(signal, from + first, ring, 0, to - from - first);
        next = (next + to - from) & (ring.length - 1);
    }

    void clear() {
        Arrays.fill(ring, 0);
    }
}

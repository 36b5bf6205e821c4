package io.sideband.engine.kernel;

import java.util.Arrays;

/**
 * A stretch of the voices' sum, in {@link Kernel#BUS_UNIT}s. For each effect it holds not what is sent but what is
 * withheld, so that parts with full sends, as most have, cost nothing.
 */
public final class Buses {
    /** The chorus, the delay and the reverb. */
    public static final int SENDS = 3;

    public final long[] left;
    public final long[] right;

    /** Left and right for each send. */
    private final long[][] withheld;

    /** From here on, those are all 0. */
    private int withheldEnd;

    public Buses(int length) {
        left = new long[length];
        right = new long[length];
        withheld = new long[2 * SENDS][length];
    }

    /** Makes the first samples silent, and must precede each new use of the sends. */
    public void clear(int length) {
        Arrays.fill(left, 0, length, 0);
        Arrays.fill(right, 0, length, 0);
        for (int bus = 0; withheldEnd > 0 && bus < withheld.length; bus++) {
            Arrays.fill(withheld[bus], 0, withheldEnd, 0);
        }
        withheldEnd = 0;
    }

    /** Adds the first samples of other voices. */
    public void add(Buses other, int length) {
        add(other.left, left, length);
        add(other.right, right, length);
        for (int bus = 0; bus < withheld.length; bus++) {
            add(other.withheld[bus], withheld(bus, other.withheldEnd), other.withheldEnd);
        }
    }

    /** Copies what an effect is sent. */
    public void copySend(int send, int offset, long[] leftOut, long[] rightOut, int outOffset, int count) {
        System.arraycopy(left, offset, leftOut, outOffset, count);
        System.arraycopy(right, offset, rightOut, outOffset, count);
        for (int i = 0; i < Math.min(count, withheldEnd - offset); i++) {
            leftOut[outOffset + i] -= withheld[2 * send][offset + i];
            rightOut[outOffset + i] -= withheld[2 * send + 1][offset + i];
        }
    }

    /** Returns a side of a send, to be added to up to a place. */
    long[] withheld(int bus, int end) {
        withheldEnd = Math.max(withheldEnd, end);
        return withheld[bus];
    }

    private static void add(long[] share, long[] sum, int length) {
        for (int i = 0; i < length; i++) {
            sum[i] += share[i];
        }
    }
}

package io.sideband.verify.prediction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Merges terms of equal frequency into lines, and remembers the strongest term of each. */
public final class LineTable extends Sink {
    /** Frequencies closer than this, in Hz, are one line: they would take days to beat once. */
    public static final double SAME_HZ = 1e-6;

    /** Spreads neighbouring keys over the table (Fibonacci hashing). */
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    /** Open addressing, at most half full. A slot holds a line's position plus 1, or 0 when it is free. */
    private int[] slots = new int[128];

    private double[] hz = new double[64];
    private double[] re = new double[64];
    private double[] im = new double[64];
    private Origin[] origins = new Origin[64];
    private int count;

    @Override
    void add(double termHz, double termRe, double termIm, Origin first, Origin second) {
        if (count == hz.length) {
            grow();
        }
        int slot = slotOf(termHz);
        if (slots[slot] == 0) {
            hz[count] = termHz;
            slots[slot] = ++count;
        }
        int line = slots[slot] - 1;
        re[line] += termRe;
        im[line] += termIm;
        if (origins[line] == null || first.size() * second.size() > origins[line].size()) {
            origins[line] = first.times(second);
        }
    }

    @Override
    public int lines() {
        return count;
    }

    public List<Term> terms() {
        List<Term> terms = new ArrayList<>(count);
        for (int line = 0; line < count; line++) {
            terms.add(new Term(hz[line], re[line], im[line], origins[line]));
        }
        return terms;
    }

    Series series() {
        return new Series(terms(), error());
    }

    private int slotOf(double frequency) {
        long key = keyOf(frequency);
        int mask = slots.length - 1;
        int slot = (int) ((key * GOLDEN_RATIO) >>> Integer.SIZE) & mask;
        while (slots[slot] != 0 && keyOf(hz[slots[slot] - 1]) != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private static long keyOf(double frequency) {
        return (long) Math.rint(frequency * (1 / SAME_HZ));
    }

    private void grow() {
        hz = Arrays.copyOf(hz, 2 * count);
        re = Arrays.copyOf(re, 2 * count);
        im = Arrays.copyOf(im, 2 * count);
        origins = Arrays.copyOf(origins, 2 * count);
        slots = new int[4 * count];
        for (int line = 0; line < count; line++) {
            slots[slotOf(hz[line])] = line + 1;
        }
    }
}

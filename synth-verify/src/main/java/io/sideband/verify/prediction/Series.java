package io.sideband.verify.prediction;

import java.util.Arrays;
import java.util.List;

/** A truncated sum of terms, strongest first, so that a product with it can stop at the first that is too small. */
final class Series {
    private final double[] hz;
    private final double[] re;
    private final double[] im;
    private final Origin[] origins;
    /** At i, the summed magnitudes of the terms from i on. */
    private final double[] tails;

    private final double error;

    /** Takes the terms, and a bound on the magnitude of what they lack. */
    Series(List<Term> terms, double error) {
        this.error = error;
        int count = terms.size();
        // The bits of a positive float sort as its value does, and sorting longs is many times quicker than objects.
        long[] ranks = new long[count];
        for (int i = 0; i < count; i++) {
            ranks[i] = (long) Float.floatToIntBits((float) terms.get(i).size()) << Integer.SIZE | i;
        }
        Arrays.sort(ranks);
        hz = new double[count];
        re = new double[count];
        im = new double[count];
        origins = new Origin[count];
        tails = new double[count + 1];
        for (int i = count - 1; i >= 0; i--) {
            Term term = terms.get((int) ranks[count - 1 - i]);
            hz[i] = term.hz();
            re[i] = term.re();
            im[i] = term.im();
            origins[i] = term.origin();
            tails[i] = tails[i + 1] + term.size();
        }
    }

    int size() {
        return hz.length;
    }

    Term term(int rank) {
        return new Term(hz[rank], re[rank], im[rank], origins[rank]);
    }

    /** Returns how many terms have at least this magnitude. */
    int countFrom(double smallest) {
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (re[middle] * re[middle] + im[middle] * im[middle] >= smallest * smallest) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Returns a bound on the magnitude of what the whole series lacks. */
    double error() {
        return error;
    }

    /** Returns a bound on the magnitude of the terms after the first {@code count}. */
    double tail(int count) {
        return tails[count];
    }

    /** Adds the first {@code count} terms, each multiplied by a factor. */
    void pour(int count, Term factor, Sink sink) {
        for (int i = 0; i < count; i++) {
            sink.add(
                    factor.hz() + hz[i],
                    factor.re() * re[i] - factor.im() * im[i],
                    factor.re() * im[i] + factor.im() * re[i],
                    factor.origin(),
                    origins[i]);
        }
    }
}

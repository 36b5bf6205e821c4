package io.sideband.match.fitting.kernel;

/** The power spectrum of a real signal in each lane, by a complex FFT of half its length. Immutable. */
public final class Transform {
    private final Kernel kernel;
    private final int points;

    /** For each pass, the cosine and sine of one, two and three times each butterfly's angle. */
    private final float[][] twiddles;

    /** Where each bin lies after the passes, which leave them in bit-reversed order. */
    private final int[] places;

    /** The cosine and sine that part each bin's even samples from its odd ones. */
    private final float[] turns;

    /** The length is a power of two. */
    public Transform(Kernel kernel, int length) {
        this.kernel = kernel;
        points = length / 2;
        int bits = Integer.numberOfTrailingZeros(points);
        twiddles = new float[bits / 2][];
        for (int pass = 0; pass < twiddles.length; pass++) {
            int run = points >> (2 * pass);
            twiddles[pass] = new float[run / 4 * 6];
            for (int i = 0; i < run / 4 * 3; i++) {
                int butterfly = i / 3;
                turn(twiddles[pass], i, (double) butterfly * (i % 3 + 1) / run);
            }
        }
        places = new int[points + 1];
        turns = new float[2 * points];
        for (int bin = 0; bin < points; bin++) {
            places[bin] = (Integer.reverse(bin) >>> (Integer.SIZE - bits)) * 2 * kernel.width();
            turn(turns, bin, (double) bin / length);
        }
    }

    /** Gives four times the power from each edge, a bin, up to the next. The signal is overwritten. */
    public void powers(float[] signal, int[] edges, float[] powers) {
        for (int pass = 0; pass < twiddles.length; pass++) {
            kernel.butterflies(signal, twiddles[pass], points >> (2 * pass + 2));
        }
        if (points >> (2 * twiddles.length) == 2) {
            kernel.pairs(signal);
        }
        kernel.powers(signal, places, turns, edges, powers);
    }

    private static void turn(float[] table, int entry, double cycles) {
        table[2 * entry] = (float) StrictMath.cos(2 * Math.PI * cycles);
        table[2 * entry + 1] = (float) -StrictMath.sin(2 * Math.PI * cycles);
    }
}

package io.sideband.engine.dx7;

/** Powers of two for gains and pitches. Unlike {@link Math#pow}, it gives the same bits before and after the JIT. */
public final class Octaves {
    private static final int ENTRIES = 256;
    private static final double NEPERS_PER_ENTRY = StrictMath.log(2) / ENTRIES;
    private static final double[] RATIOS = new double[ENTRIES];

    static {
        for (int entry = 0; entry < ENTRIES; entry++) {
            RATIOS[entry] = StrictMath.pow(2, (double) entry / ENTRIES);
        }
    }

    private Octaves() {}

    /** Returns 2 to the given power, within four parts in a thousand million. Powers are held within ±100. */
    public static double ratio(double octaves) {
        double entries = ENTRIES * (octaves < -100 ? -100 : octaves > 100 ? 100 : octaves);
        double whole = Math.floor(entries);
        double rest = (entries - whole) * NEPERS_PER_ENTRY;
        double withinOctave = RATIOS[(int) whole & (ENTRIES - 1)] * (1 + rest * (1 + rest / 2));
        return withinOctave * Double.longBitsToDouble((1023L + ((int) whole >> 8)) << 52);
    }
}

package io.sideband.verify;

/** The published formulas from a modulator's output level to its index, for three families of Yamaha instruments. */
public enum IndexLaw {
    /** DX1, DX5, DX7, DX9 and TX7: π·2^(33/16 − TL/8), at most 13.12 rad. */
    DX7(99, Math.PI * Math.pow(2, 33.0 / 16)),
    /** DX21, DX27 and DX100: 8π·2^(−TL/8), at most 25.13 rad. */
    DX21(99, 8 * Math.PI),
    /** CX5 and FB-01: 8π·2^((level − 135)/8), at most 12.57 rad. */
    CX5(127, 4 * Math.PI);

    /** The total level TL of output levels 0 to 19, where the panel's scale is compressed. */
    private static final int[] LOW_TOTAL_LEVELS = {
        127, 122, 118, 114, 110, 107, 104, 102, 100, 98, 96, 94, 92, 90, 88, 86, 85, 84, 82, 81
    };

    private final int highestLevel;
    private final double highestIndex;

    IndexLaw(int highestLevel, double highestIndex) {
        this.highestLevel = highestLevel;
        this.highestIndex = highestIndex;
    }

    /** Returns the highest output level on the panel. The lowest is 0. */
    public int highestLevel() {
        return highestLevel;
    }

    /** Returns the modulation index in radians at an output level, with the envelope at its top. */
    public double index(int level) {
        return highestIndex * Math.pow(2, -totalLevel(level) / 8.0);
    }

    /** Returns the attenuation below the highest level, in eighths of an octave. */
    private int totalLevel(int level) {
        if (level < 0 || level > highestLevel) {
            throw new IllegalArgumentException("the level must be from 0 to " + highestLevel + ", not " + level);
        }
        return this != CX5 && level < LOW_TOTAL_LEVELS.length ? LOW_TOTAL_LEVELS[level] : highestLevel - level;
    }
}

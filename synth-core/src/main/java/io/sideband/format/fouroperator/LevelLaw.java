package io.sideband.format.fouroperator;

import io.sideband.format.LevelScale;

/** The laws behind {@link LevelScale}, in steps of attenuation, which the conversions reckon in. */
public enum LevelLaw {
    DX7(99),
    DX21(99),
    CX5(127);

    /** Steps of attenuation, 0.75 dB each, in a halving of the amplitude. */
    static final int STEPS_PER_HALVING = 8;

    /** The DX scales are coarser below level 20: the attenuation of levels 0 to 19, from the firmware. */
    private static final int[] LOW_LEVELS = {
        127, 122, 118, 114, 110, 107, 104, 102, 100, 98, 96, 94, 92, 90, 88, 86, 85, 84, 82, 81
    };

    private final int maximum;

    LevelLaw(int maximum) {
        this.maximum = maximum;
    }

    /** Returns the highest level. */
    public int maximum() {
        return maximum;
    }

    /** Returns the index, in radians, of a modulator at this level with its envelope at the top. */
    public double index(int level) {
        return 8 * Math.PI * Math.pow(2, -attenuation(level) / STEPS_PER_HALVING);
    }

    /** Returns the level on another scale whose index is nearest. Level 0, which is off, stays 0. */
    public int convert(int level, LevelLaw other) {
        // The DX7's levels fall halfway between the others'. Published tables break each tie towards a difference of 7.
        double lean = this == other ? 0 : this == DX7 ? -0.01 : other == DX7 ? 0.01 : 0;
        return level == 0 ? 0 : other.nearest(attenuation(level) + lean);
    }

    /** Returns steps below an index of 8π. */
    double attenuation(int level) {
        if (level < 0 || level > maximum) {
            throw new IllegalArgumentException("a " + this + " level is from 0 to " + maximum + ", not " + level);
        }
        if (this == CX5) {
            return 135 - level;
        }
        return (level < LOW_LEVELS.length ? LOW_LEVELS[level] : 99 - level) + (this == DX7 ? 7.5 : 0);
    }

    /** Returns steps below this scale's own highest level. */
    double belowTop(int level) {
        return attenuation(level) - attenuation(maximum);
    }

    int nearestBelowTop(double steps) {
        return nearest(attenuation(maximum) + steps);
    }

    private int nearest(double attenuation) {
        return Curve.nearest(0, maximum, this::attenuation, attenuation);
    }
}

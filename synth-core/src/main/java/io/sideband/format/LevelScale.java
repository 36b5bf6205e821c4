package io.sideband.format;

import io.sideband.format.fouroperator.LevelLaw;

/** The output-level scales of Yamaha's FM families, compared by the modulation index that a level gives. */
public enum LevelScale {
    /** DX1, DX5, DX7, DX9 and TX7: 0 to 99, up to 13.12 radians. */
    DX7(LevelLaw.DX7),
    /** DX21, DX27, DX100 and TX81Z: 0 to 99, up to 25.13 radians. */
    DX21(LevelLaw.DX21),
    /** CX5 and FB-01: 0 to 127, up to 12.57 radians. */
    CX5(LevelLaw.CX5);

    private final LevelLaw law;

    LevelScale(LevelLaw law) {
        this.law = law;
    }

    /** Returns the highest level. */
    public int maximum() {
        return law.maximum();
    }

    /** Returns the index, in radians, of a modulator at this level with its envelope at the top. */
    public double index(int level) {
        return law.index(level);
    }

    /** Returns the level on another scale whose index is nearest. Level 0, which is off, stays 0. */
    public int convert(int level, LevelScale other) {
        return law.convert(level, other.law);
    }
}

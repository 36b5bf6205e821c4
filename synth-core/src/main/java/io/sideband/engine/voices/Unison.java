package io.sideband.engine.voices;

import io.sideband.engine.dx7.CompiledExtras;
import io.sideband.engine.dx7.Guesses;
import io.sideband.patch.Extra;

/** Where each of a note's voices stands in pitch, level and pan. Its place counts from 0, for the lowest. */
final class Unison {
    /** The place of a note's only voice. */
    static final int ALONE = -1;

    /** Our own, since a DX7II's unison is mono. Each side is in tune on average. */
    private static final double[] PANS = {-0.35, 0.9, -0.9, 0.35};

    private Unison() {}

    static double semitones(int place, CompiledExtras extras) {
        return place == ALONE ? 0 : Guesses.unisonCents(extras.get(Extra.UNISON_DETUNE), place) / 100;
    }

    static double gain(int place) {
        return place == ALONE ? 1 : Guesses.UNISON_GAIN;
    }

    static double pan(int place) {
        return place == ALONE ? 0 : PANS[place];
    }
}

package io.sideband.engine.effects;

import io.sideband.control.Effects;
import io.sideband.control.SynthOptions;

/**
 * A stereo effect with no dry sound. Time is cut into ticks, at whose start it takes up its settings. A tick may be
 * processed in any pieces, with the same result.
 */
interface Effect {
    /** In samples. No delay in a loop is shorter, so a whole tick can be read before any of it is written. */
    int TICK = 32;

    double RATE = SynthOptions.DX7_RATE;

    /** Added wherever a signal could die away into denormal numbers, which are slow. It lies at −360 dB. */
    float TINY = 1e-18f;

    /** Takes up the settings at once, while it is empty. */
    void jumpTo(Effects settings);

    /** Moves one tick toward the settings. */
    void beginTick(Effects settings);

    /** Replaces the input with the effect's sound, between two places in the tick. */
    void process(float[] left, float[] right, int from, int to);

    /** Returns the most samples for which it can hold a sound without any of it coming out. */
    int memory();

    void clear();
}

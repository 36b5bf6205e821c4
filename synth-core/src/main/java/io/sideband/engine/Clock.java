package io.sideband.engine;

import io.sideband.control.SynthOptions;

/** The engine's time, in samples at the DX7's rate, and the control steps that fall on it. */
final class Clock {
    /** Samples between the points at which gains are set. They are ramped in between. */
    static final int BLOCK = 32;

    /** Samples between those points where an envelope is too quick for one straight ramp. The fastest attack takes 27. */
    static final int LEG = 8;

    /** The firmware's control clock, which drives the LFO. Every second tick is an "update" of pitch. */
    static final double TICK_HZ = 373.76;

    private static final double TICK_SAMPLES = SynthOptions.DX7_RATE / TICK_HZ;

    /** The next sample to render. */
    long now;

    /** Where the present block ends. Gains and envelopes are known up to here. */
    long blockEnd;

    /** Up to here, some voice needs its gains set at every leg. */
    long legsUntil;

    boolean isTick;
    boolean isUpdate;
    private long ticks;

    void beginBlock() {
        blockEnd = now + BLOCK;
        isTick = (double) (ticks + 1) * TICK_SAMPLES < (double) now + BLOCK / 2.0;
        if (isTick) {
            ticks++;
        }
        isUpdate = isTick && ticks % 2 == 0;
    }

    int samplesLeftInLeg() {
        return LEG - (int) (now % LEG);
    }

    int samplesLeftInBlock() {
        return (int) (blockEnd - now);
    }
}

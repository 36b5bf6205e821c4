package io.sideband.engine.dx7;

import io.sideband.control.SynthOptions;

/** The engine's time, in samples at the DX7's rate, and the control steps that fall on it. */
public final class Clock {
    /** Samples between the points at which gains are set. They are ramped in between. */
    public static final int BLOCK = 32;

    /** Samples between those points where an envelope is too quick for one straight ramp. The fastest attack takes 27. */
    public static final int LEG = 8;

    /** The firmware's control clock, which drives the LFO. Every second tick is an "update" of pitch. */
    public static final double TICK_HZ = 373.76;

    private static final double TICK_SAMPLES = SynthOptions.DX7_RATE / TICK_HZ;

    /** The next sample to render. */
    public long now;

    /** Where the present block ends. Gains and envelopes are known up to here. */
    public long blockEnd;

    /** Up to here, some voice needs its gains set at every leg. */
    public long legsUntil;

    /** Up to here, every voice's lane carries on by itself. */
    public long steadyUntil;

    public boolean isTick;
    public boolean isUpdate;
    private long ticks;

    public void restart() {
        now = 0;
        blockEnd = 0;
        legsUntil = 0;
        steadyUntil = 0;
        ticks = 0;
    }

    public void beginBlock() {
        blockEnd = now + BLOCK;
        isTick = (double) (ticks + 1) * TICK_SAMPLES < (double) now + BLOCK / 2.0;
        if (isTick) {
            ticks++;
        }
        isUpdate = isTick && ticks % 2 == 0;
    }

    public int samplesLeftInLeg() {
        return LEG - (int) (now % LEG);
    }

    public int samplesLeftInBlock() {
        return (int) (blockEnd - now);
    }
}

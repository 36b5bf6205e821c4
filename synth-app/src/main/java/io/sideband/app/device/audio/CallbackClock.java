package io.sideband.app.device.audio;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Finds a device's even clock in the uneven times of its callbacks. A callback can come late but not early, so the
 * earliest ones mark the clock. When all of them stay late, frames have gone missing, and the clock starts again.
 */
final class CallbackClock {
    /** By how much the clock may lag the system's. Crystals are off by a fifth of this. */
    private static final double DRIFT = 0.0005;

    /** Less than one block of 64 frames, which is the least that a device can lose. */
    private static final long LATE_NANOS = 1_000_000;

    /** A late device that has all its frames catches up within this time. */
    private static final long CATCH_UP_NANOS = 50_000_000;

    /** A device has a block in hand. If no callback was late by this share of one, the clock has only shifted. */
    private static final double LATE_ENOUGH_TO_LOSE = 0.75;

    /** A stream often halts while its server links it up. */
    private static final long SETTLING_NANOS = 1_000_000_000;

    /** The period is the longest pause between callbacks in the calmest such stretch. */
    private static final long STRETCH_NANOS = 250_000_000;

    /** So many stretches later, a server that has changed its period is believed. */
    private static final int STRETCHES_PER_PERIOD = 20;

    private final double nanosPerFrame;
    private final AtomicLong dropouts = new AtomicLong();
    private final AtomicLong longestStallNanos = new AtomicLong();
    private volatile long periodNanos;

    private boolean hasStarted;
    private long settledAt;
    private long lastCall;

    /** When the next callback is due. */
    private long due;

    private boolean isLate;
    private long lateSince;
    private long leastLateness;
    private long worstLateness;
    private long stretchEnd;
    private long longestPause;
    private long calmestPause = Long.MAX_VALUE;
    private int stretches;

    CallbackClock(double sampleRate) {
        nanosPerFrame = 1e9 / sampleRate;
    }

    /** Returns the time that a block's first frame stands for: one block before it was due. For the audio thread. */
    long startOfBlock(long now, int frames) {
        if (!hasStarted) {
            hasStarted = true;
            settledAt = now + SETTLING_NANOS;
            stretchEnd = now + STRETCH_NANOS;
            lastCall = now;
            due = now;
        }
        notePause(now);
        long blockNanos = Math.round(frames * nanosPerFrame);
        follow(now, blockNanos);
        long start = due - blockNanos;
        due += blockNanos + (long) (DRIFT * (double) blockNanos);
        return start;
    }

    /** Forgets the clock and the period, which the device has changed. For the audio thread. */
    void restart() {
        hasStarted = false;
        isLate = false;
        periodNanos = 0;
        calmestPause = Long.MAX_VALUE;
        longestPause = 0;
    }

    long dropouts() {
        return dropouts.get();
    }

    /** Returns how much the device takes at a time, which can be several blocks; or 0 while that is unknown. */
    int periodFrames() {
        return (int) ((double) periodNanos / nanosPerFrame);
    }

    /** Returns the most by which a callback was held up since the last call. */
    int takeLongestStallFrames() {
        return (int) ((double) longestStallNanos.getAndSet(0) / nanosPerFrame);
    }

    private void follow(long now, long blockNanos) {
        long lateness = now - due;
        if (lateness < LATE_NANOS) {
            isLate = false;
            due += Math.min(0, lateness);
        } else if (!isLate) {
            isLate = true;
            lateSince = now;
            leastLateness = lateness;
            worstLateness = lateness;
        } else {
            leastLateness = Math.min(leastLateness, lateness);
            worstLateness = Math.max(worstLateness, lateness);
            if (now - lateSince > CATCH_UP_NANOS) {
                isLate = false;
                due += leastLateness;
                if (lateSince - settledAt > 0 && worstLateness > LATE_ENOUGH_TO_LOSE * (double) blockNanos) {
                    dropouts.incrementAndGet();
                }
            }
        }
    }

    private void notePause(long now) {
        long pause = now - lastCall;
        lastCall = now;
        longestPause = Math.max(longestPause, pause);
        if (periodNanos > 0 && pause - periodNanos > longestStallNanos.get()) {
            longestStallNanos.set(pause - periodNanos);
        }
        if (now - stretchEnd >= 0) {
            calmestPause = Math.min(calmestPause, longestPause);
            boolean isLast = ++stretches % STRETCHES_PER_PERIOD == 0;
            if (isLast || periodNanos == 0 || calmestPause < periodNanos) {
                periodNanos = calmestPause;
            }
            calmestPause = isLast ? Long.MAX_VALUE : calmestPause;
            longestPause = 0;
            stretchEnd = now + STRETCH_NANOS;
        }
    }
}

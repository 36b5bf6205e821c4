package io.sideband.app.device.audio;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;

/**
 * Decides the size of a callback output's buffer from the stalls that it meets. Latency has a price too, so a stall counts
 * in full if twice the buffer would have covered it, half if that takes four times, and not at all if no size would.
 */
final class BufferRule {
    static final int SMALLEST_FRAMES = 128;

    /** With more, a key would take over 45 ms to sound, which is worse than a rare click. */
    static final int LARGEST_FRAMES = 1024;

    /** The buffer doubles when the dropouts that were heard within a minute count for this much. */
    private static final double HARM_TO_GROW = 6;

    private static final long GROWTH_NANOS = TimeUnit.MINUTES.toNanos(1);

    /** It halves when all the stalls in its memory would have counted for no more than this at that size. */
    private static final double HARM_TO_SHRINK = 2;

    /** That memory doubles each time that shrinking proves a mistake. */
    private static final long FIRST_MEMORY_NANOS = TimeUnit.MINUTES.toNanos(2);

    private static final long LONGEST_MEMORY_NANOS = TimeUnit.HOURS.toNanos(1);

    /** How long a size from an earlier run is watched before it may shrink. */
    private static final long TRIAL_NANOS = TimeUnit.SECONDS.toNanos(30);

    /** A change interrupts the sound, so it waits for a rest of this length. */
    private static final long REST_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    /** With no rest, a buffer that is still dropping out grows after this long all the same. */
    private static final long LONGEST_WAIT_NANOS = TimeUnit.SECONDS.toNanos(20);

    /** What happened since the last look. */
    record Observation(int stallFrames, boolean droppedOut, boolean wasSounding) {}

    private record Stall(long nanos, int frames, boolean wasHeard) {}

    private final Deque<Stall> stalls = new ArrayDeque<>();
    private final long started;
    private int frames;
    private long memoryNanos = FIRST_MEMORY_NANOS;
    private long lastChange;
    private long lastSound;
    private long lastEnough;
    private int lastStallFrames;
    private boolean hasShrunk;

    BufferRule(int frames, long now) {
        this.frames = frames;
        started = now;
        lastChange = now;
        lastSound = now;
        lastEnough = now;
    }

    /** Returns the size to have from now on. Call it several times a second. */
    int framesAfter(Observation seen, long now) {
        remember(seen, now);
        boolean isResting = now - lastSound >= REST_NANOS;
        if (!shouldGrow(now)) {
            lastEnough = now;
            while (isResting && mayShrink(now)) {
                frames /= 2;
                hasShrunk = true;
                lastChange = now;
            }
        } else if (isResting || (seen.droppedOut() && now - lastEnough >= LONGEST_WAIT_NANOS)) {
            frames *= 2;
            memoryNanos = Math.min(LONGEST_MEMORY_NANOS, hasShrunk ? 2 * memoryNanos : memoryNanos);
            hasShrunk = false;
            lastChange = now;
        }
        return frames;
    }

    private void remember(Observation seen, long now) {
        // A dropout shows only after the stall that caused it, and proves that this size did not cover that.
        int stallFrames = seen.droppedOut()
                ? Math.max(frames, Math.max(seen.stallFrames(), lastStallFrames))
                : seen.stallFrames();
        if (stallFrames >= SMALLEST_FRAMES) {
            stalls.add(new Stall(now, stallFrames, seen.droppedOut() && seen.wasSounding()));
        }
        stalls.removeIf(stall -> now - stall.nanos() > memoryNanos);
        lastStallFrames = seen.stallFrames();
        lastSound = seen.wasSounding() ? now : lastSound;
    }

    private boolean shouldGrow(long now) {
        return stalls.stream()
                        .filter(stall -> stall.wasHeard()
                                && stall.nanos() - lastChange > 0
                                && now - stall.nanos() <= GROWTH_NANOS)
                        .mapToDouble(stall -> harm(stall, frames))
                        .sum()
                >= HARM_TO_GROW;
    }

    private boolean mayShrink(long now) {
        return frames > SMALLEST_FRAMES
                && now - started >= TRIAL_NANOS
                && stalls.stream().mapToDouble(stall -> harm(stall, frames / 2)).sum() <= HARM_TO_SHRINK;
    }

    private static double harm(Stall stall, int bufferFrames) {
        if (stall.frames() < bufferFrames || stall.frames() >= LARGEST_FRAMES) {
            return 0;
        }
        return (double) bufferFrames / Integer.highestOneBit(stall.frames());
    }
}

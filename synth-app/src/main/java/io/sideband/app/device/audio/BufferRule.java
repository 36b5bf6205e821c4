package io.sideband.app.device.audio;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;

/**
 * Decides the size of a callback output's buffer from the stalls that it meets. Latency has a price too, so a stall counts
 * in full if twice the buffer would have covered it, half if that takes four times, and not at all if no size would.
 */
final class BufferRule {
    static final int SMALLEST_FRAMES = 128;

    /** With more, a key would take over 45 ms to sound, which is worse than a rare click. */
    static final int LARGEST_FRAMES = 1024;

    /** The buffer doubles when the dropouts within a minute count for this much. */
    private static final double HARM_TO_GROW = 6;

    /** A change interrupts the sound, so with no rest to make it in, it waits until there is this much. */
    private static final double HARM_TO_INTERRUPT = 2 * HARM_TO_GROW;

    /** A dropout in silence is only a warning. Programs that are starting cause some. */
    private static final double UNHEARD_WEIGHT = 0.25;

    private static final long GROWTH_NANOS = TimeUnit.MINUTES.toNanos(1);

    /** It halves when all the stalls in its memory would have counted for no more than this at that size. */
    private static final double HARM_TO_SHRINK = 2;

    /** That memory doubles each time that shrinking proves a mistake. */
    private static final long FIRST_MEMORY_NANOS = TimeUnit.MINUTES.toNanos(2);

    private static final long LONGEST_MEMORY_NANOS = TimeUnit.HOURS.toNanos(1);

    /** How long the first size is watched before it may shrink to one that is not proven. */
    private static final long TRIAL_NANOS = TimeUnit.SECONDS.toNanos(30);

    /** Silence of this length is a rest. */
    private static final long REST_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    /** What happened since the last look. */
    record Observation(int grantedFrames, int stallFrames, boolean droppedOut, boolean wasSounding) {}

    /** The weight is 0 where it caused no dropout. */
    private record Stall(long nanos, int frames, double weight) {}

    private final Deque<Stall> stalls = new ArrayDeque<>();
    private final long started;
    private final int provenFrames;
    private int frames;

    // They narrow when the device refuses a size.
    private int smallestFrames = SMALLEST_FRAMES;
    private int largestFrames = LARGEST_FRAMES;

    private long memoryNanos = FIRST_MEMORY_NANOS;
    private long lastChange;
    private long lastSound;
    private int lastStallFrames;
    private boolean hasShrunk;

    /**
     * Begins with the size that has been asked for.
     *
     * @param provenFrames the size of an earlier run, to which it may fall with no trial
     */
    BufferRule(int frames, int provenFrames, long now) {
        this.frames = frames;
        this.provenFrames = provenFrames;
        started = now;
        lastChange = now;
        lastSound = now;
    }

    /** Returns another size, if the device is to be asked for one before the next look. Call it several times a second. */
    OptionalInt changeAfter(Observation seen, long now) {
        accept(seen.grantedFrames());
        int before = frames;
        lastSound = seen.wasSounding() ? now : lastSound;
        remember(seen, now);
        adapt(now - lastSound >= REST_NANOS, now);
        return frames == before ? OptionalInt.empty() : OptionalInt.of(frames);
    }

    /** A device that grants another size can go no further that way, and asking again would only interrupt the sound. */
    private void accept(int grantedFrames) {
        int nearest = Integer.highestOneBit((int) (grantedFrames * Math.sqrt(2)));
        if (nearest > frames) {
            smallestFrames = nearest;
        } else if (nearest < frames) {
            largestFrames = nearest;
        }
        frames = nearest;
    }

    private void adapt(boolean isResting, long now) {
        double harm = harmSinceChange(now);
        if (harm < HARM_TO_GROW) {
            while (isResting && mayShrink(now)) {
                frames /= 2;
                hasShrunk = true;
                lastChange = now;
            }
        } else if (isResting || harm >= HARM_TO_INTERRUPT) {
            frames *= 2;
            memoryNanos = Math.min(LONGEST_MEMORY_NANOS, hasShrunk ? 2 * memoryNanos : memoryNanos);
            hasShrunk = false;
            lastChange = now;
        }
    }

    private void remember(Observation seen, long now) {
        // A dropout shows only after the stall that caused it, and proves that this size did not cover that.
        int stallFrames = seen.droppedOut()
                ? Math.max(frames, Math.max(seen.stallFrames(), lastStallFrames))
                : seen.stallFrames();
        if (stallFrames >= SMALLEST_FRAMES) {
            stalls.add(new Stall(now, stallFrames, !seen.droppedOut() ? 0 : seen.wasSounding() ? 1 : UNHEARD_WEIGHT));
        }
        stalls.removeIf(stall -> now - stall.nanos() > memoryNanos);
        lastStallFrames = seen.stallFrames();
    }

    private double harmSinceChange(long now) {
        return stalls.stream()
                .filter(stall -> stall.nanos() - lastChange > 0 && now - stall.nanos() <= GROWTH_NANOS)
                .mapToDouble(stall -> stall.weight() * harm(stall, frames))
                .sum();
    }

    private boolean mayShrink(long now) {
        return frames > smallestFrames
                && (frames > provenFrames || now - started >= TRIAL_NANOS)
                && stalls.stream().mapToDouble(stall -> harm(stall, frames / 2)).sum() <= HARM_TO_SHRINK;
    }

    private double harm(Stall stall, int bufferFrames) {
        if (stall.frames() < bufferFrames || stall.frames() >= largestFrames) {
            return 0;
        }
        return (double) bufferFrames / Integer.highestOneBit(stall.frames());
    }
}

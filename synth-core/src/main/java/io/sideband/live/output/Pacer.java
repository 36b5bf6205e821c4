package io.sideband.live.output;

/**
 * Says when each block is due. A device frees its buffer in bursts, and rendering in the same bursts would make the
 * latency swing by their length. So blocks follow an even clock, which runs a little fast and is held back whenever it
 * meets a full buffer. That locks it to the device's clock, with the buffer as full as it can be kept.
 */
final class Pacer {
    /** How much faster than the nominal rate the clock runs. Crystals are off by a tenth of this. */
    private static final double DRIFT = 0.001;

    /** The same, while the buffer has to be filled up. */
    private static final double HURRY = 0.03;

    /** A buffer that has not been full for this long is running low. */
    private static final long PATIENCE_NANOS = 1_000_000_000;

    /** One stumble often makes several blocks late. They count as one dropout. */
    private static final long STUMBLE_NANOS = 100_000_000;

    /** A device has started to play once it has taken so many times its buffer. */
    private static final int BUFFERS_TO_START = 3;

    private final long blockNanos;
    private final long bufferNanos;
    private long due;
    private long hurryFrom;
    private long countFrom;
    private long writtenNanos;

    /** When the sound that has been written ends, at the latest: a device plays no slower than {@link #DRIFT} allows. */
    private long runsDry;

    private volatile long dropouts;

    Pacer(long blockNanos, long bufferNanos, long now) {
        this.blockNanos = blockNanos;
        this.bufferNanos = bufferNanos;
        countFrom = now + STUMBLE_NANOS;
        refill(now);
    }

    /** Returns when the next block is to be rendered. It holds the messages of the block's length before that. */
    long due() {
        return due;
    }

    /** Any thread may call. */
    long dropouts() {
        return dropouts;
    }

    /** Notes that a block has gone to the device, and whether it had to wait for room. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // Only the audio thread writes.
    void handedOver(long now, boolean waited) {
        long late = now - due;
        boolean droppedOut = hasRunDry(now);
        if (waited) {
            // By a small step, since the device's own lateness passes; unless it has stood still.
            due += Math.max(Math.min(late, blockNanos / 8), late - bufferNanos / 2);
            hurryFrom = now + PATIENCE_NANOS;
        } else if (late > bufferNanos * 3 / 4) {
            // A device with two periods has between half of its buffer and all of it in hand.
            droppedOut = true;
            refill(now);
        }
        if (droppedOut && now - countFrom >= 0) {
            dropouts++;
            countFrom = now + STUMBLE_NANOS;
        }
        if (droppedOut) {
            runsDry = now + bufferNanos;
        }
        due += (long) ((double) blockNanos * (1 - (now - hurryFrom >= 0 ? HURRY : DRIFT)));
    }

    private void refill(long now) {
        due = now - bufferNanos * 5 / 8;
        hurryFrom = now;
    }

    /** Sets all that was written against the time that has passed, which tells even when every block has to wait for room. */
    private boolean hasRunDry(long now) {
        writtenNanos += blockNanos;
        boolean isPlaying = writtenNanos > BUFFERS_TO_START * bufferNanos;
        boolean isDry = isPlaying && now - runsDry > 0;
        long latest = runsDry + (long) ((double) blockNanos * (1 + DRIFT));
        runsDry = isPlaying && latest - now < bufferNanos ? latest : now + bufferNanos;
        return isDry;
    }
}

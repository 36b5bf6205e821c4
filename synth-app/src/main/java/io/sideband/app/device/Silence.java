package io.sideband.app.device;

import io.sideband.live.session.LiveSession;
import io.sideband.live.threads.Threads;
import io.sideband.song.SongSound;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/** Waits for the last notes and their effects to die away. */
final class Silence {
    private static final long LONGEST_TAIL_NANOS = (long) (SongSound.LONGEST_TAIL_SECONDS * 1e9);

    /** Longer than the longest reverb. Only a long delay with much feedback is cut off. */
    private static final long LONGEST_EFFECT_NANOS = 60_000_000_000L;

    private static final long LOOK_NANOS = 10_000_000;

    /** Covers the queue to the audio thread, and a voice's fade. */
    private static final double SETTLING_SECONDS = 0.1;

    private final LiveSession session;
    private final BooleanSupplier isWanted;

    /** Any wait ends early when it is no longer wanted, or the thread is interrupted. */
    Silence(LiveSession session, BooleanSupplier isWanted) {
        this.session = session;
        this.isWanted = isWanted;
    }

    /** Returns when all that was sent has been heard to its end. Notes that ring too long are cut off. */
    void await(Runnable cutOff) {
        long deadline = System.nanoTime() + LONGEST_TAIL_NANOS;
        letPlay(deadline);
        if (!waitUntil(() -> session.status().voices() == 0, deadline)) {
            cutOff.run();
        }
        if (!waitUntil(() -> !session.tap().hasTail(), System.nanoTime() + LONGEST_EFFECT_NANOS)
                && isWanted.getAsBoolean()) {
            session.control(controls -> controls.panic());
        }
        letPlay(System.nanoTime() + LONGEST_TAIL_NANOS / 10);
    }

    private void letPlay(long deadline) {
        AtomicBoolean isObeyed = new AtomicBoolean();
        session.control(controls -> isObeyed.set(true));
        waitUntil(isObeyed::get, deadline);
        double seconds = SETTLING_SECONDS + session.status().latencySeconds();
        long frame =
                session.tap().frames() + (long) (seconds * session.options().sampleRate());
        waitUntil(() -> session.tap().frames() >= frame, deadline);
    }

    private boolean waitUntil(BooleanSupplier condition, long deadline) {
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadline > 0
                    || !isWanted.getAsBoolean()
                    || Thread.currentThread().isInterrupted()) {
                return false;
            }
            Threads.sleepUntil(System.nanoTime() + LOOK_NANOS);
        }
        return true;
    }
}

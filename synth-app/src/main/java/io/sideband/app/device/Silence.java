package io.sideband.app.device;

import io.sideband.live.session.LiveSession;
import io.sideband.live.threads.Threads;
import io.sideband.song.SongSound;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/** Waits for the last notes to die away. */
final class Silence {
    private static final long LONGEST_TAIL_NANOS = (long) (SongSound.LONGEST_TAIL_SECONDS * 1e9);

    private static final long LOOK_NANOS = 10_000_000;

    /** Covers the queue to the audio thread, and a voice's fade. */
    private static final double SETTLING_SECONDS = 0.1;

    private Silence() {}

    /** Returns when all that was sent has been heard to its end, or the thread is interrupted. */
    static void await(LiveSession session) {
        long deadline = System.nanoTime() + LONGEST_TAIL_NANOS;
        letPlay(session, deadline);
        if (!waitUntil(() -> session.status().voices() == 0, deadline)) {
            session.control(controls -> controls.panic());
        }
        letPlay(session, System.nanoTime() + LONGEST_TAIL_NANOS / 10);
    }

    private static void letPlay(LiveSession session, long deadline) {
        AtomicBoolean isObeyed = new AtomicBoolean();
        session.control(controls -> isObeyed.set(true));
        waitUntil(isObeyed::get, deadline);
        double seconds = SETTLING_SECONDS + session.status().latencySeconds();
        long frame =
                session.tap().frames() + (long) (seconds * session.options().sampleRate());
        waitUntil(() -> session.tap().frames() >= frame, deadline);
    }

    private static boolean waitUntil(BooleanSupplier condition, long deadline) {
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadline > 0 || Thread.currentThread().isInterrupted()) {
                return false;
            }
            Threads.sleepUntil(System.nanoTime() + LOOK_NANOS);
        }
        return true;
    }
}

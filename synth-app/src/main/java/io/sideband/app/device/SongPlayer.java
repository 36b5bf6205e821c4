package io.sideband.app.device;

import io.sideband.control.ProgramMap;
import io.sideband.format.Song;
import io.sideband.live.session.LiveSession;
import io.sideband.live.threads.Threads;
import io.sideband.song.SongPlan;
import java.util.concurrent.CompletableFuture;

/** Plays one plan on a thread of its own. Messages bear their written times, so a late thread does not show. */
final class SongPlayer {
    /** Time for the instrument to take the song's patches in before its first note. */
    private static final long LEAD_IN_NANOS = 50_000_000;

    private static final byte SYSTEM_RESET = (byte) 0xFF;

    final CompletableFuture<Void> end = new CompletableFuture<>();
    private final Thread thread;

    SongPlayer(SongPlan plan, LiveSession session) {
        thread = Threads.start("song", () -> {
            try {
                play(plan, session);
            } finally {
                // A song may leave the volume down or a wheel turned, and the player comes next.
                session.control(controls -> {
                    controls.send(new byte[] {SYSTEM_RESET});
                    controls.setProgramMap(ProgramMap.BY_NUMBER);
                });
                end.complete(null);
            }
        });
    }

    void stop() {
        thread.interrupt();
        Threads.await(thread);
    }

    private static void play(SongPlan plan, LiveSession session) {
        session.control(plan::prepare);
        double lastSeconds = plan.seconds();
        long start = System.nanoTime() + LEAD_IN_NANOS;
        for (Song.Event event : plan.events()) {
            if (event.seconds() > lastSeconds) {
                break;
            }
            long nanos = start + (long) Math.min(event.seconds() * 1e9, Long.MAX_VALUE / 2.0);
            Threads.sleepUntil(nanos);
            if (Thread.currentThread().isInterrupted()) {
                return;
            }
            if (plan.plays(event)) {
                session.sendUnfiltered(event.message(), nanos);
            }
        }
        Silence.await(session);
    }
}

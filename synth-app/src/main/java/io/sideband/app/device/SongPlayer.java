package io.sideband.app.device;

import io.sideband.format.Song;
import io.sideband.live.threads.Threads;
import io.sideband.song.SongPlan;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The transport for songs. Any thread may call, and no call waits: a thread of its own follows what was last asked for.
 * Messages bear their written times, so it does not show when that thread is late.
 */
public final class SongPlayer {
    /** Time for the instrument to take the song's patches in before its first note. */
    static final long LEAD_IN_NANOS = 50_000_000;

    /** Keeps a song of no length from going round without end in one instant. */
    private static final double SHORTEST_LOOP_SECONDS = 0.1;

    private static final long IDLE_NANOS = 3_600_000_000_000L;

    /** Where a song is heard. Only the player's thread calls. */
    interface Output {
        /** Sets up for a song's time 0. Notes of the song before are released. */
        void begin(SongPlan plan);

        void send(Song.Event event, long nanos);

        /** Waits until the song has died away, or the wait is no longer wanted. */
        void awaitSilence(BooleanSupplier isWanted);

        /** Silences the song, and forgets what it set. */
        void end();
    }

    /** One stretch of playing, or of standing still, from a place in the song. */
    private static final class Run {
        final @Nullable SongPlan plan;
        final double fromSeconds;
        final long startNanos;
        final boolean isPlaying;

        Run(@Nullable SongPlan plan, double fromSeconds, long startNanos, boolean isPlaying) {
            this.plan = plan;
            this.fromSeconds = fromSeconds;
            this.startNanos = startNanos;
            this.isPlaying = isPlaying;
        }

        long nanosAt(double seconds) {
            return startNanos + (long) Math.min((seconds - fromSeconds) * 1e9, Long.MAX_VALUE / 2.0);
        }
    }

    private final Output output;
    private final LongSupplier clock;
    private final SongKeys keys = new SongKeys();
    private volatile Run wanted = new Run(null, 0, 0, false);
    private volatile String title = "";
    private volatile boolean isLooping;
    private volatile boolean isClosed;
    private volatile @Nullable Thread thread;
    private CompletableFuture<Void> end = new CompletableFuture<>();

    // Of the player's thread.
    private Run running = wanted;
    private int nextEvent;

    SongPlayer(Output output, LongSupplier clock) {
        this.output = output;
        this.clock = clock;
    }

    /** Stops any other song, and stands at the start of this one. */
    public synchronized void load(SongPlan plan, String title) {
        this.title = title;
        stopAt(plan);
    }

    /** Plays on from the position. The result completes when the song has died away, or is stopped or replaced. */
    public synchronized CompletableFuture<Void> play() {
        if (!isLoaded() || isClosed) {
            return CompletableFuture.completedFuture(null);
        }
        if (!isPlaying()) {
            moveTo(position(), true);
        }
        return end.copy();
    }

    /** Silences the song and keeps its position. */
    public synchronized void pause() {
        moveTo(position(), false);
    }

    /** Silences the song and goes back to its start. */
    public synchronized void stop() {
        stopAt(wanted.plan);
    }

    /** Goes to a time in seconds, with the programs and controllers that the song has set by then. */
    public synchronized void seek(double seconds) {
        moveTo(seconds > 0 ? Math.min(seconds, length()) : 0, isPlaying());
    }

    public void setLooping(boolean isLooping) {
        this.isLooping = isLooping;
    }

    public boolean isLooping() {
        return isLooping;
    }

    public boolean isLoaded() {
        return wanted.plan != null;
    }

    public boolean isPlaying() {
        return wanted.isPlaying;
    }

    /** Returns the title as it was given, or "" with no song. */
    public String title() {
        return title;
    }

    /** Returns the seconds from the song's start, at most its length. */
    public double position() {
        Run run = wanted;
        double played = run.isPlaying ? Math.max(0, clock.getAsLong() - run.startNanos) / 1e9 : 0;
        return run.plan == null ? 0 : Math.min(run.plan.seconds(), run.fromSeconds + played);
    }

    /** Returns the song's length in seconds, or 0 with no song. */
    public double length() {
        SongPlan plan = wanted.plan;
        return plan == null ? 0 : plan.seconds();
    }

    /** Returns the keys that the song holds down, but for the drums'. */
    public BitSet keysDown() {
        return keys.down();
    }

    /** Starts the thread that plays. */
    void start() {
        thread = Threads.start("song", () -> {
            while (!isClosed) {
                long due = catchUp();
                if (running.equals(wanted) && !isClosed) {
                    LockSupport.parkNanos(due - clock.getAsLong());
                }
            }
        });
    }

    void close() {
        isClosed = true;
        stop();
        Threads.await(thread);
    }

    /** Does all that is due, and returns the time at which there is more. */
    long catchUp() {
        Run run = wanted;
        if (!run.equals(running)) {
            if (running.isPlaying) {
                output.end();
            }
            begin(run);
        }
        SongPlan plan = run.plan;
        if (plan == null || !run.isPlaying) {
            return clock.getAsLong() + IDLE_NANOS;
        }
        List<Song.Event> events = plan.events();
        for (; nextEvent < events.size() && events.get(nextEvent).seconds() <= plan.seconds(); nextEvent++) {
            Song.Event event = events.get(nextEvent);
            long due = run.nanosAt(event.seconds());
            if (due - clock.getAsLong() > 0 || !run.equals(wanted)) {
                return due;
            }
            output.send(event, due);
            keys.follow(event);
        }
        if (isLooping) {
            goRound(run, run.nanosAt(Math.max(SHORTEST_LOOP_SECONDS, plan.seconds())));
        } else {
            output.awaitSilence(() -> run.equals(wanted));
            finish(run);
        }
        return clock.getAsLong();
    }

    private void begin(Run run) {
        running = run;
        keys.clear();
        SongPlan plan = run.plan;
        if (plan != null && run.isPlaying) {
            output.begin(plan);
            nextEvent = plan.eventsBefore(run.fromSeconds);
            plan.chase(nextEvent).forEach(event -> output.send(event, clock.getAsLong()));
        }
    }

    private void goRound(Run over, long nanos) {
        Run next = new Run(over.plan, 0, nanos, true);
        synchronized (this) {
            if (!over.equals(wanted)) {
                return;
            }
            wanted = next;
        }
        begin(next);
    }

    private synchronized void finish(Run over) {
        if (over.equals(wanted)) {
            stop();
        }
    }

    private void moveTo(double seconds, boolean plays) {
        ask(new Run(wanted.plan, seconds, clock.getAsLong() + LEAD_IN_NANOS, plays));
    }

    private void stopAt(@Nullable SongPlan plan) {
        ask(new Run(plan, 0, 0, false));
        CompletableFuture<Void> ended = end;
        end = new CompletableFuture<>();
        ended.complete(null);
    }

    private void ask(Run run) {
        wanted = run;
        LockSupport.unpark(thread);
    }
}

package io.sideband.live.session;

import io.sideband.engine.voices.Command;
import io.sideband.engine.voices.ToneGenerator;
import io.sideband.live.threads.RealTime;
import io.sideband.live.threads.Threads;
import io.sideband.midi.MidiMapper;
import io.sideband.midi.SongPorts;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jctools.queues.atomic.MpscUnboundedAtomicArrayQueue;
import org.jspecify.annotations.Nullable;

/** Turns requests from any thread into timed commands for the renderer. Where a queue is full, its producer waits. */
final class ControlThread {
    /** Senders of MIDI wait while this many requests do. */
    static final int BACKLOG = 1 << 12;

    private static final long NAP_NANOS = 500_000;

    /** Long enough for the voices of an engine that is being replaced to fade. */
    private static final long FADE_NANOS = 20_000_000;

    private final Queue<Request> requests = new MpscUnboundedAtomicArrayQueue<>(BACKLOG);
    private final ControllerMerger merger = new ControllerMerger(this::obey);
    private final Renderer renderer;
    private final Consumer<String> notices;
    private final MidiMapper mapper;
    private final SongPorts songPorts;
    private final Thread thread;

    /** Wakes the thread, if it is a host's. That one also renders, so its commands need no queue. */
    private final @Nullable Runnable wakeHost;

    private volatile boolean isClosed;

    /** The time of the request that is being obeyed. */
    private long nanos = System.nanoTime();

    /** Starts a thread. Given a way to wake the calling one, it leaves the work to that: see {@link #obeyWaiting}. */
    ControlThread(Renderer renderer, Consumer<String> notices, @Nullable Runnable wakeHost) {
        this.renderer = renderer;
        this.wakeHost = wakeHost;
        this.notices = notices;
        mapper = new MidiMapper(this::queue);
        songPorts = new SongPorts(this::queue, mapper);
        thread = isHosted()
                ? Thread.currentThread()
                : Threads.startUrgent("control", RealTime.CONTROL_PRIORITY, this::run);
    }

    boolean isHosted() {
        return wakeHost != null;
    }

    /** Only the thread itself may use these. */
    MidiMapper controls() {
        return mapper;
    }

    boolean hasRequests() {
        return !requests.isEmpty();
    }

    /** Only a host's thread calls. */
    void obeyWaiting() {
        for (int left = requests.size(); left > 0; left--) {
            obey(requests.remove());
        }
    }

    /** Tells a new engine all that the old one knew. Only the thread itself calls. */
    void restate() {
        mapper.restate();
        songPorts.restate();
    }

    /** Never waits. */
    void post(Request request) {
        if (!isClosed) {
            requests.add(request);
            if (wakeHost == null) {
                LockSupport.unpark(thread);
            } else {
                wakeHost.run();
            }
        }
    }

    /** Posts work on the song's ports, once there is room. */
    void postForSong(long arrivalNanos, Consumer<SongPorts> action) {
        awaitRoom();
        post(new Request(arrivalNanos, Request.NO_CONTROLLER, unused -> action.accept(songPorts)));
    }

    /** Waits until the backlog is short. The control thread itself, in a listener, cannot wait for that. */
    void awaitRoom() {
        while (requests.size() >= BACKLOG && !isClosed && !thread.equals(Thread.currentThread())) {
            LockSupport.parkNanos(NAP_NANOS);
        }
    }

    /** Waits until all that has been posted has become commands. */
    void awaitObeyed() {
        AtomicBoolean isObeyed = new AtomicBoolean();
        post(new Request(System.nanoTime(), Request.NO_CONTROLLER, unused -> isObeyed.set(true)));
        Threads.awaitBriefly(() -> isObeyed.get() || isClosed);
    }

    /** Fades the notes, puts in the new engine, and tells it all that the old one knew. */
    void replaceEngine(Renderer.Chain next) {
        post(new Request(System.nanoTime(), Request.NO_CONTROLLER, unused -> {
            queue(ToneGenerator::allSoundOff);
            nanos += FADE_NANOS;
            queue(renderer.changeTo(next));
            restate();
        }));
    }

    /** Obeys what has been posted, and ends. */
    void close() {
        isClosed = true;
        Threads.await(thread);
    }

    private void run() {
        while (!isClosed || !requests.isEmpty()) {
            Request request = requests.poll();
            if (request != null) {
                merger.accept(request);
            } else if (merger.isHolding()) {
                LockSupport.parkNanos(Math.min(ControllerMerger.WINDOW_NANOS, merger.deadline() - System.nanoTime()));
                if (requests.isEmpty()) {
                    merger.flushIfDue(System.nanoTime());
                }
            } else {
                LockSupport.park();
            }
        }
    }

    private void obey(Request request) {
        nanos = request.nanos();
        try {
            request.action().accept(mapper);
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError failure) {
            notices.accept("a message or an edit failed, and was passed over: " + failure);
        }
        // An action that left the thread interrupted would keep it from ever sleeping.
        Thread.interrupted();
    }

    private void queue(Command command) {
        if (isHosted()) {
            renderer.apply(command);
            return;
        }
        while (!renderer.offer(nanos, command) && !isClosed) {
            LockSupport.parkNanos(NAP_NANOS);
        }
    }
}

package io.sideband.live.session;

import io.sideband.engine.voices.Command;
import io.sideband.engine.voices.ToneGenerator;
import io.sideband.live.threads.RealTime;
import io.sideband.live.threads.Threads;
import io.sideband.midi.MidiMapper;
import io.sideband.midi.SongPorts;
import java.util.Queue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jctools.queues.atomic.MpscUnboundedAtomicArrayQueue;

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
    private volatile boolean isClosed;

    /** The time of the request that is being obeyed. */
    private long nanos = System.nanoTime();

    ControlThread(Renderer renderer, Consumer<String> notices) {
        this.renderer = renderer;
        this.notices = notices;
        mapper = new MidiMapper(this::queue);
        songPorts = new SongPorts(this::queue, mapper);
        thread = Threads.startUrgent("control", RealTime.CONTROL_PRIORITY, this::run);
    }

    /** Never waits. */
    void post(Request request) {
        if (!isClosed) {
            requests.add(request);
            LockSupport.unpark(thread);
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

    /** Fades the notes, puts in the new engine, and tells it all that the old one knew. */
    void replaceEngine(Renderer.Chain next) {
        post(new Request(System.nanoTime(), Request.NO_CONTROLLER, unused -> {
            queue(ToneGenerator::allSoundOff);
            nanos += FADE_NANOS;
            queue(renderer.changeTo(next));
            mapper.restate();
            songPorts.restate();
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
        while (!renderer.offer(nanos, command) && !isClosed) {
            LockSupport.parkNanos(NAP_NANOS);
        }
    }
}

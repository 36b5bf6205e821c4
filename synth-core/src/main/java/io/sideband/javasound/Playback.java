package io.sideband.javasound;

import io.sideband.live.threads.Threads;
import java.lang.ref.Cleaner;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One spell of a synthesizer from open to close: its instrument, its clock, and the messages that wait for their time.
 * Call with the synthesizer's lock held.
 */
final class Playback {
    private static final Cleaner CLEANER = Cleaner.create();
    private static final long SILENCE_CHECK_NANOS = 250_000_000;
    private static final long NOT_DELIVERING = -1;

    @SuppressWarnings("ArrayRecordComponent") // The order alone tells two apart.
    private record Waiting(long micros, long order, byte[] message) {}

    final TimedInstrument instrument;
    private final Object lock;
    private final Consumer<byte[]> synthesizer;
    private final long openedNanos;
    private final Queue<Waiting> waiting =
            new PriorityQueue<>(Comparator.comparingLong(Waiting::micros).thenComparingLong(Waiting::order));
    private final AtomicBoolean isClosed = new AtomicBoolean();
    private final Cleaner.Cleanable abandonment;
    private long order;
    private long deliveringMicros = NOT_DELIVERING;

    /** Runs only while messages wait, so that it does not keep an abandoned synthesizer alive. */
    private @Nullable Thread timer;

    /** The synthesizer is handed each message when it is due, with the lock held. */
    Playback(TimedInstrument instrument, Object lock, Consumer<byte[]> synthesizer) {
        this.instrument = instrument;
        this.lock = lock;
        this.synthesizer = synthesizer;
        openedNanos = instrument.nanoTime();
        abandonment = CLEANER.register(this, closingOnceSilent(instrument, isClosed));
    }

    /** Returns the microseconds since the opening. */
    long position() {
        return (instrument.nanoTime() - openedNanos) / 1000;
    }

    /** Delivers a message at a position, or at once if that has passed. Equal positions keep their order. */
    void schedule(byte[] message, long micros) {
        Waiting added = new Waiting(Math.max(micros, position()), order++, message);
        waiting.add(added);
        deliverDue();
        if (timer == null && !waiting.isEmpty()) {
            timer = Threads.start("time-stamps", this::keepTime);
        } else if (added.equals(waiting.peek())) {
            LockSupport.unpark(timer);
        }
    }

    void deliverDue() {
        while (!waiting.isEmpty() && waiting.element().micros <= position()) {
            Waiting due = waiting.remove();
            deliveringMicros = due.micros;
            try {
                synthesizer.accept(due.message);
            } finally {
                deliveringMicros = NOT_DELIVERING;
            }
        }
    }

    /** Plays a message. During a delivery it gets that one's stamp, so a timer that is a little late is not heard. */
    void play(byte[] message) {
        instrument.send(
                message,
                deliveringMicros == NOT_DELIVERING ? instrument.nanoTime() : openedNanos + 1000 * deliveringMicros);
    }

    void close() {
        waiting.clear();
        LockSupport.unpark(timer);
        isClosed.set(true);
        abandonment.clean();
        instrument.close();
    }

    private void keepTime() {
        while (true) {
            long micros;
            synchronized (lock) {
                deliverDue();
                if (waiting.isEmpty()) {
                    timer = null;
                    return;
                }
                micros = waiting.element().micros - position();
            }
            LockSupport.parkNanos(TimeUnit.MICROSECONDS.toNanos(micros));
        }
    }

    /** A sequencer that was never opened does not close its synthesizer. The JDK's, too, then ends when it is collected. */
    private static Runnable closingOnceSilent(TimedInstrument instrument, AtomicBoolean isClosed) {
        return () -> {
            if (!isClosed.get()) {
                Threads.start("closing", () -> {
                    do {
                        Threads.sleepUntil(System.nanoTime() + SILENCE_CHECK_NANOS);
                    } while (instrument.voices() > 0);
                    instrument.close();
                });
            }
        };
    }
}

package io.sideband.app.device.midi;

import io.sideband.live.threads.Threads;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jctools.queues.atomic.SpscAtomicArrayQueue;

/** Carries MIDI away from an audio thread, which may neither wait nor allocate, in packets that go round. */
public final class MidiRelay {
    static final int PACKETS = 1 << 13;
    private static final int PACKET_BYTES = 16;

    private static final class Packet {
        final byte[] bytes = new byte[PACKET_BYTES];
        int length;
        long nanos;
    }

    private final Queue<Packet> empty = new SpscAtomicArrayQueue<>(PACKETS);
    private final Queue<Packet> full = new SpscAtomicArrayQueue<>(PACKETS);
    private final AtomicBoolean mustRelease = new AtomicBoolean();
    private final MidiSource source;
    private final Thread thread;
    private volatile boolean isClosed;

    public MidiRelay(MidiSource source) {
        this.source = source;
        for (int i = 0; i < PACKETS; i++) {
            empty.add(new Packet());
        }
        thread = Threads.start("midi-relay", this::run);
    }

    /** Only the audio thread calls. What does not fit might be a note-off, so then all notes are released. */
    public void offer(byte[] message, int length, long nanos) {
        if (empty.size() * PACKET_BYTES < length) {
            releaseNotes();
            return;
        }
        for (int at = 0; at < length; at += PACKET_BYTES) {
            Packet packet = empty.remove();
            packet.length = Math.min(PACKET_BYTES, length - at);
            packet.nanos = nanos;
            System.arraycopy(message, at, packet.bytes, 0, packet.length);
            full.add(packet);
        }
        LockSupport.unpark(thread);
    }

    /** Releases the source's notes, after the messages that are on their way. Any thread may call. */
    public void releaseNotes() {
        mustRelease.set(true);
        LockSupport.unpark(thread);
    }

    /** Waits until the source has been fed all that was offered. For the audio thread, while it need not keep time. */
    public void awaitDelivery() {
        Threads.awaitBriefly(() -> empty.size() == PACKETS || isClosed);
    }

    public void close() {
        isClosed = true;
        Threads.await(thread);
    }

    private void run() {
        while (!isClosed) {
            boolean releases = mustRelease.getAndSet(false);
            for (Packet packet = full.poll(); packet != null; packet = full.poll()) {
                source.feed(packet.bytes, 0, packet.length, packet.nanos);
                empty.add(packet);
            }
            if (releases) {
                source.release();
            }
            // Waiting for the instrument may have used up a wake-up.
            if (full.isEmpty() && !mustRelease.get() && !isClosed) {
                LockSupport.park();
            }
        }
    }
}

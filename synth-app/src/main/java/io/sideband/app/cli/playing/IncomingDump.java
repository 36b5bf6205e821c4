package io.sideband.app.cli.playing;

import io.sideband.format.DumpReceiver;
import java.io.ByteArrayOutputStream;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Collects all the messages of the bank or the patch that an instrument sends. Any thread may call. */
final class IncomingDump {
    /** How long the next message may take on a cable: 1.3 s for a bank, and 5.2 s for a DX7II's fractional scaling. */
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(2);

    private static final long LONG_QUIET_NANOS = TimeUnit.SECONDS.toNanos(6);

    /** Twenty times all that a DX7II holds. */
    private static final int MOST_BYTES = 1 << 20;

    private static final int YAMAHA = 0x43;
    private static final int DX7II_SETTINGS = 0x19;

    private final boolean wantsBank;
    private final DumpReceiver receiver = new DumpReceiver();
    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();

    /** The messages since the last voices, which may turn out to belong to a dump of the other kind. */
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();

    private int messages;
    private long lastNanos;

    IncomingDump(boolean wantsBank) {
        this.wantsBank = wantsBank;
    }

    synchronized void accept(byte[] message, long nanos) {
        if (!canBeInDump(message) || isFull()) {
            return;
        }
        if (pending.size() > MOST_BYTES) {
            pending.reset();
        }
        pending.writeBytes(message);
        Optional<DumpReceiver.Received> dump = receiver.accept(message);
        if (dump.isEmpty() || dump.get().isBank() == wantsBank) {
            messages++;
            lastNanos = nanos;
        }
        if (dump.isPresent()) {
            kept.writeBytes(dump.get().isBank() == wantsBank ? pending.toByteArray() : new byte[0]);
            pending.reset();
        }
    }

    synchronized boolean hasVoices() {
        return kept.size() > 0;
    }

    /** A single voice is the last message of its dump. After a bank, only silence tells that no more will come. */
    synchronized boolean isOver(long nanos) {
        return isFull() || (hasVoices() && nanos - lastNanos >= (messages > 1 ? LONG_QUIET_NANOS : QUIET_NANOS));
    }

    /** Returns the messages one after another, with the performances and the like that followed the voices. */
    synchronized byte[] bytes() {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        all.writeBytes(kept.toByteArray());
        all.writeBytes(pending.toByteArray());
        return all.toByteArray();
    }

    private boolean isFull() {
        return wantsBank ? kept.size() > MOST_BYTES : hasVoices();
    }

    /** Requests and the panel's parameter changes cannot, but for the DX7II's choice of a half of its memory. */
    private static boolean canBeInDump(byte[] message) {
        if (message.length < 5 || message[0] != (byte) 0xF0 || message[1] != YAMAHA) {
            return false;
        }
        int kind = message[2] >> 4;
        return kind != 2 && (kind != 1 || message[3] == DX7II_SETTINGS);
    }
}

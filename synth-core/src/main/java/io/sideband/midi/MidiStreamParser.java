package io.sideband.midi;

import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;

/**
 * Cuts the bytes of a MIDI cable into whole messages, each with its status byte. Bytes may come in pieces of any size.
 * One thread at a time may call.
 */
public final class MidiStreamParser {
    /** In bytes: sixteen times a DX7's bank dump. Longer SysEx is passed over. */
    static final int LONGEST_SYSEX = 1 << 16;

    private static final int NONE = 0;
    private static final int SYSEX = 0xF0;
    private static final int END_OF_SYSEX = 0xF7;
    private static final int FIRST_REAL_TIME = 0xF8;

    private final Consumer<byte[]> messages;
    private final ByteArrayOutputStream message = new ByteArrayOutputStream();
    private int status = NONE;

    public MidiStreamParser(Consumer<byte[]> messages) {
        this.messages = messages;
    }

    /** Returns the bytes in a message that is not SysEx, counting this status byte. */
    public static int length(int status) {
        if (status < SYSEX) {
            return status >= 0xC0 && status < 0xE0 ? 2 : 3;
        }
        return status == 0xF2 ? 3 : status == 0xF1 || status == 0xF3 ? 2 : 1;
    }

    public void feed(byte[] bytes, int from, int to) {
        for (int i = from; i < to; i++) {
            feed(bytes[i] & 0xFF);
        }
    }

    private void feed(int value) {
        if (value >= FIRST_REAL_TIME) {
            // These may interrupt any other message, which then goes on.
            messages.accept(new byte[] {(byte) value});
        } else if (value >= 0x80) {
            if (status == SYSEX) {
                // Any status byte ends SysEx.
                message.write(END_OF_SYSEX);
                messages.accept(message.toByteArray());
            }
            status = value == END_OF_SYSEX ? NONE : value;
            message.reset();
            append(value);
        } else {
            append(value);
        }
    }

    private void append(int value) {
        if (status == NONE) {
            return;
        }
        message.write(value);
        if (status == SYSEX) {
            status = message.size() < LONGEST_SYSEX ? SYSEX : NONE;
        } else if (message.size() == length(status)) {
            messages.accept(message.toByteArray());
            // Only a channel message leaves its status running.
            status = status < SYSEX ? status : NONE;
            message.reset();
            message.write(status);
        }
    }
}

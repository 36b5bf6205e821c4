package io.sideband.format.songs;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The events of one track of a MIDI file, as far as they can be read. */
final class SongTrack {
    private static final int DEVICE_NAME = 0x09;
    private static final int PORT = 0x21;
    private static final int END_OF_TRACK = 0x2F;
    private static final int SET_TEMPO = 0x51;

    /** A port, by its number or by a device's name. A track that gives both goes by the number. */
    record Destination(int number, String name) {
        static final int UNNUMBERED = -1;
        static final Destination DEFAULT = new Destination(UNNUMBERED, "");
    }

    /** A message; or a tempo in microseconds a quarter note; or, with neither, the end of the track. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Timed(long tick, byte @Nullable [] message, int tempo, Destination destination) {}

    private final ByteBuffer bytes;
    private final List<Timed> events = new ArrayList<>();
    private final ByteArrayOutputStream sysex = new ByteArrayOutputStream();
    private Destination destination = Destination.DEFAULT;
    private long tick;
    private int runningStatus;
    private boolean ended;
    private boolean cutOff;

    SongTrack(byte[] content, int start, int end) {
        bytes = ByteBuffer.wrap(content, start, end - start);
        try {
            while (!ended && bytes.hasRemaining()) {
                tick += variableLength();
                readEvent();
            }
            cutOff |= !ended;
        } catch (BufferUnderflowException tooShort) {
            cutOff = true;
        }
        events.add(new Timed(tick, null, 0, destination));
    }

    List<Timed> events() {
        return events;
    }

    boolean isCutOff() {
        return cutOff;
    }

    private void readEvent() {
        int first = bytes.get() & 0xFF;
        switch (first) {
            case 0xFF -> readMeta(bytes.get(), block());
            case 0xF0, 0xF7 -> readSysex(first, block());
            // System messages do not belong in a file, but some are there.
            case 0xF1, 0xF3 -> bytes.get();
            case 0xF2 -> bytes.getShort();
            default -> {
                if (first < 0xF0) {
                    readChannelMessage(first);
                }
            }
        }
    }

    /** Running status is kept across meta and SysEx events: the standard forbids that, but many files rely on it. */
    private void readChannelMessage(int first) {
        if (first >= 0x80) {
            runningStatus = first;
        } else if (runningStatus == 0) {
            cutOff = true;
            ended = true;
            return;
        }
        byte status = (byte) runningStatus;
        byte data = first < 0x80 ? (byte) first : dataByte();
        boolean oneDataByte = runningStatus >= 0xC0 && runningStatus < 0xE0;
        byte[] message = oneDataByte ? new byte[] {status, data} : new byte[] {status, data, dataByte()};
        events.add(new Timed(tick, message, 0, destination));
    }

    private void readMeta(int type, byte[] data) {
        if (type == END_OF_TRACK) {
            ended = true;
        } else if (type == SET_TEMPO && data.length >= 3) {
            events.add(new Timed(
                    tick, null, (data[0] & 0xFF) << 16 | (data[1] & 0xFF) << 8 | (data[2] & 0xFF), destination));
        } else if (type == PORT && data.length == 1) {
            sendTo(new Destination(data[0] & 0xFF, ""));
        } else if (type == DEVICE_NAME && destination.number() == Destination.UNNUMBERED) {
            sendTo(new Destination(Destination.UNNUMBERED, new String(data, StandardCharsets.ISO_8859_1).trim()));
        }
    }

    /** Some programs write a track's port after its first program and controllers, which are meant for it too. */
    private void sendTo(Destination next) {
        boolean isFirst = destination.equals(Destination.DEFAULT) && !next.equals(destination);
        for (int i = events.size() - 1; isFirst && i >= 0 && events.get(i).tick() == tick; i--) {
            Timed early = events.get(i);
            events.set(i, new Timed(tick, early.message(), early.tempo(), next));
        }
        destination = next;
    }

    /** An F7 event continues an unfinished message, or else holds raw bytes, which may be a whole one. */
    private void readSysex(int first, byte[] data) {
        boolean hasOwnStart = data.length > 0 && data[0] == (byte) 0xF0;
        if (first == 0xF0) {
            sysex.reset();
            if (!hasOwnStart) {
                sysex.write(0xF0);
            }
        } else if (sysex.size() == 0 && !hasOwnStart) {
            return;
        }
        sysex.writeBytes(data);
        if (data.length > 0 && data[data.length - 1] == (byte) 0xF7) {
            events.add(new Timed(tick, sysex.toByteArray(), 0, destination));
            sysex.reset();
        }
    }

    /** A value above 127 comes from a program that let a velocity or volume overflow. */
    private byte dataByte() {
        return (byte) Math.min(bytes.get() & 0xFF, 127);
    }

    private byte[] block() {
        int length = variableLength();
        if (length > bytes.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] data = new byte[length];
        bytes.get(data);
        return data;
    }

    private int variableLength() {
        int value = 0;
        for (int i = 0; i < 4; i++) {
            byte next = bytes.get();
            value = value << 7 | (next & 0x7F);
            if (next >= 0) {
                return value;
            }
        }
        // Longer than the format allows: nothing after it can be trusted.
        throw new BufferUnderflowException();
    }
}

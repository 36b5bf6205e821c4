package io.sideband.midi;

import io.sideband.control.Controls;
import io.sideband.control.Tuning;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Obeys universal SysEx: the MIDI Tuning Standard, and master volume and tuning. Every device number is ours. Only
 * real-time messages retune the notes that sound. Checksums are not checked: makers disagree on what they cover.
 */
final class UniversalMessages {
    private static final int NON_REAL_TIME = 0x7E;
    private static final int REAL_TIME = 0x7F;

    // The two bytes after the device number.
    private static final int MASTER_VOLUME = 0x0401;
    private static final int MASTER_FINE_TUNING = 0x0403;
    private static final int MASTER_COARSE_TUNING = 0x0404;
    private static final int TUNING_REQUEST = 0x0800;
    private static final int TUNING_DUMP = 0x0801;
    private static final int NOTE_TUNING = 0x0802;
    private static final int TUNING_REQUEST_IN_BANK = 0x0803;
    private static final int TUNING_DUMP_IN_BANK = 0x0804;
    private static final int OCTAVE_DUMP = 0x0805;
    private static final int FINE_OCTAVE_DUMP = 0x0806;
    private static final int NOTE_TUNING_IN_BANK = 0x0807;
    private static final int OCTAVE_TUNING = 0x0808;
    private static final int FINE_OCTAVE_TUNING = 0x0809;

    /** Where the data start, after F0, the kind, the device and those two bytes. */
    private static final int DATA = 5;

    // Bytes in the number of a tuning program.
    private static final int PROGRAM = 1;
    private static final int BANK_AND_PROGRAM = 2;

    private static final int NAME_LENGTH = 16;
    private static final int CHANNEL_MASK_LENGTH = 3;
    private static final int ALL_CHANNELS = 0xFFFF;
    private static final int PITCH_LENGTH = 3;
    private static final int UNITS_PER_SEMITONE = 1 << 14;
    private static final int UNCHANGED = (1 << 21) - 1;

    private final Port port;

    UniversalMessages(Port port) {
        this.port = port;
    }

    void obey(byte[] message) {
        if (message.length <= DATA + 1 || (message[1] != NON_REAL_TIME && message[1] != REAL_TIME)) {
            return;
        }
        switch (kind(message)) {
            case TUNING_REQUEST -> reply(message, PROGRAM, TUNING_DUMP);
            case TUNING_REQUEST_IN_BANK -> reply(message, BANK_AND_PROGRAM, TUNING_DUMP_IN_BANK);
            case TUNING_DUMP -> storeDump(message, PROGRAM);
            case TUNING_DUMP_IN_BANK -> storeDump(message, BANK_AND_PROGRAM);
            case NOTE_TUNING -> tuneKeys(message, PROGRAM);
            case NOTE_TUNING_IN_BANK -> tuneKeys(message, BANK_AND_PROGRAM);
            case OCTAVE_DUMP -> storeOctave(message, 1);
            case FINE_OCTAVE_DUMP -> storeOctave(message, 2);
            case OCTAVE_TUNING -> tuneChannels(message, 1);
            case FINE_OCTAVE_TUNING -> tuneChannels(message, 2);
            default -> setMaster(message);
        }
    }

    /** Returns the messages that bring MIDI's master volume and tuning from rest to a gain and these semitones. */
    static List<byte[]> masterLevels(double gain, double fineTuning, int coarseTuning) {
        List<byte[]> messages = new ArrayList<>();
        if (gain != 1) {
            messages.add(master(MASTER_VOLUME, Controllers.volumeOf(gain)));
        }
        if (fineTuning != 0) {
            int value = (int) Math.round((fineTuning + 1) * Controllers.CENTRE);
            messages.add(master(MASTER_FINE_TUNING, Math.max(0, Math.min(2 * Controllers.CENTRE - 1, value))));
        }
        if (coarseTuning != 0) {
            messages.add(master(MASTER_COARSE_TUNING, (coarseTuning + 64) << 7));
        }
        return messages;
    }

    private static byte[] master(int kind, int value) {
        return new byte[] {
            (byte) 0xF0,
            REAL_TIME,
            0x7F,
            (byte) (kind >> 8),
            (byte) kind,
            (byte) (value & 0x7F),
            (byte) (value >> 7),
            (byte) 0xF7
        };
    }

    private void setMaster(byte[] message) {
        if (message[1] != REAL_TIME || message.length != DATA + 3) {
            return;
        }
        int value = message[DATA + 1] << 7 | message[DATA];
        switch (kind(message)) {
            case MASTER_VOLUME -> port.setMasterGain(Controllers.loudness(value));
            case MASTER_FINE_TUNING -> port.masterFineTuning = (double) value / Controllers.CENTRE - 1;
            case MASTER_COARSE_TUNING -> port.masterCoarseTuning = message[DATA + 1] - 64;
            default -> {
                return;
            }
        }
        port.sendAllExpression();
    }

    private void storeDump(byte[] message, int numberBytes) {
        int start = DATA + numberBytes + NAME_LENGTH;
        if (start + PITCH_LENGTH * Tuning.KEYS < message.length) {
            Tuning before = port.tunings.program(number(message, numberBytes));
            store(
                    message,
                    numberBytes,
                    Tuning.of(key -> pitch(message, start + PITCH_LENGTH * key, before.pitch(key))));
        }
    }

    private void tuneKeys(byte[] message, int numberBytes) {
        int start = DATA + numberBytes + 1;
        if (start + 1 + PITCH_LENGTH < message.length) {
            double[] pitches = new double[Tuning.KEYS];
            Arrays.setAll(pitches, port.tunings.program(number(message, numberBytes))::pitch);
            for (int at = start; at + 1 + PITCH_LENGTH < message.length; at += 1 + PITCH_LENGTH) {
                pitches[message[at]] = pitch(message, at + 1, pitches[message[at]]);
            }
            store(message, numberBytes, Tuning.of(key -> pitches[key]));
        }
    }

    private void storeOctave(byte[] message, int bytesEach) {
        int start = DATA + BANK_AND_PROGRAM + NAME_LENGTH;
        if (start + Tunings.OCTAVE * bytesEach < message.length) {
            store(message, BANK_AND_PROGRAM, Tuning.of(key -> key + offset(message, start, key, bytesEach)));
        }
    }

    /** What a player sends to all channels becomes the player's tuning. */
    private void tuneChannels(byte[] message, int bytesEach) {
        int start = DATA + CHANNEL_MASK_LENGTH;
        if (start + Tunings.OCTAVE * bytesEach >= message.length) {
            return;
        }
        int channels = number(message, CHANNEL_MASK_LENGTH) & ALL_CHANNELS;
        boolean atOnce = message[1] == REAL_TIME;
        if (channels == ALL_CHANNELS && port.originOfMidi() != Port.Origin.SONG) {
            port.tunings.setPlayerTuning(Tuning.of(key -> key + offset(message, start, key, bytesEach)), atOnce);
            return;
        }
        for (int part = 0; part < Controls.PARTS; part++) {
            if (hearsAny(part, channels)) {
                Arrays.setAll(port.part(part).tuning.scale, key -> offset(message, start, key, bytesEach));
                port.tunings.send(part, atOnce);
            }
        }
    }

    private boolean hearsAny(int part, int channels) {
        return IntStream.range(0, Controls.PARTS)
                .anyMatch(channel -> (channels >> channel & 1) != 0 && port.router.hears(part, channel));
    }

    private void store(byte[] message, int numberBytes, Tuning tuning) {
        port.tunings.store(number(message, numberBytes), tuning, port.originOfMidi(), message[1] == REAL_TIME);
    }

    private void reply(byte[] request, int numberBytes, int kind) {
        if (DATA + numberBytes >= request.length) {
            return;
        }
        Tuning tuning = port.tunings.program(number(request, numberBytes));
        int start = DATA + numberBytes + NAME_LENGTH;
        byte[] dump = Arrays.copyOf(
                new byte[] {(byte) 0xF0, NON_REAL_TIME, 0, (byte) (kind >> 8), (byte) (kind & 0x7F)},
                start + PITCH_LENGTH * Tuning.KEYS + 2);
        System.arraycopy(request, DATA, dump, DATA, numberBytes);
        byte[] name = "Sideband        ".getBytes(StandardCharsets.US_ASCII);
        System.arraycopy(name, 0, dump, DATA + numberBytes, NAME_LENGTH);
        for (int key = 0; key < Tuning.KEYS; key++) {
            double pitch = tuning.pitch(key);
            long units = Double.isNaN(pitch)
                    ? UNCHANGED
                    : Math.max(0, Math.min(UNCHANGED - 1, Math.round(pitch * UNITS_PER_SEMITONE)));
            for (int i = 0; i < PITCH_LENGTH; i++) {
                dump[start + PITCH_LENGTH * key + i] = (byte) ((units >> (7 * (PITCH_LENGTH - 1 - i))) & 0x7F);
            }
        }
        for (int i = 1; i < dump.length - 2; i++) {
            dump[dump.length - 2] ^= dump[i];
        }
        dump[dump.length - 1] = (byte) 0xF7;
        port.announce(listener -> listener.replied(dump.clone()));
    }

    /** Twelve offsets start at C: in cents in one byte, or within ±1 semitone in two. Returns a key's, in semitones. */
    private static double offset(byte[] message, int start, int key, int bytesEach) {
        int at = start + key % Tunings.OCTAVE * bytesEach;
        return bytesEach == 1
                ? (message[at] - 64) / 100.0
                : (double) (message[at] << 7 | message[at + 1]) / Controllers.CENTRE - 1;
    }

    private static double pitch(byte[] message, int at, double present) {
        int units = message[at] << 14 | message[at + 1] << 7 | message[at + 2];
        return units == UNCHANGED ? present : (double) units / UNITS_PER_SEMITONE;
    }

    /** Returns the number in the first bytes of the data. */
    private static int number(byte[] message, int bytes) {
        int number = 0;
        for (int i = 0; i < bytes; i++) {
            number = number << 7 | message[DATA + i];
        }
        return number;
    }

    private static int kind(byte[] message) {
        return message[3] << 8 | message[4];
    }
}

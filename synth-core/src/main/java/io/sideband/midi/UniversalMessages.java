package io.sideband.midi;

import io.sideband.control.Tuning;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Obeys universal SysEx: the MIDI Tuning Standard, master volume and tuning, and General MIDI's reset. Every device
 * number is ours. There is one tuning, so tuning programs, banks and channel masks all lead to it.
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
    private static final int TUNING_DUMP_IN_BANK = 0x0804;
    private static final int NOTE_TUNING_IN_BANK = 0x0807;
    private static final int OCTAVE_TUNING = 0x0808;
    private static final int FINE_OCTAVE_TUNING = 0x0809;
    private static final int GENERAL_MIDI_ON = 0x0901;
    private static final int GENERAL_MIDI_2_ON = 0x0903;

    /** Where the data start, after F0, the kind, the device and those two bytes. */
    private static final int DATA = 5;

    private static final int NAME_LENGTH = 16;
    private static final int CHANNEL_MASK_LENGTH = 3;
    private static final int PITCH_LENGTH = 3;
    private static final int UNITS_PER_SEMITONE = 1 << 14;
    private static final int UNCHANGED = (1 << 21) - 1;

    private final MidiMapper mapper;
    private double gain = 1;
    private double fineSemitones;
    private int coarseSemitones;

    UniversalMessages(MidiMapper mapper) {
        this.mapper = mapper;
    }

    private static boolean isGeneralMidiOn(byte[] message) {
        return message.length > DATA
                && message[1] == NON_REAL_TIME
                && (number(message) == GENERAL_MIDI_ON || number(message) == GENERAL_MIDI_2_ON);
    }

    void obey(byte[] message) {
        if (message.length <= DATA || (message[1] != NON_REAL_TIME && message[1] != REAL_TIME)) {
            return;
        }
        for (int i = 1; i < message.length - 1; i++) {
            if (message[i] < 0) {
                return;
            }
        }
        if (isGeneralMidiOn(message)) {
            mapper.reset();
        }
        switch (number(message)) {
            case TUNING_REQUEST -> replyWithTuning(message[DATA] & 0x7F);
            case TUNING_DUMP -> tuneAll(message, DATA + 1 + NAME_LENGTH);
            case TUNING_DUMP_IN_BANK -> tuneAll(message, DATA + 2 + NAME_LENGTH);
            case NOTE_TUNING -> tuneKeys(message, DATA + 2);
            case NOTE_TUNING_IN_BANK -> tuneKeys(message, DATA + 3);
            case OCTAVE_TUNING -> tuneOctave(message, 1);
            case FINE_OCTAVE_TUNING -> tuneOctave(message, 2);
            default -> setMaster(message);
        }
    }

    void resetMaster() {
        gain = 1;
        fineSemitones = 0;
        coarseSemitones = 0;
        mapper.setMaster(gain, 0);
    }

    private void setMaster(byte[] message) {
        if (message[1] != REAL_TIME || message.length != DATA + 3) {
            return;
        }
        int value = message[DATA + 1] << 7 | message[DATA];
        switch (number(message)) {
            case MASTER_VOLUME -> gain = Controllers.loudness(value);
            case MASTER_FINE_TUNING -> fineSemitones = (double) value / Controllers.CENTRE - 1;
            case MASTER_COARSE_TUNING -> coarseSemitones = message[DATA + 1] - 64;
            default -> {
                return;
            }
        }
        mapper.setMaster(gain, coarseSemitones + fineSemitones);
    }

    /** The checksum is not checked: makers disagree on what it covers. */
    private void tuneAll(byte[] message, int start) {
        if (start + PITCH_LENGTH * Tuning.KEYS < message.length) {
            Tuning before = mapper.tuning();
            mapper.setTuning(Tuning.of(key -> pitch(message, start + PITCH_LENGTH * key, before.pitch(key))));
        }
    }

    private void tuneKeys(byte[] message, int start) {
        double[] pitches = new double[Tuning.KEYS];
        Arrays.setAll(pitches, mapper.tuning()::pitch);
        for (int at = start; at + 1 + PITCH_LENGTH < message.length; at += 1 + PITCH_LENGTH) {
            pitches[message[at]] = pitch(message, at + 1, pitches[message[at]]);
        }
        mapper.setTuning(Tuning.of(key -> pitches[key]));
    }

    /** Twelve offsets from equal temperament, starting at C: in cents in one byte, or within ±1 semitone in two. */
    private void tuneOctave(byte[] message, int bytesEach) {
        int start = DATA + CHANNEL_MASK_LENGTH;
        if (start + 12 * bytesEach < message.length) {
            mapper.setTuning(Tuning.of(key -> {
                int at = start + key % 12 * bytesEach;
                return bytesEach == 1
                        ? key + (message[at] - 64) / 100.0
                        : key + (double) (message[at] << 7 | message[at + 1]) / Controllers.CENTRE - 1;
            }));
        }
    }

    private void replyWithTuning(int program) {
        int start = DATA + 1 + NAME_LENGTH;
        byte[] dump = Arrays.copyOf(
                new byte[] {(byte) 0xF0, NON_REAL_TIME, 0, TUNING_DUMP >> 8, TUNING_DUMP & 0x7F, (byte) program},
                start + PITCH_LENGTH * Tuning.KEYS + 2);
        System.arraycopy("Sideband        ".getBytes(StandardCharsets.US_ASCII), 0, dump, DATA + 1, NAME_LENGTH);
        for (int key = 0; key < Tuning.KEYS; key++) {
            double pitch = mapper.tuning().pitch(key);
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
        mapper.announce(listener -> listener.replied(dump.clone()));
    }

    private static double pitch(byte[] message, int at, double present) {
        int units = message[at] << 14 | message[at + 1] << 7 | message[at + 2];
        return units == UNCHANGED ? present : (double) units / UNITS_PER_SEMITONE;
    }

    private static int number(byte[] message) {
        return message[3] << 8 | message[4];
    }
}

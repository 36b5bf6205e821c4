package io.sideband.format.fouroperator;

import io.sideband.format.input.Bytes;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;

/** The 64 bytes of an FB-01 or CX5M voice, converted by way of the DX21's terms. */
public final class Fb01Voice {
    public static final int LENGTH = 64;

    private static final int NAME_LENGTH = 7;
    private static final int SEMITONES_PER_OCTAVE = 12;

    private final byte[] data;
    private final Losses losses;
    private final FourOperatorVoice voice;

    private Fb01Voice(byte[] data, Losses losses) {
        this.data = data;
        this.losses = losses;
        voice = new FourOperatorVoice(Bytes.name(data, 0, NAME_LENGTH), LevelLaw.CX5);
    }

    public static Patch convert(byte[] data, Losses losses) {
        return new Fb01Voice(data, losses).convert();
    }

    /** Returns whether bytes with no header could be a voice: named, with an operator on and levels in range. */
    public static boolean isPlausible(byte[] data) {
        int high = data[11];
        for (int i = 0; i < NAME_LENGTH; i++) {
            high |= data[i];
        }
        for (int operator = 1; operator <= FourOperatorVoice.OPERATORS; operator++) {
            high |= data[start(operator)];
        }
        return high >= 0
                && Bytes.printable(data, 0, NAME_LENGTH) == NAME_LENGTH
                && data[11] != 0
                && (data[11] & 7) == 0;
    }

    private Patch convert() {
        readVoice();
        for (int operator = 1; operator <= FourOperatorVoice.OPERATORS; operator++) {
            readOperator(operator);
        }
        double lfoHertz = 48 * Math.pow(2, (bits(8, 7, 0) - 250) / 16.0);
        Patch patch = ToSixOperators.convert(voice, losses)
                .with(Parameter.LFO_SPEED, FourOperatorScales.DX7_LFO_HZ.inverse(lfoHertz));
        FourOperatorRouting routing = FourOperatorRouting.ALL.get(voice.get(FourOperatorField.ALGORITHM));
        for (int operator = 1; operator <= FourOperatorVoice.OPERATORS; operator++) {
            patch = withScaling(patch, routing.dx7Operator(operator), start(operator));
            if (bits(start(operator) + 5, 6, 5) > 0) {
                losses.add("velocity's effect on attack dropped", routing.dx7Operator(operator));
            }
        }
        return patch;
    }

    private void readVoice() {
        voice.set(FourOperatorField.LFO_AMPLITUDE_DEPTH, bits(9, 6, 0) * 99 / 127);
        voice.set(FourOperatorField.LFO_SYNC, bits(10, 7, 7));
        voice.set(FourOperatorField.LFO_PITCH_DEPTH, bits(10, 6, 0) * 99 / 127);
        voice.set(FourOperatorField.FEEDBACK, bits(12, 5, 3));
        voice.set(FourOperatorField.ALGORITHM, bits(12, 2, 0));
        voice.set(FourOperatorField.PITCH_SENSITIVITY, bits(13, 6, 4));
        voice.set(FourOperatorField.AMPLITUDE_SENSITIVITY, bits(13, 1, 0));
        voice.set(FourOperatorField.LFO_WAVE, bits(14, 6, 5));
        voice.set(FourOperatorField.MONO, bits(58, 7, 7));
        voice.set(FourOperatorField.PORTAMENTO_TIME, (bits(58, 6, 0) * 99 + 126) / 127);
        voice.set(FourOperatorField.BEND_RANGE, Math.min(bits(59, 3, 0), FourOperatorField.BEND_RANGE.maximum));
        int transpose = data[15] + Parameter.TRANSPOSE.initial();
        while (transpose < 0 || transpose > Parameter.TRANSPOSE.maximum()) {
            transpose += transpose < 0 ? SEMITONES_PER_OCTAVE : -SEMITONES_PER_OCTAVE;
            losses.add("transposition brought within two octaves");
        }
        voice.set(FourOperatorField.TRANSPOSE, transpose);
    }

    private void readOperator(int operator) {
        int start = start(operator);
        // Sources disagree on the order of these switches; this is the order in which the operators are stored.
        boolean enabled = bits(11, 7 - operator, 7 - operator) == 1;
        int attenuation = bits(start, 6, 0) + bits(start + 2, 3, 0);
        voice.set(operator, FourOperatorField.OUTPUT_LEVEL, enabled ? Math.max(0, 127 - attenuation) : 0);
        voice.set(operator, FourOperatorField.VELOCITY_SENSITIVITY, bits(start + 1, 6, 4));
        int detune = bits(start + 3, 5, 4);
        voice.set(operator, FourOperatorField.DETUNE, 3 + (bits(start + 3, 6, 6) == 1 ? -detune : detune));
        voice.set(
                operator,
                FourOperatorField.FREQUENCY,
                FourOperatorScales.frequency(bits(start + 3, 3, 0), bits(start + 6, 7, 6)));
        voice.set(operator, FourOperatorField.RATE_SCALING, bits(start + 4, 7, 6));
        voice.set(operator, FourOperatorField.ATTACK_RATE, bits(start + 4, 4, 0));
        voice.set(operator, FourOperatorField.TREMOLO_ENABLED, bits(start + 5, 7, 7));
        voice.set(operator, FourOperatorField.DECAY_1_RATE, bits(start + 5, 4, 0));
        voice.set(operator, FourOperatorField.DECAY_2_RATE, bits(start + 6, 4, 0));
        voice.set(operator, FourOperatorField.DECAY_LEVEL, 15 - bits(start + 7, 7, 4));
        voice.set(operator, FourOperatorField.RELEASE_RATE, bits(start + 7, 3, 0));
    }

    /** Unlike the DX21, the FB-01 has all four of the DX7's curves. The factors for depth are DXconvert's. */
    private Patch withScaling(Patch patch, int dx7Operator, int start) {
        boolean rising = bits(start + 1, 7, 7) == 1;
        boolean exponential = bits(start + 3, 7, 7) == 1;
        int depth = (int) Math.round(bits(start + 2, 7, 4) * (exponential ? 5 : 0.7));
        int falling = exponential ? 1 : 0;
        return patch.with(dx7Operator, Parameter.RIGHT_CURVE, rising ? 3 - falling : falling)
                .with(dx7Operator, Parameter.RIGHT_DEPTH, depth);
    }

    /** Operators are stored from 4 down to 1. */
    private static int start(int operator) {
        return 16 + 8 * (FourOperatorVoice.OPERATORS - operator);
    }

    private int bits(int offset, int highest, int lowest) {
        return (data[offset] & ((2 << highest) - 1)) >> lowest;
    }
}

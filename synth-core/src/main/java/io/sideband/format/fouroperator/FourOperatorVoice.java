package io.sideband.format.fouroperator;

import io.sideband.format.input.Bytes;
import io.sideband.patch.Patch;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A four-operator voice in its own instrument's terms, on its way to or from a {@link Patch}. Operators are 1 to 4. */
public final class FourOperatorVoice {
    static final int OPERATORS = 4;
    public static final int SINGLE_FORMAT = 3;
    public static final int BANK_FORMAT = 4;
    static final int SINGLE_LENGTH = 93;
    static final int PACKED_LENGTH = 128;
    public static final int ADDITIONS_LENGTH = 23;

    /** The name of the message that a TX81Z sends before a single voice. */
    public static final String ADDITIONS_NAME = "LM  8976AE";

    /** The wheel's vibrato and the breath's pitch bias in a new voice. */
    static final int USUAL_DEPTH = 50;

    private static final int SINGLE_NAME = 77;
    private static final int PACKED_NAME = 57;
    private static final List<FourOperatorField> FIELDS = List.of(FourOperatorField.values());

    /** Dumps hold the operators in the order 4, 2, 3, 1. */
    private static final int[] SLOT_OF_OPERATOR = {0, 3, 1, 2, 0};

    final String name;

    /** What the output levels mean. */
    final LevelLaw scale;

    private final int[][] values = new int[FIELDS.size()][OPERATORS];
    private boolean repaired;

    FourOperatorVoice(String name, LevelLaw scale) {
        this.name = name;
        this.scale = scale;
    }

    /** Reads a single voice, with the TX81Z's additions at their own offset unless that is negative. */
    public static FourOperatorVoice readSingle(byte[] data, int offset, int additions) {
        FourOperatorVoice voice =
                new FourOperatorVoice(Bytes.name(data, offset + SINGLE_NAME, Patch.NAME_LENGTH), LevelLaw.DX21);
        for (FourOperatorField field : FIELDS) {
            int start = field.isTx81z() ? additions : offset;
            for (int slot = 0; start >= 0 && slot < field.slots(); slot++) {
                voice.store(field, slot, data[start + field.singleByte(slot)] & 0x7F);
            }
        }
        return voice;
    }

    /** Reads a bank's voice. The bits that are masked off belong to later models. */
    public static FourOperatorVoice readPacked(byte[] data, int offset) {
        FourOperatorVoice voice =
                new FourOperatorVoice(Bytes.name(data, offset + PACKED_NAME, Patch.NAME_LENGTH), LevelLaw.DX21);
        for (FourOperatorField field : FIELDS) {
            for (int slot = 0; slot < field.slots(); slot++) {
                voice.store(
                        field, slot, (data[offset + field.packedByte(slot)] >> field.packedShift) & field.packedMask());
            }
        }
        return voice;
    }

    public byte[] single() {
        return unpacked(false, named(SINGLE_LENGTH, SINGLE_NAME), 0);
    }

    /** Returns the data of the TX81Z's additions to a single voice, with their name. */
    public byte[] additions() {
        byte[] named = ADDITIONS_NAME.getBytes(StandardCharsets.US_ASCII);
        return unpacked(true, Arrays.copyOf(named, named.length + ADDITIONS_LENGTH), named.length);
    }

    public boolean needsTx81z() {
        return FIELDS.stream()
                .filter(FourOperatorField::isTx81z)
                .flatMapToInt(field -> Arrays.stream(values[field.ordinal()]))
                .anyMatch(value -> value != 0);
    }

    /** Returns whether the wheel, breath or foot does other than in a new voice, or in one that leaves them at 0. */
    public boolean hasControllerDepths() {
        return Stream.of(FourOperatorField.WHEEL_PITCH, FourOperatorField.BREATH_PITCH_BIAS)
                        .anyMatch(field -> get(field) != 0 && get(field) != USUAL_DEPTH)
                || Stream.of(
                                FourOperatorField.WHEEL_AMPLITUDE,
                                FourOperatorField.BREATH_PITCH,
                                FourOperatorField.BREATH_AMPLITUDE,
                                FourOperatorField.BREATH_BIAS,
                                FourOperatorField.FOOT_PITCH,
                                FourOperatorField.FOOT_AMPLITUDE)
                        .anyMatch(field -> get(field) != 0);
    }

    public byte[] packed() {
        byte[] data = named(PACKED_LENGTH, PACKED_NAME);
        for (FourOperatorField field : FIELDS) {
            for (int slot = 0; slot < field.slots(); slot++) {
                data[field.packedByte(slot)] |= (byte) (values[field.ordinal()][slot] << field.packedShift);
            }
        }
        return data;
    }

    int get(FourOperatorField field) {
        return values[field.ordinal()][0];
    }

    int get(int operator, FourOperatorField field) {
        return values[field.ordinal()][SLOT_OF_OPERATOR[operator]];
    }

    void set(FourOperatorField field, int value) {
        values[field.ordinal()][0] = value;
    }

    void set(int operator, FourOperatorField field, int value) {
        values[field.ordinal()][SLOT_OF_OPERATOR[operator]] = value;
    }

    /** Returns whether reading had to bring a value into range. */
    boolean wasRepaired() {
        return repaired;
    }

    private void store(FourOperatorField field, int slot, int value) {
        repaired |= value > field.maximum;
        values[field.ordinal()][slot] = Math.min(value, field.maximum);
    }

    private byte[] unpacked(boolean tx81z, byte[] data, int offset) {
        for (FourOperatorField field : FIELDS) {
            for (int slot = 0; field.isTx81z() == tx81z && slot < field.slots(); slot++) {
                data[offset + field.singleByte(slot)] = (byte) values[field.ordinal()][slot];
            }
        }
        return data;
    }

    private byte[] named(int length, int nameOffset) {
        byte[] data = new byte[length];
        System.arraycopy(name.getBytes(StandardCharsets.US_ASCII), 0, data, nameOffset, Patch.NAME_LENGTH);
        return data;
    }
}

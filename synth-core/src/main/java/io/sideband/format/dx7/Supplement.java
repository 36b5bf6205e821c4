package io.sideband.format.dx7;

import io.sideband.patch.Extra;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.util.ArrayList;
import java.util.List;

/**
 * What a DX7II, DX7s or TX802 keeps beside a DX7's voice, as bytes: 49 for a single voice (ACED), or packed into 35 in a
 * bank (AMEM). The layouts are those of Yamaha's MIDI format for the TX802.
 */
public enum Supplement {
    SINGLE(5, 49),
    PACKED(6, 35);

    /** Where a value lies in each form, by byte and lowest bit. */
    private record Place(int singleByte, int singleShift, int packedByte, int packedShift, int maximum) {}

    private record Field(Extra extra, Place place) {}

    private static final int DX7_DEEPEST = Parameter.AMPLITUDE_SENSITIVITY.maximum();
    private static final List<Field> FIELDS = fields();

    private final int format;
    private final int length;

    Supplement(int format, int length) {
        this.format = format;
        this.length = length;
    }

    /** Returns the format byte of its dump. */
    public int format() {
        return format;
    }

    public int length() {
        return length;
    }

    /** Returns the patch with these values, brought into range. Sensitivities and scaling are left as they are. */
    public Patch withValues(Patch patch, byte[] data, int offset) {
        Patch changed = patch;
        for (Field field : FIELDS) {
            changed = changed.withExtra(field.extra(), inRange(field.place(), data, offset));
        }
        return changed;
    }

    public boolean isOutOfRange(byte[] data, int offset) {
        return FIELDS.stream()
                .anyMatch(field ->
                        get(field.place(), data, offset) > field.extra().maximum());
    }

    /** Returns the patch with these amplitude sensitivities in place of its own. */
    public Patch withSensitivities(Patch patch, byte[] data, int offset) {
        Patch changed = patch;
        for (int operator = 1; operator <= Patch.OPERATORS; operator++) {
            int value = inRange(sensitivity(operator), data, offset);
            changed = changed.with(operator, Parameter.AMPLITUDE_SENSITIVITY, Math.min(value, DX7_DEEPEST))
                    .withExtra(operator, Extra.DEEPER_SENSITIVITY, Math.max(0, value - DX7_DEEPEST));
        }
        return changed;
    }

    /** Yamaha's voices repeat each sensitivity, held to 3; some editors keep its two low bits instead. */
    public boolean agreesWith(Patch patch, byte[] data, int offset) {
        for (int operator = 1; operator <= Patch.OPERATORS; operator++) {
            int value = inRange(sensitivity(operator), data, offset);
            int own = patch.operator(operator).get(Parameter.AMPLITUDE_SENSITIVITY);
            if (own != Math.min(value, DX7_DEEPEST) && own != (value & DX7_DEEPEST)) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether an operator is switched to its table of fractional scaling. */
    public boolean usesScaling(int operator, byte[] data, int offset) {
        return get(scalingSwitch(operator), data, offset) == 1;
    }

    public byte[] write(Patch patch) {
        byte[] data = new byte[length];
        for (Field field : FIELDS) {
            put(field.place(), data, patch.extra(field.extra()));
        }
        for (int operator = 1; operator <= Patch.OPERATORS; operator++) {
            put(sensitivity(operator), data, patch.operator(operator).amplitudeSensitivity());
            put(
                    scalingSwitch(operator),
                    data,
                    patch.operator(operator).scaling().isPresent() ? 1 : 0);
        }
        return data;
    }

    private int inRange(Place place, byte[] data, int offset) {
        return Math.min(get(place, data, offset), place.maximum());
    }

    private int get(Place place, byte[] data, int offset) {
        int mask = 2 * Integer.highestOneBit(place.maximum()) - 1;
        if (this == PACKED) {
            return data[offset + place.packedByte()] >> place.packedShift() & mask;
        }
        // Only switches share a byte here; any other value may be above its range.
        return data[offset + place.singleByte()] >> place.singleShift() & (mask == 1 ? 1 : 0x7F);
    }

    private void put(Place place, byte[] data, int value) {
        data[this == PACKED ? place.packedByte() : place.singleByte()] |=
                (byte) (value << (this == PACKED ? place.packedShift() : place.singleShift()));
    }

    private static Place scalingSwitch(int operator) {
        int slot = Patch.OPERATORS - operator;
        return new Place(slot, 0, 0, slot, 1);
    }

    private static Place sensitivity(int operator) {
        int slot = Patch.OPERATORS - operator;
        return new Place(6 + slot, 0, 1 + slot / 2, 3 * (slot % 2), 7);
    }

    private static List<Field> fields() {
        List<Field> fields = new ArrayList<>(List.of(
                field(Extra.PITCH_RANGE, 12, 4, 0),
                field(Extra.LFO_PER_NOTE, 13, 4, 2),
                field(Extra.PITCH_VELOCITY, 14, 4, 3),
                field(Extra.MONO, 15, 5, 0),
                new Field(Extra.UNISON, new Place(15, 1, 5, 1, 1)),
                field(Extra.BEND_RANGE, 16, 5, 2),
                field(Extra.BEND_STEP, 17, 6, 0),
                field(Extra.BEND_MODE, 18, 6, 4),
                field(Extra.RANDOM_PITCH, 19, 4, 4),
                field(Extra.PORTAMENTO_MODE, 20, 7, 0),
                field(Extra.PORTAMENTO_STEP, 21, 7, 1),
                field(Extra.PORTAMENTO_TIME, 22, 8, 0),
                field(Extra.PITCH_RATE_SCALING, 38, 24, 0),
                field(Extra.UNISON_DETUNE, 47, 34, 0)));
        addRun(fields, Extra.WHEEL_PITCH, Extra.AFTERTOUCH_BEND, 23, 9);
        addRun(fields, Extra.FOOT_2_PITCH, Extra.CONTROLLER_VOLUME, 39, 26);
        return List.copyOf(fields);
    }

    /** The controllers' depths have a byte each, in the order of the table of extras. */
    private static void addRun(List<Field> fields, Extra first, Extra last, int singleByte, int packedByte) {
        for (int i = 0; i <= last.ordinal() - first.ordinal(); i++) {
            fields.add(field(Extra.values()[first.ordinal() + i], singleByte + i, packedByte + i, 0));
        }
    }

    private static Field field(Extra extra, int singleByte, int packedByte, int packedShift) {
        return new Field(extra, new Place(singleByte, 0, packedByte, packedShift, extra.maximum()));
    }
}

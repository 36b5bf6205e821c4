package io.sideband.format;

import io.sideband.patch.Address;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.nio.charset.StandardCharsets;

/** One DX7 voice as bytes: 155 of them in a single-voice dump, or packed into 128 in a bank. */
final class VoiceBytes {
    static final int SINGLE_LENGTH = 155;
    static final int PACKED_LENGTH = 128;

    private VoiceBytes() {}

    /** Reads any 155 bytes, bringing what is out of range into it. */
    static Patch readSingle(byte[] data, int offset) {
        int[] values = new int[Address.all().size()];
        for (int number = 0; number < values.length; number++) {
            values[number] = data[offset + number] & 0x7F;
        }
        return repaired(values, name(data, offset + SINGLE_LENGTH));
    }

    /** Reads any 128 bytes, masking unused bits and bringing what is out of range into it. */
    static Patch readPacked(byte[] data, int offset) {
        int[] values = new int[Address.all().size()];
        for (Address address : Address.all()) {
            values[address.number()] = packedValue(data, offset, address);
        }
        return repaired(values, name(data, offset + PACKED_LENGTH));
    }

    /** Returns a field as it is stored, which may be above its range. */
    static int packedValue(byte[] data, int offset, Address address) {
        int maximum = address.parameter().maximum();
        // The transpose has a whole byte to itself, like the 0-99 values.
        int mask = address.parameter() == Parameter.TRANSPOSE ? 0x7F : 2 * Integer.highestOneBit(maximum) - 1;
        return (data[offset + address.packedByte()] >> address.packedShift()) & mask;
    }

    static byte[] single(Patch patch) {
        byte[] data = named(patch, SINGLE_LENGTH);
        for (Address address : Address.all()) {
            data[address.number()] = (byte) patch.get(address);
        }
        return data;
    }

    static byte[] packed(Patch patch) {
        byte[] data = named(patch, PACKED_LENGTH);
        for (Address address : Address.all()) {
            data[address.packedByte()] |= (byte) (patch.get(address) << address.packedShift());
        }
        return data;
    }

    private static byte[] named(Patch patch, int length) {
        byte[] data = new byte[length];
        byte[] name = patch.storedName().getBytes(StandardCharsets.US_ASCII);
        System.arraycopy(name, 0, data, length - name.length, name.length);
        return data;
    }

    private static String name(byte[] data, int end) {
        char[] codes = new char[Patch.NAME_LENGTH];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = (char) (data[end - codes.length + i] & 0x7F);
        }
        return new String(codes);
    }

    private static Patch repaired(int[] values, String name) {
        for (int operator = 1; operator <= Patch.OPERATORS; operator++) {
            carryFine(values, operator);
        }
        return Patch.of(name, address -> inRange(address.parameter(), values[address.number()]));
    }

    /** The firmware follows its formula past fine 99. A higher coarse setting gives the same frequency. */
    private static void carryFine(int[] values, int operator) {
        int fine = new Address(operator, Parameter.FINE).number();
        int coarse = new Address(operator, Parameter.COARSE).number();
        if (values[fine] <= Parameter.FINE.maximum()) {
            return;
        }
        boolean fixed = values[new Address(operator, Parameter.FIXED).number()] != 0;
        if (fixed && values[coarse] % 4 < 3) {
            values[coarse]++;
            values[fine] -= 100;
        } else if (!fixed && 2 * values[coarse] <= Parameter.COARSE.maximum()) {
            values[coarse] = Math.max(1, 2 * values[coarse]);
            values[fine] = (values[fine] - 100) / 2;
        }
    }

    /** Quirk: the firmware plays an envelope level of 127 as 0, but a rate of 127 as 99. */
    private static int inRange(Parameter parameter, int value) {
        return switch (parameter) {
            case LEVEL_1, LEVEL_2, LEVEL_3, LEVEL_4 -> value == 127 ? 0 : Math.min(value, parameter.maximum());
            default -> Math.min(value, parameter.maximum());
        };
    }
}

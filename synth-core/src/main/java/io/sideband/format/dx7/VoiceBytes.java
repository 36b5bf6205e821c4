package io.sideband.format.dx7;

import io.sideband.format.input.Bytes;
import io.sideband.patch.Address;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** One DX7 voice as bytes: 155 of them in a single-voice dump, or packed into 128 in a bank. The name comes last. */
public final class VoiceBytes {
    public static final VoiceBytes SINGLE = new VoiceBytes(155);
    public static final VoiceBytes PACKED = new VoiceBytes(128);

    private final int length;

    // Where each value lies, indexed by parameter number.
    private final int[] bytes;
    private final int[] shifts;
    private final int[] masks;
    private final int[] maxima;

    /** For each byte, the bits that some value uses. */
    private final int[] usedBits;

    private VoiceBytes(int length) {
        this.length = length;
        boolean packed = length == 128;
        List<Address> addresses = Address.all();
        bytes = new int[addresses.size()];
        shifts = new int[addresses.size()];
        masks = new int[addresses.size()];
        maxima = new int[addresses.size()];
        usedBits = new int[length];
        for (Address address : addresses) {
            int number = address.number();
            maxima[number] = address.parameter().maximum();
            bytes[number] = packed ? address.packedByte() : number;
            shifts[number] = packed ? address.packedShift() : 0;
            // The transpose has a whole byte to itself, like the 0-99 values.
            boolean wholeByte = !packed || address.parameter() == Parameter.TRANSPOSE;
            masks[number] = wholeByte ? 0x7F : 2 * Integer.highestOneBit(maxima[number]) - 1;
            usedBits[bytes[number]] |= masks[number] << shifts[number];
        }
        for (int i = nameOffset(); i < length; i++) {
            usedBits[i] = 0x7F;
        }
    }

    public int length() {
        return length;
    }

    public int nameOffset() {
        return length - Patch.NAME_LENGTH;
    }

    /** Reads any bytes, masking unused bits and bringing what is out of range into it. */
    public Patch read(byte[] data, int offset) {
        int[] values = new int[bytes.length];
        for (int number = 0; number < values.length; number++) {
            values[number] = stored(data, offset, number);
        }
        for (int operator = 1; operator <= Patch.OPERATORS; operator++) {
            carryFine(values, operator);
        }
        return Patch.of(
                Bytes.name(data, offset + nameOffset(), Patch.NAME_LENGTH),
                address -> inRange(address.parameter(), values[address.number()]));
    }

    public byte[] write(Patch patch) {
        byte[] data = new byte[length];
        for (Address address : Address.all()) {
            data[bytes[address.number()]] |= (byte) (patch.get(address) << shifts[address.number()]);
        }
        byte[] name = patch.storedName().getBytes(StandardCharsets.US_ASCII);
        System.arraycopy(name, 0, data, nameOffset(), name.length);
        return data;
    }

    /** Returns a parameter as it is stored, which may be above its range. */
    int stored(byte[] data, int offset, int number) {
        return (data[offset + bytes[number]] >> shifts[number]) & masks[number];
    }

    public int valuesOutOfRange(byte[] data, int offset) {
        int count = 0;
        for (int number = 0; number < bytes.length; number++) {
            count += stored(data, offset, number) > maxima[number] ? 1 : 0;
        }
        return count;
    }

    /** Counts the bytes in which one of the given bits is set though no value uses it. */
    public int bytesWithStrayBits(byte[] data, int offset, int bits) {
        int count = 0;
        for (int i = 0; i < length; i++) {
            count += (data[offset + i] & bits & ~usedBits[i]) != 0 ? 1 : 0;
        }
        return count;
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

package io.sideband.format.dx7;

import io.sideband.patch.FractionalScaling;
import io.sideband.patch.Patch;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A DX7II voice's fractional scaling as a block of a dump: a name, and then for operators 6 to 1 an offset and 40 levels.
 * Each value is two characters, hexadecimal 30 plus its high and its low half.
 */
public final class ScalingBytes {
    public static final String SINGLE_NAME = "LM  FKSYE ";
    public static final String BANK_NAME = "LM  FKSYC ";

    private static final int OPERATOR_LENGTH = 2 * (1 + FractionalScaling.GROUPS);
    private static final int ZERO = 0x30;

    /** With the name. */
    public static final int LENGTH = SINGLE_NAME.length() + Patch.OPERATORS * OPERATOR_LENGTH;

    private ScalingBytes() {}

    /** Reads an operator's table from the block whose name is at this offset. */
    public static FractionalScaling read(int operator, byte[] data, int offset) {
        int start = offset + SINGLE_NAME.length() + (Patch.OPERATORS - operator) * OPERATOR_LENGTH;
        List<Integer> values = IntStream.rangeClosed(0, FractionalScaling.GROUPS)
                .mapToObj(i -> (data[start + 2 * i] & 0x0F) << 4 | (data[start + 2 * i + 1] & 0x0F))
                .toList();
        return new FractionalScaling(values.get(0).byteValue(), values.subList(1, values.size()));
    }

    /** Operators with no table get zeros, which the instrument does not use. */
    public static byte[] write(String name, Patch patch) {
        ByteArrayOutputStream block = new ByteArrayOutputStream();
        block.writeBytes(name.getBytes(StandardCharsets.US_ASCII));
        for (int operator = Patch.OPERATORS; operator >= 1; operator--) {
            int[] values = new int[1 + FractionalScaling.GROUPS];
            patch.operator(operator).scaling().ifPresent(scaling -> {
                values[0] = scaling.offset();
                for (int group = 0; group < FractionalScaling.GROUPS; group++) {
                    values[1 + group] = scaling.attenuations().get(group);
                }
            });
            for (int value : values) {
                block.write(ZERO + (value >> 4 & 0x0F));
                block.write(ZERO + (value & 0x0F));
            }
        }
        return block.toByteArray();
    }
}

package io.sideband.match.recording.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;

/** The encodings in which every sample stands by itself. */
enum Pcm {
    SIGNED,
    UNSIGNED,
    FLOAT,
    /** The telephone's two, of ITU-T G.711: a sign, three bits of exponent and four of mantissa. */
    A_LAW,
    MU_LAW;

    private static final int SAMPLES_AT_ONCE = 4096;

    /** Reads up to a length in bytes, with so many to a sample. */
    void read(Input input, long length, int size, ByteOrder order, Mixdown mix) throws IOException {
        if (size < 1 || size > Long.BYTES || (this == FLOAT && size % Float.BYTES != 0)) {
            throw new UnsupportedSound(" with samples of " + size * Byte.SIZE + " bits");
        }
        InputStream in = input.stream();
        byte[] bytes = new byte[SAMPLES_AT_ONCE * size];
        for (long left = Math.min(length, input.size()); left > 0 && !mix.isFull(); left -= bytes.length) {
            int count = in.readNBytes(bytes, 0, (int) Math.min(left, bytes.length));
            for (int at = 0; at + size <= count; at += size) {
                long bits = 0;
                for (int i = 0; i < size; i++) {
                    bits = bits << Byte.SIZE | (bytes[at + (order == ByteOrder.BIG_ENDIAN ? i : size - 1 - i)] & 0xFF);
                }
                mix.add(sample(bits, size));
            }
        }
    }

    private float sample(long bits, int size) {
        long atTop = bits << (Long.SIZE - size * Byte.SIZE);
        return switch (this) {
            case SIGNED -> (float) atTop * 0x1p-63f;
            case UNSIGNED -> (float) (atTop ^ Long.MIN_VALUE) * 0x1p-63f;
            case FLOAT ->
                size == Float.BYTES ? Float.intBitsToFloat((int) bits) : (float) Double.longBitsToDouble(bits);
            case A_LAW -> aLaw((int) bits ^ 0x55);
            case MU_LAW -> muLaw((int) ~bits);
        };
    }

    private static float aLaw(int code) {
        int exponent = code >> 4 & 7;
        int steps = 2 * (code & 15) + 1;
        int magnitude = exponent == 0 ? steps : (steps + 32) << (exponent - 1);
        return ((code & 0x80) == 0 ? -magnitude : magnitude) * 0x1p-12f;
    }

    private static float muLaw(int code) {
        int magnitude = ((2 * (code & 15) + 33) << (code >> 4 & 7)) - 33;
        return ((code & 0x80) == 0 ? magnitude : -magnitude) * 0x1p-13f;
    }
}

package io.sideband.match.recording.files;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** Reads a FLAC stream bit by bit, highest first, and keeps the CRC of the bytes that it has taken. */
final class FlacBits {
    /** x¹⁶ + x¹⁵ + x² + 1. */
    private static final int POLYNOMIAL = 0x1_8005;

    private final InputStream in;
    private long waiting;
    private int count;
    private int crc;

    FlacBits(InputStream in) {
        this.in = in;
    }

    /** Reads up to 56 bits. */
    long unsigned(int bits) throws IOException {
        while (count < bits) {
            int next = in.read();
            if (next < 0) {
                throw new EOFException();
            }
            waiting = waiting << Byte.SIZE | next;
            count += Byte.SIZE;
            crc ^= next << Byte.SIZE;
            for (int i = 0; i < Byte.SIZE; i++) {
                crc = crc << 1 ^ (crc >> 15) * POLYNOMIAL;
            }
        }
        count -= bits;
        return waiting >> count & ((1L << bits) - 1);
    }

    /** Reads up to 31 bits. */
    int field(int bits) throws IOException {
        return (int) unsigned(bits);
    }

    long signed(int bits) throws IOException {
        return unsigned(bits) << (Long.SIZE - bits) >> (Long.SIZE - bits);
    }

    /** Returns the number of zeros before the next one. */
    int unary() throws IOException {
        int zeros = 0;
        while (unsigned(1) == 0) {
            zeros++;
        }
        return zeros;
    }

    /** Reads the CRC that ends a frame, and returns whether it is that of the bytes since the last. */
    boolean endsWhole() throws IOException {
        count = 0;
        unsigned(Short.SIZE);
        return crc == 0;
    }
}

package io.sideband.format.input;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;

/** Looks at bytes of unknown length and origin without ever running off their end. */
public final class Bytes {
    private Bytes() {}

    /** Returns the byte as 0 to 255, or -1 outside the data. */
    public static int at(byte[] data, int index) {
        return index >= 0 && index < data.length ? data[index] & 0xFF : -1;
    }

    /** Returns whether the bytes at an offset are these Latin-1 characters. */
    public static boolean has(byte[] data, int offset, String codes) {
        for (int i = 0; i < codes.length(); i++) {
            if (at(data, offset + i) != codes.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Returns a big-endian 32-bit number, or a negative one if it is cut off. */
    public static int bigEndian(byte[] data, int offset) {
        return offset + 4 <= data.length ? ByteBuffer.wrap(data).getInt(offset) : -1;
    }

    /** Returns a name of 7-bit codes. */
    public static String name(byte[] data, int offset, int length) {
        byte[] codes = new byte[length];
        for (int i = 0; i < length; i++) {
            codes[i] = (byte) (data[offset + i] & 0x7F);
        }
        return new String(codes, StandardCharsets.US_ASCII);
    }

    /** Returns how many of these bytes are characters that a DX7 can show, bit 7 aside. */
    public static int printable(byte[] data, int offset, int length) {
        int count = 0;
        for (int i = offset; i < Math.min(data.length, offset + length); i++) {
            count += (data[i] & 0x7F) >= ' ' ? 1 : 0;
        }
        return count;
    }

    /** Decodes text saved as UTF-8, UTF-16 or Latin-1, with or without a byte-order mark. */
    public static String text(byte[] data) {
        String text;
        if (has(data, 0, "\377\376") || (at(data, 1) == 0 && at(data, 3) == 0)) {
            text = new String(data, StandardCharsets.UTF_16LE);
        } else if (has(data, 0, "\376\377") || (at(data, 0) == 0 && at(data, 2) == 0)) {
            text = new String(data, StandardCharsets.UTF_16BE);
        } else {
            try {
                text = StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(data))
                        .toString();
            } catch (CharacterCodingException legacy) {
                text = new String(data, StandardCharsets.ISO_8859_1);
            }
        }
        return text.replace("\uFEFF", "");
    }
}

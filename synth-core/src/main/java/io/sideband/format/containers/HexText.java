package io.sideband.format.containers;

import io.sideband.format.input.Bytes;
import io.sideband.format.input.Limits;
import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.StringTokenizer;

/** Bytes written out as text, as MIDI monitors save them: "F0 43", "f043", "0xF0, 0x43", "$F0" or "F0h". */
final class HexText {
    /** Room for 200 banks; anything longer is not worth decoding to find out. */
    private static final int MOST_BYTES = 4 * Limits.MEGABYTE;

    private HexText() {}

    /** Returns the bytes. Lines that hold anything else, such as titles, are left out if they are the lesser part. */
    static byte[] decode(byte[] data) {
        if (data.length > MOST_BYTES || !Signatures.isText(data)) {
            return new byte[0];
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int otherCharacters = 0;
        for (Iterator<String> lines = Bytes.text(data).lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            try {
                bytes.writeBytes(HexFormat.of().parseHex(digits(line)));
            } catch (IllegalArgumentException notHexadecimal) {
                otherCharacters += line.length();
            }
        }
        return otherCharacters <= 2 * bytes.size() ? bytes.toByteArray() : new byte[0];
    }

    private static String digits(String line) {
        StringBuilder digits = new StringBuilder();
        for (StringTokenizer words = new StringTokenizer(line, " \t,$\32"); words.hasMoreTokens(); ) {
            String word = words.nextToken();
            if (word.startsWith("#") || word.startsWith(";") || word.startsWith("//")) {
                break;
            }
            if (word.regionMatches(true, 0, "0x", 0, 2)) {
                word = word.substring(2);
            } else if (word.endsWith("h") || word.endsWith("H")) {
                word = word.substring(0, word.length() - 1);
            }
            // A word that ends in a colon is the line's address.
            digits.append(word.endsWith(":") ? "" : word.length() == 1 ? "0" + word : word);
        }
        return digits.toString();
    }
}

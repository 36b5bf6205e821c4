package io.sideband.format.containers;

import io.sideband.format.dx7.VoiceBytes;
import io.sideband.format.input.Bytes;
import io.sideband.patch.Patch;
import java.util.Arrays;

/** A library of Emagic's SoundDiver: one chunk for each entry. Windows versions write the chunks' tags backwards. */
final class SoundDiverReader {
    /** From the start of a chunk: its tag and size take 8 bytes, and the name's length is byte 13 of the rest. */
    private static final int NAME_LENGTH_OFFSET = 8 + 13;

    private static final String VOICE_MARK = "\3\201\31";

    private SoundDiverReader() {}

    static boolean matches(byte[] data) {
        return Bytes.has(data, 8, "SSLB") || Bytes.has(data, 8, "BLSS");
    }

    static void read(byte[] data, FoundPatches found) {
        // Searching for the tags, unlike following the sizes, survives a damaged chunk.
        for (int chunk = 0; chunk + NAME_LENGTH_OFFSET < data.length; chunk++) {
            if (Bytes.has(data, chunk, "LENT") || Bytes.has(data, chunk, "TNEL")) {
                chunk = readEntry(data, chunk + NAME_LENGTH_OFFSET + 1, found)
                        ? chunk + VoiceBytes.PACKED.length()
                        : chunk;
            }
        }
        if (found.hasPatches()) {
            found.count("SoundDiver library");
        } else {
            found.passedOver("SoundDiver entries for other instruments");
        }
    }

    private static boolean readEntry(byte[] data, int name, FoundPatches found) {
        int nameLength = Bytes.at(data, name - 1);
        if (!Bytes.has(data, name + nameLength, VOICE_MARK)) {
            return false;
        }
        int values = name + nameLength + VOICE_MARK.length();
        int valuesLength = VoiceBytes.PACKED.nameOffset();
        if (values + valuesLength > data.length) {
            found.warn("the last entry is cut short");
            return false;
        }
        byte[] voice = new byte[VoiceBytes.PACKED.length()];
        Arrays.fill(voice, (byte) ' ');
        System.arraycopy(data, values, voice, 0, valuesLength);
        System.arraycopy(data, name, voice, valuesLength, Math.min(nameLength, Patch.NAME_LENGTH));
        found.add(VoiceBytes.PACKED, voice, 0);
        return true;
    }
}

package io.sideband.match.recording.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;

/** Reads AIFF, and the kinds of AIFF-C in which every sample stands by itself. */
final class Aiff {
    /** Where AIFF-C names its encoding in the COMM chunk. */
    private static final int ENCODING_AT = 18;

    /** The SSND chunk opens with the samples' offset and a size of blocks. */
    private static final int SOUND_HEADER_BYTES = 8;

    private Aiff() {}

    static void read(Input file, Mixdown mix) throws IOException {
        Chunk common = Chunk.needed(file, ByteOrder.BIG_ENDIAN, "COMM");
        ByteBuffer format = common.fields();
        // An 80-bit float: a biased exponent, and 64 bits with the point after the first.
        double rate = Math.scalb((double) (format.getLong(10) >>> 1), format.getShort(8) - 16_383 - 62);
        mix.begin(rate, format.getShort(0));
        String encoding = file.text(8, 4).equals("AIFC") ? common.body().text(ENCODING_AT, 4) : "NONE";
        Chunk sound = Chunk.needed(file, ByteOrder.BIG_ENDIAN, "SSND");
        if (format.getInt(2) > 0) {
            mix.endAt(format.getInt(2));
        } else if (sound.length() == SOUND_HEADER_BYTES) {
            // The header was never finished.
            sound = new Chunk(sound.body().from(SOUND_HEADER_BYTES), 0, sound.order());
            readSamples(sound.body(), sound.soundLength(), encoding, format.getShort(6), mix);
            return;
        }
        long start = SOUND_HEADER_BYTES
                + Integer.toUnsignedLong(sound.body().bytes(0, Integer.BYTES).getInt());
        readSamples(sound.body().from(start), sound.soundLength() - start, encoding, format.getShort(6), mix);
        sound.checkWhole(mix);
    }

    private static void readSamples(Input samples, long length, String encoding, int bits, Mixdown mix)
            throws IOException {
        int size = (bits + 7) / Byte.SIZE;
        ByteOrder big = ByteOrder.BIG_ENDIAN;
        switch (encoding.toLowerCase(Locale.ROOT)) {
            case "none", "twos" -> Pcm.SIGNED.read(samples, length, size, big, mix);
            case "sowt" -> Pcm.SIGNED.read(samples, length, size, ByteOrder.LITTLE_ENDIAN, mix);
            case "in24" -> Pcm.SIGNED.read(samples, length, 3, big, mix);
            case "in32" -> Pcm.SIGNED.read(samples, length, Integer.BYTES, big, mix);
            case "raw " -> Pcm.UNSIGNED.read(samples, length, 1, big, mix);
            case "fl32" -> Pcm.FLOAT.read(samples, length, Float.BYTES, big, mix);
            case "fl64" -> Pcm.FLOAT.read(samples, length, Double.BYTES, big, mix);
            case "alaw" -> Pcm.A_LAW.read(samples, length, 1, big, mix);
            case "ulaw" -> Pcm.MU_LAW.read(samples, length, 1, big, mix);
            default -> throw new UnsupportedSound(" in the encoding '" + encoding.replaceAll("[^ -~]", "?") + "'");
        }
    }
}

package io.sideband.match.recording.files;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.UnsupportedAudioFileException;

/** Opens AIFF and AIFF-C. Java Sound's reader refuses the little-endian and floating-point kinds, which Macs write. */
final class Aiff {
    private static final int FORM_HEADER = 12;

    /** Of the COMM chunk: the bytes of plain AIFF, and with AIFF-C's name for the encoding. */
    private static final int PLAIN_LENGTH = 18;

    private static final int EXTENDED_LENGTH = 22;

    private Aiff() {}

    static AudioInputStream open(InputStream stream) throws IOException, UnsupportedAudioFileException {
        DataInputStream in = new DataInputStream(stream);
        in.skipNBytes(FORM_HEADER);
        ByteBuffer common = null;
        while (true) {
            String kind = new String(in.readNBytes(4), StandardCharsets.US_ASCII);
            long left = Integer.toUnsignedLong(in.readInt());
            if (kind.equals("SSND") && common != null) {
                long offset = Integer.toUnsignedLong(in.readInt());
                in.skipNBytes(Integer.BYTES + offset);
                return new AudioInputStream(in, format(common), Integer.toUnsignedLong(common.getInt(2)));
            }
            long padding = left % 2;
            if (kind.equals("COMM") && left >= PLAIN_LENGTH) {
                common = ByteBuffer.wrap(in.readNBytes((int) Math.min(left, EXTENDED_LENGTH)));
                left -= common.limit();
            }
            in.skipNBytes(left + padding);
        }
    }

    private static AudioFormat format(ByteBuffer common) throws UnsupportedAudioFileException {
        String encoding = common.limit() < EXTENDED_LENGTH
                ? "NONE"
                : StandardCharsets.US_ASCII
                        .decode(common.slice(PLAIN_LENGTH, 4))
                        .toString();
        boolean isFloat = encoding.matches("(?i)fl(32|64)");
        if (!isFloat && !encoding.matches("NONE|twos|sowt|in24|in32")) {
            throw new UnsupportedAudioFileException();
        }
        int channels = common.getShort(0);
        int bytes =
                isFloat ? Integer.parseInt(encoding.substring(2)) / Byte.SIZE : (common.getShort(6) + 7) / Byte.SIZE;
        // An 80-bit float: a biased exponent, and 64 bits with the point after the first.
        float rate = (float) Math.scalb((double) (common.getLong(10) >>> 1), common.getShort(8) - 16_383 - 62);
        return new AudioFormat(
                isFloat ? Encoding.PCM_FLOAT : Encoding.PCM_SIGNED,
                rate,
                bytes * Byte.SIZE,
                channels,
                bytes * channels,
                rate,
                !encoding.equals("sowt"));
    }
}

package io.sideband.match.recording.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Reads WAV. Its big-endian form (RIFX) and those for long files (RF64, BW64) differ in no other way that matters to
 * the first seconds.
 */
final class Wav {
    /** The encodings' numbers, from RFC 2361. */
    private static final int INTEGER = 1;

    private static final int MICROSOFT_ADPCM = 2;
    private static final int FLOAT = 3;
    private static final int A_LAW = 6;
    private static final int MU_LAW = 7;
    private static final int IMA_ADPCM = 0x11;
    private static final int MP3 = 0x55;
    private static final Map<Integer, String> OTHERS =
            Map.of(0x22, "TrueSpeech", 0x31, "GSM", 0x40, "G.721", 0x50, "MP2", 0x92, "AC-3", 0x2000, "AC-3");

    /** The true number then opens a GUID, further on in the format. */
    private static final int EXTENSIBLE = 0xFFFE;

    private Wav() {}

    static void read(Input file, Mixdown mix) throws IOException {
        ByteOrder order = file.text(0, 4).equals("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        ByteBuffer format = Chunk.needed(file, order, "fmt ").fields();
        int encoding = format.getChar(format.getChar(0) == EXTENSIBLE ? 24 : 0);
        int channels = format.getChar(2);
        int blockBytes = format.getChar(12);
        int bits = format.getChar(14);
        Chunk data = data(file, order);
        if (encoding == MP3) {
            Mp3.read(data.body(), data.soundLength(), mix);
            return;
        }
        mix.begin(format.getInt(4), channels);
        if (encoding == IMA_ADPCM || encoding == MICROSOFT_ADPCM) {
            if (bits != Adpcm.BITS) {
                throw new UnsupportedSound(" with ADPCM of " + bits + " bits");
            }
            Optional<Chunk> fact = Chunk.find(file, order, "fact");
            if (fact.isPresent() && fact.get().fields().getInt(0) > 0) {
                mix.endAt(fact.get().fields().getInt(0));
            }
            Adpcm adpcm = encoding == IMA_ADPCM ? new Adpcm.Ima(channels) : new Adpcm.Microsoft(channels, format);
            adpcm.read(data, blockBytes, mix);
        } else {
            // 20 or 24 bits may lie at the top of a larger sample.
            int size = Math.max((bits + 7) / Byte.SIZE, bits > 16 ? blockBytes / channels : 0);
            pcm(encoding, size).read(data.body(), data.soundLength(), size, order, mix);
        }
        data.checkWhole(mix);
    }

    private static Chunk data(Input file, ByteOrder order) throws IOException {
        Chunk data = Chunk.needed(file, order, "data");
        Optional<Chunk> longLengths = Chunk.find(file, order, "ds64");
        return longLengths.isPresent() && data.length() == 0xFFFF_FFFFL
                ? new Chunk(data.body(), Math.max(0, longLengths.get().fields().getLong(8)), order)
                : data;
    }

    private static Pcm pcm(int encoding, int size) throws UnsupportedSound {
        return switch (encoding) {
            case INTEGER -> size == 1 ? Pcm.UNSIGNED : Pcm.SIGNED;
            case FLOAT -> Pcm.FLOAT;
            case A_LAW -> Pcm.A_LAW;
            case MU_LAW -> Pcm.MU_LAW;
            default ->
                throw new UnsupportedSound(" in the encoding "
                        + OTHERS.getOrDefault(encoding, String.format(Locale.ROOT, "0x%04X", encoding)));
        };
    }
}

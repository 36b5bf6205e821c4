package io.sideband.match.recording.files;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Gets surround sound past a fault of JOrbis, which reads the numbers of coupled channels with a bit too few unless their
 * count is a power of two. It is therefore told of that many channels while it reads the setup header, and the header's
 * lists of channels are filled up to match. The fields are those of the Vorbis I specification, section 4.2.4.
 */
final class VorbisSetup {
    private static final int SUBMAP_NUMBER_BITS = 4;

    private final BitSet bits;
    private final int channels;
    private final List<Integer> endsOfLists = new ArrayList<>();
    private int at;

    private VorbisSetup(BitSet bits, int channels, int at) {
        this.bits = bits;
        this.channels = channels;
        this.at = at;
    }

    static int paddedChannels(int channels) {
        return Integer.highestOneBit(2 * channels - 1);
    }

    /** The mappings lie behind the codebooks, and are found as the first place from which the rest makes sense. */
    static byte[] padded(byte[] header, int channels) {
        BitSet bits = BitSet.valueOf(header);
        for (int start = 0; start < bits.length(); start++) {
            VorbisSetup setup = new VorbisSetup(bits, channels, start);
            if (setup.readsMappings() && setup.readsModes()) {
                return setup.withLongerLists();
            }
        }
        return header;
    }

    private boolean readsMappings() {
        int channelBits = Integer.numberOfTrailingZeros(paddedChannels(channels));
        for (int mappings = read(6) + 1; mappings > 0; mappings--) {
            if (read(16) != 0) {
                return false;
            }
            int submaps = read(1) == 0 ? 1 : read(4) + 1;
            int couplings = read(1) == 0 ? 0 : read(8) + 1;
            at += couplings * 2 * channelBits + 2;
            if (submaps > 1) {
                at += channels * SUBMAP_NUMBER_BITS;
                endsOfLists.add(at);
            }
            at += submaps * 3 * Byte.SIZE;
        }
        return true;
    }

    /** After them, the header ends with a one. */
    private boolean readsModes() {
        for (int modes = read(6) + 1; modes > 0; modes--) {
            at++;
            if (read(2 * 16) != 0) {
                return false;
            }
            at += Byte.SIZE;
        }
        return at == bits.length() - 1;
    }

    private byte[] withLongerLists() {
        int gap = (paddedChannels(channels) - channels) * SUBMAP_NUMBER_BITS;
        BitSet longer = new BitSet();
        for (int bit : bits.stream().toArray()) {
            longer.set(bit
                    + gap * (int) endsOfLists.stream().filter(end -> end <= bit).count());
        }
        return longer.toByteArray();
    }

    private int read(int count) {
        int value = 0;
        for (int bit = 0; bit < count; bit++) {
            value |= bits.get(at++) ? 1 << bit : 0;
        }
        return value;
    }
}

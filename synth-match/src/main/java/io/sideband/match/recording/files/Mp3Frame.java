package io.sideband.match.recording.files;

/**
 * What the first four bytes of an MP3 frame say (ISO/IEC 11172-3 and 13818-3).
 *
 * @param header those bytes
 */
record Mp3Frame(int header) {
    /** In kbit/s. The first stands for a free rate, which no header gives. */
    private static final int[] MPEG1_BIT_RATES = {0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320};

    private static final int[] MPEG2_BIT_RATES = {0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160};

    /** In Hz. MPEG-2 halves them, and MPEG-2.5 does so again. */
    private static final int[] MPEG1_RATES = {44_100, 48_000, 32_000};

    private static final int MPEG1 = 3;
    private static final int MPEG2 = 2;
    private static final int NO_VERSION = 1;

    /** Returns whether it has the sync, layer 3, and no value that is reserved. */
    boolean isValid() {
        return (header & 0xFFE6_0000) == 0xFFE2_0000
                && version() != NO_VERSION
                && field(12, 4) < MPEG1_BIT_RATES.length
                && field(10, 2) < MPEG1_RATES.length;
    }

    boolean hasFreeBitRate() {
        return field(12, 4) == 0;
    }

    boolean continues(Mp3Frame first) {
        return isValid() && !hasFreeBitRate() && rate() == first.rate() && channels() == first.channels();
    }

    int rate() {
        return MPEG1_RATES[field(10, 2)] / (version() == MPEG1 ? 1 : version() == MPEG2 ? 2 : 4);
    }

    int channels() {
        return field(6, 2) == 3 ? 1 : 2;
    }

    /** Returns the samples of each channel. */
    int samples() {
        return version() == MPEG1 ? 1152 : 576;
    }

    int bytes() {
        int bitRate = 1000 * (version() == MPEG1 ? MPEG1_BIT_RATES : MPEG2_BIT_RATES)[field(12, 4)];
        return samples() / Byte.SIZE * bitRate / rate() + field(9, 1);
    }

    /** Returns the length of the header and the side information. */
    int headBytes() {
        return 4 + (version() == MPEG1 ? (channels() == 1 ? 17 : 32) : (channels() == 1 ? 9 : 17));
    }

    private int version() {
        return field(19, 2);
    }

    private int field(int lowestBit, int bits) {
        return header >> lowestBit & ((1 << bits) - 1);
    }
}

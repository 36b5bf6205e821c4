package io.sideband.format.sysex;

/**
 * A message that holds voices, or something for each of another message's voices.
 *
 * @param start the offset of the message
 * @param half the DX7II's bank select that was in force: 0 for voices 1 to 32, 1 for 33 to 64, or {@link #NO_HALF}
 * @param first for voices the index of the first patch, and otherwise the offset of the first record
 * @param count the whole voices or records
 */
public record Block(Content content, boolean isBank, int device, int half, int start, int first, int count) {
    public static final int NO_HALF = -1;

    public enum Content {
        DX7_VOICES,
        CONVERTED_VOICES,
        SUPPLEMENTS,
        SCALINGS
    }

    public boolean holdsVoices() {
        return content == Content.DX7_VOICES || content == Content.CONVERTED_VOICES;
    }
}

package io.sideband.patch;

import java.util.List;

/**
 * A DX7II operator's level across the keyboard, which takes the place of its output level and its curves. Immutable.
 *
 * @param offset −128 to 127, by which all levels are louder
 * @param attenuations 40 of 0 to 255, in steps of 0.376 dB, each for three keys and the lowest keys first
 */
public record FractionalScaling(int offset, List<Integer> attenuations) {
    /** Groups of three keys. */
    public static final int GROUPS = 40;

    /** The attenuation that is silence. */
    public static final int SILENT = 255;

    /** Copies the list, and refuses what is out of range. */
    public FractionalScaling {
        attenuations = List.copyOf(attenuations);
        if (offset < Byte.MIN_VALUE || offset > Byte.MAX_VALUE) {
            throw new IllegalArgumentException("the offset must be from -128 to 127, not " + offset);
        }
        if (attenuations.size() != GROUPS || attenuations.stream().anyMatch(each -> each < 0 || each > SILENT)) {
            throw new IllegalArgumentException("fractional scaling needs 40 attenuations from 0 to 255");
        }
    }

    /** Returns the attenuation of a MIDI note, 0 to 255. That the offset is subtracted is a guess. */
    public int attenuation(int note) {
        int group = Math.max(0, Math.min(GROUPS - 1, Math.floorDiv(note - 1, 3) - 3));
        return Math.max(0, Math.min(SILENT, attenuations.get(group) - offset));
    }
}

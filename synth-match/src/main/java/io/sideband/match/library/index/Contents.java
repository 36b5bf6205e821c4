package io.sideband.match.library.index;

import java.util.List;

/**
 * What the files hold. A slot is one patch in one place; slots share their names and sounds. Never changed once built.
 *
 * @param refusals for each file, why it gave no patches, or an empty text
 * @param places in the order of their files
 * @param slots in the order of their places, {@link #SLOT_LENGTH} numbers each: place, index in the file, name and sound
 */
@SuppressWarnings("ArrayRecordComponent")
public record Contents(
        List<SourceFile> files,
        List<String> refusals,
        List<Place> places,
        List<Name> names,
        int[] slots,
        Sounds sounds) {
    static final int SLOT_LENGTH = 4;

    public static final Contents EMPTY = new ContentsBuilder().build();

    /**
     * A file, or a member of a zip.
     *
     * @param label the file's, and then the member's path
     * @param words the label as {@code Text.words}
     * @param mentions as {@code Vocabulary.mentions}
     * @param categories a bit for each that the label suggests
     */
    public record Place(int file, String label, String words, long mentions, int categories) {}

    /** A patch's name as it is stored, with its words and their mentions. */
    public record Name(String stored, String words, long mentions) {}

    public int slotCount() {
        return slots.length / SLOT_LENGTH;
    }

    public int placeOf(int slot) {
        return slots[slot * SLOT_LENGTH];
    }

    public int indexInFile(int slot) {
        return slots[slot * SLOT_LENGTH + 1];
    }

    public int nameOf(int slot) {
        return slots[slot * SLOT_LENGTH + 2];
    }

    public int soundOf(int slot) {
        return slots[slot * SLOT_LENGTH + 3];
    }
}

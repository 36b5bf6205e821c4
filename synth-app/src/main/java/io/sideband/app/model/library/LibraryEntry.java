package io.sideband.app.model.library;

import io.sideband.patch.Patch;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One sound in the library, however many copies of it there are.
 *
 * @param names all the names that its copies have, in lower case, each followed by a line break
 * @param file where the first copy lies, or null if no file holds it
 * @param index of that copy among the file's patches
 * @param place that file or its zip member, or a word for where the sound is kept, for display
 */
public record LibraryEntry(
        Patch patch, String names, @Nullable Path file, int index, String place, int copies) {
    private static final Comparator<LibraryEntry> BY_NAME = Comparator.comparing(
                    (LibraryEntry entry) -> !Character.isLetter(entry.names.charAt(0)))
            .thenComparing(LibraryEntry::names);

    static LibraryEntry of(Patch patch, @Nullable Path file, int index, String place) {
        return new LibraryEntry(patch, patch.name().strip().toLowerCase(Locale.ROOT) + "\n", file, index, place, 1);
    }

    /** Returns what patches that differ only in name have in common. */
    static Patch soundOf(Patch patch) {
        return patch.withName("");
    }

    /** Adds this to entries that are keyed by their sound. */
    void foldInto(Map<Patch, LibraryEntry> sounds) {
        sounds.merge(soundOf(patch), this, LibraryEntry::joined);
    }

    /** Sorts by name, with those that begin with a letter first. */
    static List<LibraryEntry> sorted(Collection<LibraryEntry> entries) {
        return entries.stream().sorted(BY_NAME).toList();
    }

    boolean matches(List<String> words) {
        for (int i = 0; i < words.size(); i++) {
            if (!names.contains(words.get(i))) {
                return false;
            }
        }
        return true;
    }

    private LibraryEntry joined(LibraryEntry copy) {
        String all = names.contains(copy.names) ? names : names + copy.names;
        return new LibraryEntry(patch, all, file, index, place, copies + copy.copies);
    }
}

package io.sideband.match;

import io.sideband.match.library.words.VocabularyFile;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The kind of instrument that a patch is. */
public enum Category {
    PIANO,
    ELECTRIC_PIANO,
    ORGAN,
    /** With the clavinet. */
    HARPSICHORD,
    /** With other plucked strings. */
    GUITAR,
    BASS,
    STRINGS,
    BRASS,
    WIND,
    MALLET,
    BELL,
    DRUM,
    VOICE,
    PAD,
    LEAD,
    EFFECT;

    /** Returns the name for people and files, such as "electric piano". It never changes. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Returns the category with this label or a usual other name, such as "EP" or "drums". */
    public static Optional<Category> named(String name) {
        return VocabularyFile.labelOf(name)
                .flatMap(label -> Arrays.stream(values())
                        .filter(category -> category.label().equals(label))
                        .findFirst());
    }
}

package io.sideband.match;

import io.sideband.patch.Patch;
import org.jspecify.annotations.Nullable;

/** What to look for in a {@link PatchLibrary}. Immutable. */
public final class Query {
    /** Every sound, the most widely copied first. */
    public static final Query ALL = new Query("", null, "", null, null, true);

    final String words;
    final @Nullable Category category;
    final String folder;
    final @Nullable Patch patch;
    final @Nullable Recording recording;
    final boolean folds;

    private Query(
            String words,
            @Nullable Category category,
            String folder,
            @Nullable Patch patch,
            @Nullable Recording recording,
            boolean folds) {
        this.words = words;
        this.category = category;
        this.folder = folder;
        this.patch = patch;
        this.recording = recording;
        this.folds = folds;
    }

    /** Returns a copy that asks for words: of names, files, folders, categories, instruments or {@link Trait}s. */
    public Query withWords(String newWords) {
        return new Query(newWords, category, folder, patch, recording, folds);
    }

    /** Returns a copy that asks for one category, or for any if it is null. */
    public Query withCategory(@Nullable Category newCategory) {
        return new Query(words, newCategory, folder, patch, recording, folds);
    }

    /** Returns a copy that looks in one of {@link PatchLibrary#places} or a folder of them, or anywhere if it is empty. */
    public Query withFolder(String newFolder) {
        return new Query(words, category, newFolder, patch, recording, folds);
    }

    /** Returns a copy that ranks by likeness to a patch, which need not be in the library. */
    public Query like(Patch model) {
        return new Query(words, category, folder, model, null, folds);
    }

    /** Returns a copy that ranks by likeness to a recording's first note. */
    public Query like(Recording model) {
        return new Query(words, category, folder, null, model, folds);
    }

    /** Returns a copy that gives near-duplicates rows of their own. */
    public Query unfolded() {
        return new Query(words, category, folder, patch, recording, false);
    }
}

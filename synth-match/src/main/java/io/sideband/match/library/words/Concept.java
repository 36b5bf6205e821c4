package io.sideband.match.library.words;

import io.sideband.match.Category;
import io.sideband.match.Trait;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that people have words for: a category, an instrument within one, or a trait.
 *
 * @param number its place in the {@link Vocabulary}
 * @param isWholeCategory whether it is the category itself
 * @param words what people search for it by, without spaces
 * @param spellings how names have it, as terms for {@link Text#end}
 */
public record Concept(
        int number,
        @Nullable Category category,
        boolean isWholeCategory,
        @Nullable Trait trait,
        List<String> words,
        List<String> spellings) {}

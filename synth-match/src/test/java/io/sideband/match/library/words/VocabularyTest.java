package io.sideband.match.library.words;

import static org.assertj.core.api.Assertions.assertThat;

import io.sideband.match.Category;
import io.sideband.match.Trait;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VocabularyTest {
    @ParameterizedTest
    @CsvSource({
        "E.PIANO 1, [ELECTRIC_PIANO]",
        "RhodesPno, [ELECTRIC_PIANO]",
        "FINE PIANO, [PIANO]",
        "BASSOON, [WIND]",
        "BASS DRUM, [DRUM]",
        "SYNBASS 2, [BASS]",
        "HARPSICH 1, [HARPSICHORD]",
        "CLAVES, [DRUM]",
        "STEEL DRUM, [MALLET]",
        "Flöte, [WIND]",
        "BRASS+STRG, '[STRINGS, BRASS]'",
        "DEEP STEP, []"
    })
    void namesSayTheirCategories(String name, String expected) {
        int bits = Vocabulary.categories(Vocabulary.mentions(Text.words(name)));
        assertThat(Arrays.stream(Category.values())
                        .filter(category -> (bits >> category.ordinal() & 1) == 1)
                        .toList())
                .hasToString(expected);
    }

    @Test
    void everyLabelIsAWordAndEveryLineHasAMeaning() {
        for (Category category : Category.values()) {
            assertThat(Category.named(category.label())).contains(category);
        }
        for (Trait trait : Trait.values()) {
            assertThat(Term.of(trait.label()).get(0).concept().trait()).isEqualTo(trait);
        }
        assertThat(Vocabulary.concepts())
                .hasSizeLessThan(255)
                .allMatch(concept -> (concept.category() == null) != (concept.trait() == null));
    }

    @Property(seed = "1", tries = 300)
    void anySearchFitsItsOwnText(@ForAll String search) {
        assertThat(Term.of(search)).allMatch(term -> term.fit(Text.words(search)) == Term.Fit.WHOLE);
    }
}

package io.sideband.match;

import static io.sideband.match.Tones.builtIn;
import static io.sideband.match.Tones.names;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sideband.format.BuiltInBank;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatchLibraryTest {
    @TempDir
    static Path cache;

    private static PatchLibrary builtIn;

    @BeforeAll
    static void listen() {
        builtIn = Tones.library(cache, Map.of("own", BuiltInBank.get().patches()));
    }

    /** The network has not learnt the built-in patches. Guessing would be right for two of the 32. */
    @Test
    void theSoundAloneTellsCategoriesFarBetterThanChance() {
        List<Patch> nameless = BuiltInBank.get().patches().stream()
                .map(patch -> patch.withName("X"))
                .toList();
        Map<Integer, Category> named =
                builtIn.find(Query.ALL.unfolded()).stream().collect(Collectors.toMap(Hit::number, Hit::category));
        assertThat(Tones.library(cache, Map.of("x", nameless)).find(Query.ALL.unfolded()))
                .filteredOn(hit -> hit.category() == named.get(hit.number()))
                .hasSizeGreaterThan(12);
    }

    @ParameterizedTest
    @CsvSource({"electric piano", "EP", "e.piano", "rhodes", "rhoeds", "tine", "eletric piano", "electric pia"})
    void synonymsAndSlipsFindAnElectricPiano(String words) {
        assertThat(names(builtIn.find(Query.ALL.withWords(words))))
                .contains("Tine Piano")
                .doesNotContain("Flute");
    }

    @ParameterizedTest
    @CsvSource({
        "glassy, Glass Pad, ''",
        "fingered basses, FingerBass, ''",
        "the sound of a harp, Harp, ''",
        "DX7 flute, Flute, ''",
        "polyphonic brass, Poly Brass, ''",
        "xyzzy choir, Choir, xyzzy",
        "bright marimba, Marimba, bright",
        "flude, Flute, flude",
        "nylom guitar, Nylon Gtr, nylom",
        "jass organ, Jazz Organ, jass",
        "celesta, Music Box, celesta",
        "organ choir, Choir, organ"
    })
    void aSearchDoesItsBestAndSaysWhatItMissed(String words, String name, String unmet) {
        SearchResult result = builtIn.search(Query.ALL.withWords(words));
        assertThat(names(result.hits())).contains(name).hasSizeLessThan(4);
        assertThat(String.join(" ", result.unmetWords())).isEqualTo(unmet);
        assertThat(builtIn.find(Query.ALL.withWords(words)).isEmpty()).isEqualTo(!unmet.isEmpty());
    }

    @Test
    void anUnknownWordAloneIsNearToNothingUnlessACategoryIsAskedFor() {
        Query unknown = Query.ALL.withWords("xyzzy");
        assertThat(builtIn.search(unknown).hits()).isEmpty();
        assertThat(names(builtIn.search(unknown.withCategory(Category.VOICE)).hits()))
                .containsExactly("Choir");
    }

    @Test
    void aTraitThatNothingHasRanksByNearness() {
        Patch sine = Patch.initial().withName("one");
        Patch brighter = sine.with(2, Parameter.OUTPUT_LEVEL, 70).withName("two");
        SearchResult result = Tones.library(cache, Map.of("x", List.of(sine, brighter)))
                .search(Query.ALL.withWords("bright").unfolded());
        assertThat(names(result.hits())).containsExactly("two", "one");
        assertThat(result.shortfall()).contains("none fits \"bright\"");
    }

    @Test
    void plainWordsFilterBySound() {
        assertThat(names(builtIn.find(Query.ALL.withWords("plucked"))))
                .contains("Marimba", "Harp")
                .doesNotContain("Jazz Organ", "Strings");
        assertThat(names(builtIn.find(Query.ALL.withWords("sustained"))))
                .contains("Jazz Organ", "Strings")
                .doesNotContain("Marimba", "Harp");
        assertThat(Tones.library(cache, Map.of("x", List.of(Patch.initial())))
                        .find(Query.ALL)
                        .get(0)
                        .traits())
                .containsExactly(Trait.DARK, Trait.SOFT, Trait.SUSTAINED, Trait.PURE);
    }

    @Test
    void copiesRankFirstEditsFoldAndUselessPatchesComeLast() {
        Patch slap = builtIn("Slap Bass");
        Random random = new Random(1);
        Patch garbage = Patch.of("BASS 9", at -> random.nextInt(at.parameter().maximum() + 1));
        Patch silent = Patch.initial().with(1, Parameter.OUTPUT_LEVEL, 0).withName("BASS 0");
        Patch edit = slap.with(Parameter.LFO_DELAY, 1).withName("Slap 2");
        List<Patch> everywhere = List.of(garbage, silent, slap);
        PatchLibrary library = Tones.library(
                cache, Map.of("a", List.of(builtIn("Synth Bass"), edit), "b", everywhere, "c", everywhere));
        List<Hit> hits = library.find(Query.ALL);
        assertThat(names(hits)).containsExactly("Slap Bass", "Synth Bass", "BASS 9", "BASS 0");
        assertThat(hits).extracting(Hit::isUseless).containsExactly(false, false, true, true);
        assertThat(hits.get(0).copies()).isEqualTo(2);
        assertThat(hits.get(0).variants()).extracting(Hit::patch).containsExactly(edit);
        assertThat(library.find(Query.ALL.unfolded())).hasSize(5);
        assertThat(names(library.find(Query.ALL.withFolder("a")))).containsExactlyInAnyOrder("Synth Bass", "Slap 2");
    }

    @Test
    void aNameOutweighsTheSoundAndACorrectionOutweighsBoth() {
        Patch patch = builtIn("Flute").withName("MY ORGAN");
        PatchLibrary library = Tones.library(cache, Map.of("Live set/Berlin", List.of(patch)));
        assertThat(library.count(Category.ORGAN)).isOne();
        assertThat(library.find(Query.ALL.withWords("berlin"))).hasSize(1);
        PatchLibrary corrected = library.withCorrections(Map.of(patch.withName("other"), Category.LEAD));
        assertThat(corrected.find(Query.ALL.withWords("lead"))).hasSize(1);
        assertThat(corrected.find(Query.ALL.withCategory(Category.ORGAN))).isEmpty();
        assertThat(corrected.withCorrections(Map.of()).count(Category.ORGAN)).isOne();
    }

    @Test
    void anEditedPatchIsMostLikeItsOrigin() {
        for (Patch patch : BuiltInBank.get().patches().subList(0, 8)) {
            Patch edited = patch.with(1, Parameter.DETUNE, 9).withName("");
            assertThat(builtIn.find(Query.ALL.like(edited)).get(0).patch()).isEqualTo(patch);
        }
    }

    @ParameterizedTest
    @CsvSource({"Marimba, 64", "Clarinet, 55", "Chimes, 62", "Jazz Organ, 48", "Cembalo, 76"})
    void aRecordingFindsItsPatchAtAnotherKeyAndLevelAfterNoise(String name, int key) {
        float[] samples = Tones.note(builtIn(name), key, 30_000);
        Random random = new Random(1);
        for (int i = 0; i < samples.length; i++) {
            samples[i] = 0.3f * samples[i] + 1e-4f * (float) random.nextGaussian();
        }
        assertThat(builtIn.find(Query.ALL.like(Recording.of(samples, Tones.RATE)))
                        .get(0)
                        .name())
                .isEqualTo(name);
    }

    @Test
    void matchingGainsEvenOutTheLevels() {
        Patch loud = Patch.initial().withName("loud");
        Patch quiet = loud.with(1, Parameter.OUTPUT_LEVEL, 79).withName("quiet");
        for (Hit hit : Tones.library(cache, Map.of("x", List.of(loud, quiet))).find(Query.ALL.unfolded())) {
            float[] note = Tones.note(hit.patch(), 60, 0);
            double power = IntStream.range(0, note.length)
                    .mapToDouble(i -> note[i] * note[i])
                    .average()
                    .orElseThrow();
            assertThat(10 * Math.log10(power) + hit.matchingGain()).isCloseTo(-22, within(1.0));
        }
    }
}

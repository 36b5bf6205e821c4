package io.sideband.match;

import static io.sideband.match.Notes.reed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sideband.control.SynthOptions;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordedNoteTest {
    @ParameterizedTest
    @CsvSource({"41.2, 28, 0.9", "220, 57, 0.4", "1760, 93, 1.5"})
    void keyAndReleaseAreFoundAfterNoiseAndUnderAnOffset(double hz, int key, double hold) {
        Random random = new Random(1);
        RecordedNote note = Notes.of(3, time -> reed(time - 0.7, hz, hold) + 0.003 * random.nextGaussian() + 0.05);
        assertThat(note.key()).isEqualTo(key);
        assertThat(note.holdSeconds()).isCloseTo(hold, within(0.03));
        assertThat(note.notices()).isEmpty();
    }

    @Test
    void aSlowSwellIsTakenFromItsStart() {
        RecordedNote note = Notes.of(2, time -> reed(time, 220, 1.5) * Math.pow(10, 5 * Math.min(0, time - 0.5)));
        assertThat(note.holdSeconds()).isCloseTo(1.5, within(0.03));
        assertThat(note.notices()).isEmpty();
    }

    @Test
    void aStruckNoteHasNoRelease() {
        assertThat(Notes.of(2, time -> reed(time, 440, 0.03)).holdSeconds()).isGreaterThan(0.4);
    }

    @Test
    void aNoteOutOfTuneIsBroughtIntoTune() {
        RecordedNote note = Notes.of(1.5, time -> reed(time, 440 * Math.pow(2, -0.35 / 12), 1));
        assertThat(note.key()).isEqualTo(69);
        assertThat(note.notices()).singleElement().asString().contains("-35 cents");
        RecordedNote again = RecordedNote.in(Recording.of(note.samples(), SynthOptions.DX7_RATE));
        assertThat(again.key()).isEqualTo(69);
        assertThat(again.notices()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"293.7, 0.6", "277.2, 0.6", "261.6, 0.4"})
    void ofAPhraseTheFirstNoteIsTaken(double secondHz, double firstHold) {
        RecordedNote note = Notes.of(2, time -> reed(time, 261.6, firstHold) + reed(time - 0.7, secondHz, 1));
        assertThat(note.key()).isEqualTo(60);
        assertThat(note.samples().length / SynthOptions.DX7_RATE).isBetween(0.6, 0.72);
        assertThat(note.notices()).singleElement().asString().contains("only the first");
    }

    @Test
    void noiseIsSaidToHaveNoPitch() {
        Random random = new Random(1);
        assertThat(Notes.of(1, time -> 0.2 * random.nextGaussian() * Math.exp(-8 * time))
                        .notices())
                .singleElement()
                .asString()
                .contains("no clear pitch");
    }
}

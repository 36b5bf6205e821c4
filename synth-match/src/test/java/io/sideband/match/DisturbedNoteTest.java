package io.sideband.match;

import static io.sideband.match.Notes.reed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sideband.control.SynthOptions;
import io.sideband.match.recording.files.Mono;
import io.sideband.match.recording.note.Note;
import io.sideband.match.recording.note.Take;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Notes among the other sounds of a real recording. */
class DisturbedNoteTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.4, 0.8, 1.6})
    void aClickBeforeWithinOrAfterTheNoteIsPassedOver(double at) {
        RecordedNote note = Notes.of(1.7, time -> 0.5 * reed(time - 0.5, 220, 0.6) + noise(time - at, 0.002));
        assertNote(note, 57, 0.6);
        assertThat(note.notices()).isEmpty();
    }

    @Test
    void aLouderThumpBeforeTheNoteIsPassedOver() {
        RecordedNote note = Notes.of(1.5, time -> ring(time - 0.1, 60, 0.08) + 0.5 * reed(time - 0.5, 330, 0.6));
        assertNote(note, 64, 0.6);
        assertThat(note.notices()).isEmpty();
    }

    @Test
    void aLongerNoiseBeforeTheNoteIsPassedOverWithANotice() {
        RecordedNote note = Notes.of(1.8, time -> 0.3 * noise(time - 0.1, 0.08) + reed(time - 0.8, 330, 0.6));
        assertNote(note, 64, 0.6);
        assertThat(note.notices()).singleElement().asString().contains("before 0.80 s");
    }

    @ParameterizedTest
    @CsvSource({"2960, 102", "523.3, 72"})
    void aThumpUnderTheNoteIsLeftOut(double hz, int key) {
        RecordedNote note = Notes.of(
                1.2, time -> 0.5 * ring(time, 31, 0.5) + 0.2 * ring(time, 84, 0.5) + 0.2 * ring(time, hz, 0.3));
        assertThat(note.key()).isEqualTo(key);
        assertThat(note.notices()).singleElement().asString().contains("thump");
    }

    @Test
    void aThumpDuringTheNoteDoesNotEndIt() {
        RecordedNote note = Notes.of(1.5, time -> reed(time, 784, 1) + ring(time - 0.5, 55, 0.04));
        assertNote(note, 79, 1);
        assertThat(note.notices()).singleElement().asString().contains("thump");
    }

    @Test
    void rumbleThatRisesAndFallsHidesNeitherStartNorRelease() {
        double[] rumbleHz = random.doubles(12, 20, 80).toArray();
        DoubleUnaryOperator rumble = time ->
                Arrays.stream(rumbleHz).map(hz -> ring(time + 1, hz, 99)).sum();
        RecordedNote note = Notes.of(2.4, time -> 0.5 * reed(time - 1, 440, 0.6) + 0.015 * rumble.applyAsDouble(time));
        assertNote(note, 69, 0.6);
        assertThat(note.notices()).last().asString().contains("rumble");
    }

    @Test
    void aBassWithATineKeepsItsKey() {
        RecordedNote note = Notes.of(1.2, time -> 0.5 * ring(time, 55, 0.5) + 0.1 * ring(time, 14 * 55, 0.5));
        assertThat(note.key()).isEqualTo(33);
        assertThat(note.notices()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"65.4, 36, 0.5", "880, 81, 0.5", "220, 57, 0"})
    void hissDecidesNeitherKeyNorRelease(double hz, int key, double start) {
        assertNote(Notes.of(2, time -> reed(time - start, hz, 0.7) + 0.02 * random.nextGaussian()), key, 0.7);
    }

    @Test
    void humIsNoFirstNote() {
        assertNote(Notes.of(1.8, time -> reed(time - 0.6, 440, 0.7) + 0.08 * reed(time + 1, 50, 9)), 69, 0.7);
    }

    @ParameterizedTest
    @CsvSource({"0.15, 0.1, 0.4", "0.04, 0.1, 0.4", "0.1, 0, 0.8"})
    void aSofterFirstNoteIsStillTheFirst(double gain, double start, double hold) {
        RecordedNote note = Notes.of(1.6, time -> gain * reed(time - start, 220, hold) + reed(time - 0.8, 293.7, 0.6));
        assertThat(note.key()).isEqualTo(57);
        assertThat(note.notices()).singleElement().asString().contains("only the first");
    }

    @Test
    void aLateFundamentalIsNoSecondNote() {
        RecordedNote note = Notes.of(1, time -> {
            double fundamental = Math.max(0, Math.min(1, (time - 0.12) / 0.02));
            return 0.3 * fundamental * ring(time, 65.4, 9)
                    + (1 - 0.6 * fundamental) * (0.15 * ring(time, 2 * 65.4, 9) + 0.3 * ring(time, 3 * 65.4, 9));
        });
        assertThat(note.key()).isEqualTo(36);
        assertThat(note.notices()).isEmpty();
    }

    @Test
    void aDrumAfterAClickIsTakenFromItsStrike() {
        RecordedNote note = Notes.of(1, time -> noise(time - 0.1, 0.001) + 0.2 * noise(time - 0.5, 0.06));
        assertThat(note.samples().length / SynthOptions.DX7_RATE).isCloseTo(0.5, within(0.002));
    }

    @Test
    void aCodecsPreEchoDoesNotDelayTheStrike() {
        DoubleUnaryOperator drum = time -> time < 0.475 ? 0 : 0.002 * random.nextGaussian() + noise(time - 0.5, 0.06);
        float[] samples = new float[Tones.RATE];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) drum.applyAsDouble((double) i / Tones.RATE);
        }
        Take take = new Take(new Mono(samples, Tones.RATE), true, List.of());
        Note note = new Note(take, OptionalInt.empty(), OptionalDouble.empty());
        assertThat(note.samples().length / SynthOptions.DX7_RATE).isCloseTo(0.5, within(0.002));
    }

    @Test
    void aSoundOfTwoPitchesIsSaidToBeUncertain() {
        RecordedNote note = Notes.of(1.2, time -> 0.4 * ring(time, 440, 9) + 0.3 * ring(time, 220, 0.2));
        assertThat(note.key()).isEqualTo(69);
        assertThat(note.notices()).singleElement().asString().contains("key 57");
    }

    @Test
    void anyJumbleOfSoundsGivesANote() {
        for (int trial = 0; trial < 30; trial++) {
            int rate = 1000 << random.nextInt(4);
            float[] samples = new float[2 + random.nextInt(2 << random.nextInt(12))];
            for (int sounds = 1 + random.nextInt(4); sounds > 0; sounds--) {
                double start = (double) random.nextInt(samples.length - 1) / rate;
                double hz = 20 << random.nextInt(5);
                double seconds = Math.pow(10, -3 * random.nextDouble());
                boolean isNoise = random.nextBoolean();
                for (int i = 0; i < samples.length; i++) {
                    double time = (double) i / rate - start;
                    samples[i] += (float) (isNoise ? noise(time, seconds) : ring(time, hz, seconds));
                }
            }
            RecordedNote note = RecordedNote.in(Recording.of(samples, rate));
            assertThat(note.key()).isBetween(0, 127);
            assertThat(note.samples()).isNotEmpty().doesNotContain(Float.NaN);
        }
    }

    private static void assertNote(RecordedNote note, int key, double hold) {
        assertThat(note.key()).isEqualTo(key);
        assertThat(note.holdSeconds()).isCloseTo(hold, within(0.04));
    }

    /** Returns a sine that begins at time 0, and falls by 8.7 dB in so many seconds. */
    private static double ring(double time, double hz, double seconds) {
        return time < 0 ? 0 : Math.sin(2 * Math.PI * hz * time) * Math.exp(-time / seconds);
    }

    private double noise(double time, double seconds) {
        return time < 0 ? 0 : 0.5 * random.nextGaussian() * Math.exp(-time / seconds);
    }
}

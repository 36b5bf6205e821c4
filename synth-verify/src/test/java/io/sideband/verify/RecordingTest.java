package io.sideband.verify;

import static io.sideband.verify.Oscillator.sine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.sideband.control.SynthOptions;
import io.sideband.patch.Extra;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import io.sideband.verify.measurement.NoteSource;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RecordingTest {
    /** Low, to keep the tests quick. */
    private static final int RATE = 8000;

    private static final Tone PAIR = pair(300, 300, 2, 0.5);

    @Test
    void allowsForGainTuningStartPhasesHissAndHum() {
        double sharp = Math.pow(2, 30 / 1200.0);
        Oscillator modulator = sine(2, 300 * sharp, 2).withFeedback(0.5).withPhase(2);
        float[] samples = record(Tone.of(sine(1, 300 * sharp, 0.1).modulatedBy(modulator)));
        Random hiss = new Random(1);
        for (int i = 0; i < samples.length; i++) {
            samples[i] += (float) (0.002 * hiss.nextGaussian() + 0.001 * Math.sin(2 * Math.PI * 50 * i / RATE));
        }
        RecordingVerdict verdict = Verifier.checkRecording(PAIR, samples, RATE, Tolerance.DEFAULT);

        assertThat(verdict.passed()).as("%s", verdict.explanations()).isTrue();
        // Other phases give nearly the same lines at another gain, since they move power to 0 Hz.
        assertThat(verdict.gainDecibels()).isCloseTo(-20, within(1.0));
        assertThat(verdict.tuningCents()).isCloseTo(30, within(0.2));
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments(pair(300, 300, 2, 0.65), "the feedback is 2.3 dB too deep"),
                arguments(pair(300, 306, 2, 0.5), "operator 2 is 34.3 cents sharp against operator 1"),
                arguments(pair(300, 900, 2, 0.5), "operator 2 has 3.000 times its frequency against operator 1"),
                arguments(pair(600, 600, 2, 0.5), "the note is 12.0 semitones too high"),
                arguments(Tone.of(sine(1, 300, 1)), "operator 2 is missing"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void explainsAFault(Tone played, String explanation) {
        RecordingVerdict verdict = Verifier.checkRecording(PAIR, record(played), RATE, Tolerance.DEFAULT);

        assertThat(verdict.passed()).isFalse();
        assertThat(verdict.explanations()).containsExactly(explanation);
    }

    @Test
    void tellsAWrongKeyFromTheTuning() {
        double hz = 300 * Math.pow(2, -290 / 1200.0);
        RecordingVerdict verdict = Verifier.checkRecording(
                pair(1200, 300, 1.3, 0), record(pair(4 * hz, hz, 1.3, 0)), RATE, Tolerance.DEFAULT);

        assertThat(verdict.explanations()).containsExactly("the note is 3.0 semitones too low");
        assertThat(verdict.tuningCents()).isCloseTo(10, within(0.5));
    }

    @Test
    void explainsFeedbackWithoutAveraging() {
        float[] samples = Waveform.floats(Waveform.of(PAIR, RATE, false));

        assertThat(Verifier.checkRecording(PAIR, samples, RATE, Tolerance.DEFAULT)
                        .explanations())
                .containsExactly("the feedback comes 0.5 samples too early, as it does without averaging");
    }

    @Test
    void aWiderToleranceLetsAFaultPass() {
        float[] deep = record(pair(300, 300, 2.2, 0.55));

        assertThat(Verifier.checkRecording(PAIR, deep, RATE, Tolerance.DEFAULT).explanations())
                .containsExactly("operator 2 is 0.8 dB too deep");
        assertThat(Verifier.checkRecording(PAIR, deep, RATE, new Tolerance(1, 4))
                        .passed())
                .isTrue();
    }

    @Test
    void aStrayLineFailsAndSoDoesNoise() {
        float[] stray = record(Tone.of(PAIR.carriers().get(0), sine(3, 1050, 0.01)));
        float[] noise = Waveform.floats(new Random(1).doubles(RATE, -1, 1).toArray());

        assertThat(Verifier.checkRecording(PAIR, stray, RATE, Tolerance.DEFAULT).explanations())
                .singleElement()
                .asString()
                .contains("no level or frequency explains", "1050 Hz");
        assertThat(Verifier.checkRecording(PAIR, noise, RATE, Tolerance.DEFAULT).passed())
                .isFalse();
    }

    @Test
    void blamesNoOperatorForAnotherSound() {
        float[] chord = record(Tone.of(sine(1, 300, 0.3), sine(2, 600, 0.02), sine(3, 900, 0.02), sine(4, 2100, 0.3)));

        assertThat(Verifier.checkRecording(PAIR, chord, RATE, Tolerance.DEFAULT).explanations())
                .singleElement()
                .asString()
                .contains("may be another sound");
    }

    @Test
    void followsAPatchsEnvelopes() {
        Patch pluck = Patch.initial()
                .with(1, Parameter.RATE_1, 60)
                .with(2, Parameter.OUTPUT_LEVEL, 88)
                .with(2, Parameter.RATE_2, 50)
                .with(2, Parameter.LEVEL_2, 50);
        Note note = new Note(pluck, 60, 100, 0.1);
        float[] samples = new float[40_000];
        System.arraycopy(NoteSource.SYNTH.play(note, 30_000), 0, samples, 10_000, 30_000);

        RecordingVerdict verdict = Verifier.checkRecording(note, samples, SynthOptions.DX7_RATE, Tolerance.DEFAULT);

        assertThat(verdict.passed()).isTrue();
        assertThat(verdict.verdict().checks().get(0).worstCase()).contains("the recording has 0.0 dB");
    }

    @Test
    void listsARecordingsLinesWithoutItsNoise() {
        float[] samples = record(Tone.of(sine(1, 300, 0.5), sine(2, 1234, 0.01)));
        Random hiss = new Random(1);
        for (int i = 0; i < samples.length; i++) {
            samples[i] += (float) (0.005 * hiss.nextGaussian());
        }

        assertThat(Measurement.ofRecording(samples, RATE, 0.1).lines(-120))
                .extracting(line -> Math.round(line.hz()))
                .containsExactly(300L, 1234L);
    }

    @Test
    void refusesWhatIsNoSound() {
        for (float[] samples :
                List.of(new float[RATE], new float[] {1}, Arrays.copyOf(new float[] {Float.NaN}, RATE))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Verifier.checkRecording(PAIR, samples, RATE, Tolerance.DEFAULT));
        }
    }

    @Test
    void refusesAUnisonAndSaysWhatToDo() {
        Note unison = new Note(Patch.initial().withExtra(Extra.UNISON, 1), 60, 100, 0.1);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Verifier.checkRecording(unison, record(PAIR), RATE, Tolerance.DEFAULT))
                .withMessageContaining("turn unison off");
    }

    private static Tone pair(double carrier, double modulator, double index, double feedback) {
        return Tone.of(sine(1, carrier, 1).modulatedBy(sine(2, modulator, index).withFeedback(feedback)))
                .sampledAt(RATE);
    }

    /** Returns a second of a tone, with half a second of silence on each side. */
    private static float[] record(Tone tone) {
        float[] samples = new float[2 * RATE];
        System.arraycopy(Waveform.floats(Waveform.of(tone.sampledAt(RATE), RATE)), 0, samples, RATE / 2, RATE);
        return samples;
    }
}

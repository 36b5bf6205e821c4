package io.sideband.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.sideband.patch.Algorithm;
import io.sideband.patch.Extra;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import io.sideband.verify.Judgement.Evidence;
import io.sideband.verify.Verdict.Status;
import io.sideband.verify.checks.NoteCheck;
import io.sideband.verify.measurement.NoteSource;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class JudgementTest {
    private static final Patch UNISON = loop(2, 72).withExtra(Extra.UNISON, 1).withExtra(Extra.UNISON_DETUNE, 5);

    static Stream<Arguments> sounds() {
        return Stream.of(
                arguments(named("a unison", UNISON), Evidence.BESSEL),
                arguments(named("a sawtooth at 1.6 rad", loop(2, 83)), Evidence.SOLVED_WAVE),
                arguments(named("the loop of algorithm 4", loop(4, 65)), Evidence.SOLVED_WAVE),
                arguments(named("the loop of algorithm 6", loop(6, 70)), Evidence.SOLVED_WAVE));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("sounds")
    void passesTheEngineAndFailsEachWrongLoop(Patch patch, Evidence evidence) {
        assertJudged(patch, NoteSource.HELD, Status.VERIFIED, evidence);
        for (LoopMistake loop : LoopMistake.values()) {
            assertJudged(patch, loop, loop == LoopMistake.NONE ? Status.VERIFIED : Status.FAILED, evidence);
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "NONE")
    void theBandsAndTheFirstSamplesEachFailAWrongLoop(LoopMistake loop) {
        assertThat(new NoteCheck(note(loop(2, 94)), Effort.THOROUGH, loop)
                        .judge()
                        .verdict()
                        .checks())
                .anyMatch(check -> check.name().contains("bands") && !check.passed())
                .anyMatch(check -> check.name().contains("first samples") && !check.passed());
    }

    @Test
    void noiseIsVerifiedInBands() {
        assertJudged(loop(2, 94), NoteSource.HELD, Status.VERIFIED, Evidence.BANDS);
        assertJudged(loop(2, 94), LoopMistake.NONE, Status.VERIFIED, Evidence.BANDS);
    }

    @Test
    void aUnisonThatPlaysOneVoiceFails() {
        NoteSource single = (note, frames) -> NoteSource.HELD.play(note(loop(2, 72)), frames);

        assertJudged(UNISON, single, Status.FAILED, Evidence.BESSEL);
    }

    @Test
    void aBrokenSampleFailsInTheBandsToo() {
        NoteSource broken = (note, frames) -> {
            float[] sound = NoteSource.HELD.play(note, frames);
            sound[10_000] = Float.NaN;
            return sound;
        };

        assertJudged(loop(2, 94), broken, Status.FAILED, Evidence.BANDS);
    }

    @Test
    void aWaveInTheLoopIsSolvedAndSilenceProvesNothing() {
        Patch carrierInTheLoop = loop(32, 90).with(Parameter.FEEDBACK, 5).withExtra(6, Extra.WAVE, 2);

        assertJudged(carrierInTheLoop, NoteSource.HELD, Status.VERIFIED, Evidence.SOLVED_WAVE);
        assertJudged(
                loop(2, 90).with(1, Parameter.OUTPUT_LEVEL, 0), NoteSource.HELD, Status.OUT_OF_REACH, Evidence.BESSEL);
    }

    @ParameterizedTest
    @CsvSource({"65, 1.5", "440, 1.95", "3000, 1.7"})
    void theLinesOfAStrongLoopSumToItsWave(double hz, double beta) throws OutOfReachException {
        Oscillator loop = Oscillator.sine(2, hz, 3).withFeedback(beta);
        Tone tone = Tone.of(Oscillator.sine(1, 700, 1).modulatedBy(loop)).sampledAt(49_096);
        List<Line> lines = tone.solve(new Effort(1e-7, 100_000_000)).lines(Double.NEGATIVE_INFINITY);
        double[] exact = Waveform.of(tone, 3000);

        for (int i = 2000; i < exact.length; i += 13) {
            assertThat(Waveform.sumAt(lines, i / tone.sampleRate())).isCloseTo(exact[i], within(1e-4));
        }
    }

    @Test
    void noiseAndALoopWithoutDelayHaveNoSolvedWave() {
        Tone strong = Tone.of(Oscillator.sine(1, 440, 1).withFeedback(5));

        for (Tone tone : List.of(strong, strong.sampledAt(49_096))) {
            assertThatExceptionOfType(OutOfReachException.class).isThrownBy(() -> tone.solve(Effort.THOROUGH));
        }
    }

    /** Returns a patch with full feedback, in which only the loop and its carrier sound. */
    private static Patch loop(int number, int level) {
        Algorithm algorithm = Algorithm.of(number);
        Patch patch = Patch.initial().withAlgorithm(algorithm).with(Parameter.FEEDBACK, 7);
        for (int operator = algorithm.feedback().from();
                operator <= algorithm.feedback().to();
                operator++) {
            boolean endsLongLoop = operator < algorithm.feedback().to() && algorithm.isCarrier(operator);
            patch = patch.with(operator, Parameter.OUTPUT_LEVEL, endsLongLoop ? 85 : level)
                    .with(operator, Parameter.DETUNE, 2 * operator);
        }
        return patch;
    }

    private static Note note(Patch patch) {
        return new Note(patch, 60, 100, 0.1);
    }

    private static void assertJudged(Patch patch, NoteSource source, Status status, Evidence evidence) {
        Judgement judgement = new NoteCheck(note(patch), Effort.THOROUGH, source).judge();

        assertThat(judgement.verdict().status())
                .as("%s: %s", source, judgement.verdict())
                .isEqualTo(status);
        assertThat(judgement.evidence()).as("%s", source).isEqualTo(evidence);
    }
}

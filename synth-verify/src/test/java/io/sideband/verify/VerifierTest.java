package io.sideband.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.sideband.format.Dx7Dump;
import io.sideband.patch.Algorithm;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import io.sideband.verify.OutOfReachException.Reason;
import io.sideband.verify.Verdict.Status;
import io.sideband.verify.checks.EngineChecks;
import io.sideband.verify.checks.FeedbackChecks;
import io.sideband.verify.checks.FeedbackSweep;
import io.sideband.verify.checks.LawChecks;
import io.sideband.verify.maths.Decibels;
import io.sideband.verify.measurement.NoteSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The whole run on the real engine is in the command's test; here each part meets what it must reject. */
class VerifierTest {
    private interface Part {
        Report run(NoteSource source) throws OutOfReachException;
    }

    static Stream<Arguments> mistakes() {
        Part levels = EngineChecks::levels;
        Part algorithms = EngineChecks::algorithms;
        Part delayed = EngineChecks::delayedFeedback;
        Part strong = EngineChecks::strongFeedback;
        Part laws = LawChecks::run;
        return Stream.of(
                mistake("an index 1% too high", Mistake.INDEX_ONE_PERCENT_HIGH, levels, "above -40 dB"),
                mistake("a swapped edge", Mistake.SWAPPED_EDGE, algorithms, "above -40 dB"),
                mistake("no averaging", Mistake.FEEDBACK_WITHOUT_AVERAGING, delayed, "sign and phase"),
                mistake("no averaging", Mistake.FEEDBACK_WITHOUT_AVERAGING, FeedbackSweep::run, "from 2 rad"),
                mistake("deep feedback", Mistake.FEEDBACK_TWICE_AS_DEEP, FeedbackChecks::series, "series"),
                mistake("feedback a tenth too deep", LoopMistake.A_TENTH_TOO_DEEP, strong, "above -40 dB"),
                mistake("a wrong delay", LoopMistake.A_SAMPLE_LATE, strong, "power in 16 bands"),
                mistake("lower sidebands unsigned", Mistake.LOWER_SIDEBANDS_UNSIGNED, laws, "symmetric"),
                mistake("J(5, 5) misprinted", Mistake.J_5_5_MISPRINTED, laws, "Energy"),
                mistake("one order below 0.2", Mistake.ONE_ORDER_BELOW_A_FIFTH, levels, "above -60 dB"),
                mistake("spectra added", Mistake.SPECTRA_ADDED, algorithms, "above -40 dB"),
                mistake("a series as a list", Mistake.SERIES_AS_A_LIST, algorithms, "above -40 dB"),
                mistake("algorithm 1 as one chain", Mistake.ALGORITHM_1_AS_ONE_CHAIN, algorithms, "unpredicted"));
    }

    @ParameterizedTest(name = "{0}: {2}")
    @MethodSource("mistakes")
    void rejects(NoteSource source, Part part, String check) throws OutOfReachException {
        Report report = part.run(source);

        assertThat(report.passed()).isFalse();
        assertThat(report.checks()).anyMatch(each -> each.name().contains(check) && !each.passed());
    }

    @Test
    void acceptsThePlayerOnWhichTheMistakesAreBuilt() throws OutOfReachException {
        assertThat(EngineChecks.delayedFeedback(Mistake.NONE).checks()).allMatch(Check::passed);
    }

    @Test
    void verifiesADetunedStackWithTooManyLinesToList() {
        Note note = new Note(detuned(18, 85), 60, 100, 0.1);

        assertThat(Verifier.check(note, Effort.THOROUGH).status()).isEqualTo(Status.VERIFIED);
        assertThat(Verifier.check(note, Effort.THOROUGH, Mistake.INDEX_ONE_PERCENT_HIGH)
                        .status())
                .isEqualTo(Status.FAILED);
    }

    @Test
    void thePredictionHoldsWithEveryOperatorAtFullLevel() {
        Note note = new Note(detuned(16, 99).with(Parameter.FEEDBACK, 4), 60, 100, 0.1);

        assertThat(Verifier.check(note, Effort.THOROUGH, Mistake.NONE)
                        .checks()
                        .get(1)
                        .worst())
                .isLessThan(0.005);
    }

    @Test
    void aFaintStrayLineOrABrokenSampleFailsAPatch() {
        Note note = new Note(Patch.initial(), 60, 100, 0.1);
        for (double stray : new double[] {Decibels.ratio(-89), Double.NaN}) {
            NoteSource source = (played, frames) -> {
                float[] samples = NoteSource.HELD.play(played, frames);
                for (int i = 0; i < frames; i++) {
                    samples[i] += (float) (0.1305 * stray * Math.sin(i));
                }
                return samples;
            };
            assertThat(Verifier.check(note, Effort.THOROUGH, source).status()).isEqualTo(Status.FAILED);
        }
    }

    @Test
    void neverPassesWhatTheoryDoesNotReach() {
        assertOutOfReach(detuned(1, 99).with(Parameter.FEEDBACK, 7), Effort.THOROUGH, Reason.STRONG_FEEDBACK);
        assertOutOfReach(detuned(4, 70), Effort.THOROUGH, Reason.LONG_LOOP);
        assertOutOfReach(detuned(1, 90), Effort.LIVE, Reason.PAST_THE_CAP);
        assertOutOfReach(detuned(1, 0), Effort.THOROUGH, Reason.SILENT);
    }

    @Test
    void theHighestCleanKeyIsWhereMeasuredAliasesBegin() throws OutOfReachException {
        Patch patch = Patch.initial().with(2, Parameter.OUTPUT_LEVEL, 90).with(2, Parameter.COARSE, 4);
        int key = new Note(patch, 60, 100, 0.1).highestKeyWithoutAliasing().orElseThrow();

        assertThat(inharmonicPeaks(new Note(patch, key, 100, 0.1))).isEmpty();
        assertThat(inharmonicPeaks(new Note(patch, key + 1, 100, 0.1))).isNotEmpty();
    }

    @Test
    void theFirstFactoryBankVerifiesWhereItsFeedbackIsWithinTheory() throws IOException {
        Path bank = Path.of(System.getProperty("sideband.root", ".."), "../shared/dx7/factory/rom1a.syx");
        assumeTrue(Files.exists(bank), "needs ../shared/dx7/factory");
        List<String> unverified = new ArrayList<>();
        for (Patch patch :
                Dx7Dump.bankIn(Files.readAllBytes(bank)).orElseThrow().patches()) {
            Verdict verdict = Verifier.check(new Note(patch, 60, 100, 0.1), Effort.THOROUGH);
            boolean beyondTheory = verdict.outOfReach()
                    .filter(why -> why.reason() == Reason.STRONG_FEEDBACK || why.reason() == Reason.LONG_LOOP)
                    .isPresent();
            if (verdict.status() != Status.VERIFIED && !beyondTheory) {
                unverified.add(patch.name());
            }
        }

        assertThat(unverified).isEmpty();
    }

    private static List<Line> inharmonicPeaks(Note note) {
        List<Line> peaks = note.measure().peaks(-60);
        double fundamental = NoteSource.hold(note).state().hz(1);
        return peaks.stream()
                .filter(peak -> Math.abs(Math.IEEEremainder(peak.hz(), fundamental)) > 1)
                .toList();
    }

    private static Patch detuned(int algorithm, int level) {
        Patch patch = Patch.initial().withAlgorithm(Algorithm.of(algorithm)).with(Parameter.FEEDBACK, 5);
        for (int operator = 1; operator <= Patch.OPERATORS; operator++) {
            patch = patch.with(operator, Parameter.OUTPUT_LEVEL, level)
                    .with(operator, Parameter.FINE, operator * operator)
                    .with(operator, Parameter.DETUNE, 2 * operator);
        }
        return patch;
    }

    private static void assertOutOfReach(Patch patch, Effort effort, Reason reason) {
        Verdict verdict = Verifier.check(new Note(patch, 60, 100, 0.1), effort);

        assertThat(verdict.status()).isEqualTo(Status.OUT_OF_REACH);
        assertThat(verdict.outOfReach().map(OutOfReachException::reason)).contains(reason);
    }

    private static Arguments mistake(String name, NoteSource source, Part part, String failingCheck) {
        return arguments(named(name, source), part, failingCheck);
    }
}

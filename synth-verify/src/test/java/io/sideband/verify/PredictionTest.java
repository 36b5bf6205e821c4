package io.sideband.verify;

import static io.sideband.verify.Oscillator.sine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.sideband.patch.Algorithm;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import io.sideband.verify.OutOfReachException.Reason;
import io.sideband.verify.prediction.Bessel;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PredictionTest {
    private static final double ALL = Double.NEGATIVE_INFINITY;

    @Property(tries = 60, seed = "1")
    void linesSumToTheWaveformWithinTheStatedBound(
            @ForAll @IntRange(min = 1, max = 32) int algorithm, @ForAll long seed) throws OutOfReachException {
        Random random = new Random(seed);
        Patch patch = Patch.initial()
                .withAlgorithm(Algorithm.of(algorithm))
                .with(Parameter.FEEDBACK, algorithm == 4 || algorithm == 6 ? 0 : random.nextInt(8));
        double[] hz = random.doubles(7, 20, 9000).toArray();
        double[] attenuation = random.doubles(7, 1100, 1700).toArray();
        Tone tone = Tone.of(patch, operator -> hz[operator], operator -> attenuation[operator]);
        Prediction prediction = tone.predict(new Effort(1e-6, 10_000_000));

        assertThat(prediction.errorBound()).isLessThan(tone.carriers().get(0).level() / 20);
        assertSumsToWaveform(tone, prediction);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-4, 1e-9})
    void phasesAndBothFoldsHoldAtAnyTruncation(double smallestTerm) throws OutOfReachException {
        // Lines land exactly on 0 Hz and on half the rate.
        Tone tone = Tone.of(sine(1, 1000, 0.5)
                        .withPhase(0.3)
                        .modulatedBy(
                                sine(2, 500, 4).withPhase(1), sine(3, 1500, 2).withPhase(-2)))
                .sampledAt(8000);
        Effort effort = new Effort(smallestTerm, 100_000);

        assertSumsToWaveform(tone, tone.predict(effort));
        assertSumsToWaveform(tone, tone.enumerate(effort, 3));
        assertThat(tone.predict(effort).errorBound()).isLessThan(200 * smallestTerm);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void enumerationAgreesWithConvolutionHoweverItIsCut(int pieces) throws OutOfReachException {
        Tone tone = Tone.of(sine(1, 100, 1).modulatedBy(sine(2, 100, 1), sine(3, 200, 0.7), sine(4, 314.15, 2)));
        List<Line> expected = tone.predict(Effort.THOROUGH).lines(-100);
        List<Line> walked = tone.enumerate(Effort.THOROUGH, pieces).lines(-100);

        assertThat(walked).hasSameSizeAs(expected);
        for (int i = 0; i < walked.size(); i++) {
            assertThat(walked.get(i).hz()).isCloseTo(expected.get(i).hz(), within(1e-6));
            assertThat(walked.get(i).signedAmplitude())
                    .isCloseTo(expected.get(i).signedAmplitude(), within(1e-7));
        }
    }

    @Test
    void twelveHarmonicModulatorsNeedFewTermsByConvolutionAndTooManyToWalk() throws OutOfReachException {
        Oscillator[] modulators = IntStream.rangeClosed(1, 12)
                .mapToObj(k -> sine(k + 1, 55.3 * k, 5))
                .toArray(Oscillator[]::new);
        Tone tone = Tone.of(sine(1, 55.3, 1).modulatedBy(modulators)).sampledAt(48_000);
        Prediction prediction = tone.predict(Effort.THOROUGH);

        assertThat(prediction.terms()).isLessThan(200_000);
        assertSumsToWaveform(tone, prediction);
        assertOutOfReach(() -> tone.enumerate(Effort.THOROUGH, 2), Reason.PAST_THE_CAP, 1);
    }

    @ParameterizedTest
    @CsvSource({"1, 1 2 3 4 5", "2, 1 3 5 7 9", "3, 1 2 4 5 7", "5, 1 4 6 9 11", "8, 1 7 9 15 17"})
    void aWholeRatioGivesItsKnownHarmonics(int ratio, String harmonics) throws OutOfReachException {
        List<Line> lines = Tone.of(sine(1, 1, 1).modulatedBy(sine(2, ratio, 3)))
                .predict(Effort.THOROUGH)
                .lines(-80);

        assertThat(lines.stream().map(line -> String.valueOf(Math.round(line.hz()))))
                .startsWith(harmonics.split(" ", -1));
    }

    @Test
    void aLineNamesItsSourcesAndMarksAnAlias() throws OutOfReachException {
        List<Line> lines = Tone.of(sine(1, 3000, 1).modulatedBy(sine(2, 2000, 1.64)))
                .sampledAt(20_500)
                .predict(Effort.THOROUGH)
                .lines(-50);

        assertThat(lines.get(0).sources()).map(Line.Source::toString).startsWith("op1 - op2", "op1 - 2*op2");
        assertThat(lines.stream().filter(Line::alias).map(Line::hz)).containsExactly(7500.0, 9500.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.5, 0.9})
    void feedbackWithoutDelayIsTheBesselSeries(double beta) throws OutOfReachException {
        List<Line> lines = Tone.of(sine(6, 1, 1).withFeedback(beta))
                .predict(Effort.THOROUGH)
                .lines(-120);

        assertThat(lines.get(1).sources().get(0)).hasToString("2*op6");
        assertThat(lines)
                .allSatisfy(line -> assertThat(line.signedAmplitude())
                        .isCloseTo(Bessel.feedbackHarmonic((int) line.hz(), beta), within(1e-9)));
    }

    @ParameterizedTest
    @CsvSource({"30, 0.99", "440, 0.82", "9000, 0.95"})
    void delayedFeedbackHoldsAlsoWhereItModulates(double hz, double beta) throws OutOfReachException {
        Oscillator loop = sine(2, hz, 6).withFeedback(beta).withPhase(1);
        for (Oscillator carrier : List.of(loop, sine(1, 700, 1).modulatedBy(loop))) {
            Tone tone = Tone.of(carrier).sampledAt(49_096);
            assertSumsToWaveform(tone, tone.predict(Effort.THOROUGH));
        }
    }

    @Test
    void carsonsRuleIsNearThe99PercentBandAndFarInsideTheAudibleOne() throws OutOfReachException {
        Prediction prediction =
                Tone.of(sine(1, 5000, 0.25).modulatedBy(sine(2, 100, 5))).predict(Effort.THOROUGH);

        // Orders up to 6 hold 99.4% of the power, and J(11, 5) = 3.5e-4 is the last above −80 dB.
        assertThat(prediction.bandwidths()).containsExactly(new Bandwidth(1, 1200, 1200, 2200));
    }

    @Test
    void namesTheOperatorWhereTheoryStops() throws OutOfReachException {
        Patch fed = Patch.initial().with(Parameter.FEEDBACK, 7);

        assertOutOfReach(() -> atFullLevel(fed, 2).predict(Effort.LIVE), Reason.STRONG_FEEDBACK, 2);
        assertOutOfReach(() -> atFullLevel(fed, 4), Reason.LONG_LOOP, 6);
        assertOutOfReach(() -> atFullLevel(fed, 6), Reason.LONG_LOOP, 6);
        assertOutOfReach(() -> atFullLevel(Patch.initial(), 1).predict(Effort.LIVE), Reason.PAST_THE_CAP, 3);
        // A loop that is not heard is no obstacle.
        Tone unheard =
                Tone.of(fed.withAlgorithm(Algorithm.of(4)), operator -> 440, operator -> operator == 5 ? 4080 : 900);
        assertThat(unheard.predict(Effort.LIVE).lines(-60)).isNotEmpty();
    }

    @Test
    void refusesNonsense() {
        assertThatIllegalArgumentException().isThrownBy(() -> sine(1, Double.NaN, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> sine(1, 440, -1));
        assertThatIllegalArgumentException().isThrownBy(() -> new Effort(0, 1));
        Tone series = Tone.of(sine(1, 1, 1).modulatedBy(sine(2, 1, 1).modulatedBy(sine(3, 1, 1))));
        assertThatIllegalArgumentException().isThrownBy(() -> series.enumerate(Effort.LIVE, 1));
    }

    private static Tone atFullLevel(Patch patch, int algorithm) throws OutOfReachException {
        return Tone.of(
                patch.withAlgorithm(Algorithm.of(algorithm)), operator -> 100 * Math.sqrt(operator), operator -> 240);
    }

    private static void assertOutOfReach(ThrowingCallable call, Reason reason, int operator) {
        assertThatExceptionOfType(OutOfReachException.class)
                .isThrownBy(call)
                .withMessageStartingWith("operator " + operator)
                .extracting(OutOfReachException::reason, OutOfReachException::operator)
                .containsExactly(reason, operator);
    }

    private static void assertSumsToWaveform(Tone tone, Prediction prediction) {
        double[] exact = Waveform.of(tone, 3000);
        List<Line> lines = prediction.lines(ALL);
        for (int i = 2000; i < exact.length; i += 97) {
            assertThat(Waveform.sumAt(lines, i / tone.sampleRate()))
                    .isCloseTo(exact[i], within(prediction.errorBound() + 1e-10));
        }
    }
}

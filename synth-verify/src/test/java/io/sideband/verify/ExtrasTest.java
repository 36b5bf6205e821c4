package io.sideband.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sideband.patch.Extra;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import io.sideband.verify.measurement.NoteSource;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtrasTest {
    private static final Patch PAIR = Patch.initial().with(2, Parameter.OUTPUT_LEVEL, 60);

    private static Verdict check(Patch patch) {
        return Verifier.check(new Note(patch, 57, 100, 0.1), Effort.THOROUGH);
    }

    @Test
    void aHalfSineHasItsKnownSeries() throws OutOfReachException {
        List<Line> lines = Tone.of(Oscillator.sine(1, 100, 1).withWave(2))
                .predict(Effort.THOROUGH)
                .lines(-25);
        assertThat(lines).extracting(Line::hz).containsExactly(100.0, 200.0, 400.0);
        assertThat(lines.get(0).signedAmplitude()).isCloseTo(0.5, within(1e-6));
        assertThat(lines.get(1).amplitude()).isCloseTo(2 / (3 * Math.PI), within(1e-6));
        assertThat(lines.get(1).phase()).isCloseTo(-Math.PI / 2, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
    void aWaveIsVerifiedAsCarrierAndAsModulator(int wave) {
        assertThat(check(PAIR.withExtra(1, Extra.WAVE, wave)).status()).isEqualTo(Verdict.Status.VERIFIED);
        assertThat(check(PAIR.withExtra(2, Extra.WAVE, wave)).status()).isEqualTo(Verdict.Status.VERIFIED);
    }

    @Test
    void anEngineThatPlaysASineInsteadFails() {
        Note note = new Note(PAIR.withExtra(2, Extra.WAVE, 1), 57, 100, 0.1);
        NoteSource plain = (unused, frames) -> NoteSource.HELD.play(new Note(PAIR, 57, 100, 0.1), frames);
        assertThat(Verifier.check(note, Effort.THOROUGH, plain).status()).isEqualTo(Verdict.Status.FAILED);
    }

    @Test
    void unisonAndAWaveInTheLoopAreOutOfReach() {
        Patch looped =
                PAIR.with(Parameter.ALGORITHM, 1).with(Parameter.FEEDBACK, 3).withExtra(2, Extra.WAVE, 1);
        assertThat(check(looped).outOfReach().orElseThrow().reason()).isEqualTo(OutOfReachException.Reason.WAVE);
        assertThat(check(PAIR.withExtra(Extra.UNISON, 1))
                        .outOfReach()
                        .orElseThrow()
                        .reason())
                .isEqualTo(OutOfReachException.Reason.UNISON);
    }

    @Test
    void theDeepestTremoloIsVerifiedEvenWhereItSilencesAModulator() {
        Patch patch = PAIR.with(2, Parameter.AMPLITUDE_SENSITIVITY, 3)
                .withExtra(2, Extra.DEEPER_SENSITIVITY, 4)
                .withExtra(1, Extra.ENVELOPE_SHIFT, 2)
                .withExtra(Extra.RANDOM_PITCH, 7)
                .with(Parameter.LFO_WAVE, 3);
        for (int depth = 50; depth < 100; depth += 7) {
            assertThat(check(patch.with(Parameter.LFO_AMPLITUDE_DEPTH, depth).with(Parameter.LFO_SPEED, 0))
                            .status())
                    .isEqualTo(Verdict.Status.VERIFIED);
        }
    }
}

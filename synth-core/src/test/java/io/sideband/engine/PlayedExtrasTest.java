package io.sideband.engine;

import static io.sideband.Player.NATIVE;
import static io.sideband.Player.SINE;
import static io.sideband.Player.SINE_PEAK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sideband.Player;
import io.sideband.Sound;
import io.sideband.control.MixParameter;
import io.sideband.control.PartMix;
import io.sideband.engine.kernel.KernelChoice;
import io.sideband.patch.Algorithm;
import io.sideband.patch.Extra;
import io.sideband.patch.FractionalScaling;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlayedExtrasTest {
    private static final Patch UNISON = SINE.withExtra(Extra.UNISON, 1).withExtra(Extra.UNISON_DETUNE, 7);

    private static double wave(int wave, double cycles) {
        double x = 2 * Math.PI * (cycles - Math.floor(cycles));
        double sine = wave >= 2 && x >= Math.PI ? 0 : Math.sin(wave >= 4 ? 2 * x : x);
        return (wave >= 6 ? Math.abs(sine) : sine) * (wave % 2 == 1 ? Math.abs(sine) : 1);
    }

    @ParameterizedTest
    @EnumSource(KernelChoice.class)
    void aCarrierFeedsBackItsWaveAndIsHeardWithoutItsMean(KernelChoice kernel) {
        double[] means = {0, 0, 1 / Math.PI, 0.25, 0, 0, 1 / Math.PI, 0.25};
        Patch alone = SINE.withAlgorithm(Algorithm.of(32)).with(Parameter.FEEDBACK, 5);
        alone = alone.with(1, Parameter.OUTPUT_LEVEL, 0).with(6, Parameter.OUTPUT_LEVEL, 99);
        for (int wave = 0; wave < 8; wave++) {
            Player player = new Player(alone.withExtra(6, Extra.WAVE, wave), NATIVE, kernel).on(57);
            float[] sound = player.play(0.02);
            double gain = Math.pow(2, -(240 + 672) / 256.0);
            double last = 0;
            double older = 0;
            for (int n = 0; n < sound.length; n++) {
                double y = wave(wave, player.note().hz(6) * n / player.rate + 4 * gain * (last + older) / 2 / 8);
                older = last;
                last = y;
                if (n > 200) {
                    assertThat((double) sound[n]).isCloseTo(gain / 2 * (y - means[wave]), within(1e-5));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 5, 6, 16})
    void vectorAgreesWithScalarOnWaves(int algorithm) {
        Patch patch = SINE.withAlgorithm(Algorithm.of(algorithm)).with(Parameter.FEEDBACK, 3);
        for (int operator = 1; operator <= 6; operator++) {
            patch = patch.with(operator, Parameter.OUTPUT_LEVEL, 72).withExtra(operator, Extra.WAVE, operator + 1);
        }
        float[] vector =
                new Player(patch, NATIVE, KernelChoice.VECTOR).on(50, 57).play(0.05);
        float[] scalar =
                new Player(patch, NATIVE, KernelChoice.SCALAR).on(50, 57).play(0.05);
        assertThat(Sound.peakDifference(vector, scalar) / Sound.peak(vector)).isLessThan(1e-3);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aShiftedEnvelopeRestsOnItsFloorUntilTheReleaseHasRunOut(int shift) {
        Patch patch = SINE.with(1, Parameter.OUTPUT_LEVEL, 91).with(1, Parameter.LEVEL_3, 0);
        Player player = new Player(patch.withExtra(1, Extra.ENVELOPE_SHIFT, shift))
                .on(69)
                .after(0.1);
        assertThat(player.note().decibels(1)).isCloseTo(-6.02 - 94.8 / (1 << shift), within(0.05));
        assertThat(player.off(69).after(0.1).voices()).isZero();
    }

    @Test
    void unisonTakesFourVoicesThatComeAndGoTogether() {
        Player player = new Player(UNISON, NATIVE.withPolyphony(10)).on(81, 40).after(0.01);
        assertThat(player.voices()).isEqualTo(8);
        assertThat(player.off(40).after(0.05).voices()).isEqualTo(4);
        float[] left = player.play(2);
        for (int place = 0; place < 4; place++) {
            double hz = 880.26 * Math.pow(2, (2 * place - 3) * 4.2 / 1200);
            double both =
                    Math.hypot(Sound.amplitude(left, hz, player.rate), Sound.amplitude(player.right, hz, player.rate));
            assertThat(both).isCloseTo(SINE_PEAK / Math.sqrt(2), within(0.002));
        }
        assertThat(player.on(50, 52).voices()).isEqualTo(8);
        assertThat(new Player(UNISON.withExtra(Extra.MONO, 1)).on(50, 52, 54).voices())
                .isEqualTo(4);
    }

    @Test
    void editsReachASoundingNoteWithoutAClick() {
        Player player = new Player(SINE).on(45).after(0.1);
        for (Patch patch : new Patch[] {UNISON, SINE, SINE.withExtra(1, Extra.WAVE, 6), SINE}) {
            player.controls.editPatch(0, patch);
            assertThat(Sound.largestStep(player.play(0.107))).isLessThan(0.007);
            assertThat(player.voices()).isEqualTo(patch.equals(UNISON) ? 4 : 1);
        }
    }

    @Test
    void randomPitchIsBoundedAndTheSameInEveryRun() {
        Patch patch = SINE.withExtra(Extra.RANDOM_PITCH, 7);
        Player first = new Player(patch);
        Player second = new Player(patch);
        double widest = 0;
        for (int note = 0; note < 40; note++) {
            assertThat(first.on(69).pitch()).isEqualTo(second.on(69).pitch());
            widest = Math.max(widest, Math.abs(first.pitch() - 69));
        }
        assertThat(widest).isBetween(0.33, 0.42);
    }

    @Test
    void thePitchEnvelopeHasItsRangeVelocityAndScaling() {
        Patch rising = SINE.with(Parameter.PITCH_LEVEL_1, 99).with(Parameter.PITCH_RATE_1, 50);
        double whole = new Player(rising).on(69).after(0.1).pitch() - 69;
        assertThat(whole).isGreaterThan(1);
        assertThat(new Player(rising.withExtra(Extra.PITCH_RANGE, 1))
                                .on(69)
                                .after(0.1)
                                .pitch()
                        - 69)
                .isCloseTo(whole / 4, within(0.03));
        assertThat(new Player(rising.withExtra(Extra.PITCH_VELOCITY, 1))
                                .on(69)
                                .after(0.1)
                                .pitch()
                        - 69)
                .isCloseTo(whole * 100 / 127, within(0.03));
        assertThat(new Player(rising.withExtra(Extra.PITCH_RATE_SCALING, 2))
                                .on(69)
                                .after(0.1)
                                .pitch()
                        - 69)
                .isCloseTo(whole * 2, within(0.03));
    }

    @Test
    void aLaterKeyLeavesANotesOwnLfoAlone() {
        Patch patch = SINE.with(Parameter.LFO_PITCH_DEPTH, 99).with(Parameter.LFO_SYNC, 1);
        for (int own = 0; own < 2; own++) {
            Player alone =
                    new Player(patch.withExtra(Extra.LFO_PER_NOTE, own)).on(69).after(0.15);
            Player joined = new Player(patch.withExtra(Extra.LFO_PER_NOTE, own))
                    .on(69)
                    .after(0.05)
                    .on(40)
                    .off(40);
            assertThat(joined.after(0.1).pitch() == alone.pitch()).isEqualTo(own == 1);
        }
    }

    @Test
    void aPatchHasItsOwnBendControllersAndScaling() {
        Patch bent = SINE.withExtra(Extra.BEND_RANGE, 7);
        assertThat(new Player(bent).send("E07F7F").on(69).pitch()).isCloseTo(76, within(0.01));
        Player lowest = new Player(bent.withExtra(Extra.BEND_MODE, 1)).send("E07F7F");
        assertThat(lowest.on(57, 69).after(0.1).pitch()).isCloseTo(69, within(0.01));
        assertThat(lowest.off(57).after(0.1).pitch()).isCloseTo(76, within(0.01));
        assertThat(new Player(SINE.withExtra(Extra.BREATH_BEND, 75))
                        .control(2, 127)
                        .on(69)
                        .pitch())
                .isCloseTo(93, within(0.01));
        assertThat(Sound.peak(new Player(SINE.withExtra(Extra.FOOT_VOLUME, 99))
                        .control(4, 0)
                        .on(69)
                        .play(0.02)))
                .isZero();
        Patch biased = SINE.with(1, Parameter.AMPLITUDE_SENSITIVITY, 3).withExtra(Extra.WHEEL_BIAS, 40);
        double usual =
                new Player(biased).control(1, 0).on(69).after(0.02).note().decibels(1);
        Player deeper = new Player(biased.withExtra(1, Extra.DEEPER_SENSITIVITY, 4)).control(1, 0);
        assertThat(usual).isLessThan(-3);
        assertThat(deeper.on(69).after(0.02).note().decibels(1)).isCloseTo(2 * usual, within(0.01));
        Patch scaled = SINE.withScaling(1, new FractionalScaling(0, Collections.nCopies(40, 17)));
        assertThat(new Player(scaled).on(69).after(0.02).note().decibels(1)).isCloseTo(-6.4, within(0.01));
    }

    @Test
    void theMacrosWorkOnAnyPatch() {
        assertThat(with(MixParameter.ATTACK, 100).on(69).secondsUntil(note -> note.decibels(1) > -0.1))
                .isBetween(0.5, 2.0);
        assertThat(with(MixParameter.RELEASE, 100)
                        .on(69)
                        .after(0.1)
                        .off(69)
                        .secondsUntil(note -> note.decibels(1) < -60))
                .isBetween(1.0, 3.0);
        assertThat(with(MixParameter.VELOCITY_FEEL, 100)
                        .send(0x90, 69, 30)
                        .after(0.02)
                        .note()
                        .decibels(1))
                .isBetween(-20.0, -12.0);
    }

    private static Player with(MixParameter macro, double value) {
        Player player = new Player(SINE);
        player.engine.generator().part(0).setMix(PartMix.DEFAULT.with(macro, value));
        return player;
    }
}

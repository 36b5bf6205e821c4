package io.sideband.midi;

import static io.sideband.Player.PAD;
import static io.sideband.Player.SINE;
import static io.sideband.Player.SINE_PEAK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sideband.Player;
import io.sideband.Sound;
import io.sideband.control.MpeZones;
import io.sideband.control.Setting;
import io.sideband.control.Tuning;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Modes, zones, settings and edits that change while keys are down. */
class ChangesInMidNoteTest {
    private static final Offset<Double> IN_TUNE = within(0.02);

    private static Player mono(Patch patch) {
        return new Player(patch).set(Setting.MONO, 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {120, 123, 126, 127})
    void aModeMessageForgetsTheKeysOfMono(int controller) {
        Player player = mono(SINE).on(72).after(0.01).control(controller, 0).after(0.1);
        assertThat(player.voices()).isZero();
        assertThat(player.set(Setting.MONO, 1).on(60).off(60).after(0.1).voices())
                .isZero();
    }

    @Test
    void monosKeysOutlastOtherSettingsButNotPoly() {
        Player player = mono(SINE).on(60, 72).set(Setting.BEND_RANGE, 5).off(72);
        assertThat(player.after(0.01).pitch()).isCloseTo(60, IN_TUNE);
        assertThat(player.on(72).set(Setting.MONO, 0).off(72).after(0.1).voices())
                .isZero();
    }

    @Test
    void monoStaysOneVoiceAcrossAChangeOfPatch() {
        Player player = mono(SINE).on(60).after(0.01);
        player.controls.setPatch(0, PAD);
        assertThat(player.on(72).after(0.1).voices()).isOne();
    }

    @Test
    void monoEndsWhenItFallsBackOnAKeyThatWasSilenced() {
        Player player = mono(SINE).on(60, 72);
        player.controls.setTuning(Tuning.of(key -> key == 60 ? Double.NaN : key));
        assertThat(player.off(72).after(0.1).voices()).isZero();
    }

    @Test
    void aPlayersPortamentoOutlastsAControllerResetUnlessItHasAPedal() {
        assertThat(new Player(SINE).send("b00540 b07900").on(57, 69).pitch()).isCloseTo(57, within(0.3));
        assertThat(new Player(SINE).send("b00540 b0417f b07900").on(57, 69).pitch())
                .isCloseTo(69, IN_TUNE);
    }

    @Test
    void anEditMovesASoundingNoteOnlyAsFarAsItSays() {
        Player player = new Player(SINE).on(57).after(0.01);
        player.controls.editPatch(0, SINE.with(Parameter.TRANSPOSE, 31).with(Parameter.ALGORITHM, 31));
        assertThat(player.after(0.1).pitch()).isCloseTo(64, IN_TUNE);
        assertThat(Sound.pitch(Sound.hz(player.play(0.1), player.rate))).isCloseTo(64, IN_TUNE);
    }

    @Test
    void thePitchEnvelopeFollowsTheRelease() {
        Player player = new Player(PAD.with(Parameter.PITCH_LEVEL_4, 82)).on(57).after(0.3);
        assertThat(player.pitch()).isCloseTo(57, IN_TUNE);
        assertThat(player.off(57).after(0.3).pitch()).isCloseTo(69, within(0.5));
    }

    @Test
    void oscillatorSyncDecidesWhetherNotesStartAlike() {
        for (int sync = 0; sync <= 1; sync++) {
            Player player = new Player(SINE.with(Parameter.OSCILLATOR_SYNC, sync));
            double level = Sound.peak(player.on(69, 69, 69).play(0.05)) / SINE_PEAK;
            assertThat(level > 2.99).isEqualTo(sync == 1);
        }
    }

    @Test
    void aNewBendRangeReachesABentNote() {
        assertThat(new Player(SINE)
                        .send("e07f7f")
                        .on(69)
                        .set(Setting.BEND_RANGE, 5)
                        .after(0.1)
                        .pitch())
                .isCloseTo(74, IN_TUNE);
    }

    @Test
    void aPartThatJoinsOrLeavesAZoneStartsAfresh() {
        Player player = new Player(SINE).set(Setting.BEND_RANGE, 7).send("b1407f e10000 914564");
        player.controls.setPatch(1, PAD);
        player.controls.setZones(new MpeZones(3, 0));
        assertThat(player.after(0.1).voices()).isZero();
        assertThat(Sound.pitch(player.send("914564").note(1).hz(1))).isCloseTo(69, IN_TUNE);
        assertThat(player.controls.patch(1)).isEqualTo(SINE);
        assertThat(player.controls.settings(0).get(Setting.BEND_RANGE)).isEqualTo(2);
        player.controls.setZones(MpeZones.NONE);
        assertThat(player.controls.settings(1).get(Setting.BEND_RANGE)).isEqualTo(2);
    }

    @Test
    void aPanicLiftsThePedal() {
        Player player = new Player(SINE).control(64, 127);
        player.controls.panic();
        assertThat(player.on(60).off(60).after(0.1).voices()).isZero();
    }
}

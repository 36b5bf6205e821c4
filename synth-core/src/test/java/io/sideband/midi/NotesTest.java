package io.sideband.midi;

import static io.sideband.Player.NATIVE;
import static io.sideband.Player.PAD;
import static io.sideband.Player.SINE;
import static io.sideband.Player.SINE_PEAK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sideband.Player;
import io.sideband.Sound;
import io.sideband.control.Setting;
import io.sideband.engine.readout.PanelUnits;
import io.sideband.format.BuiltInBank;
import io.sideband.format.Dx7Dump;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Keys, pedals and the sharing of voices. */
class NotesTest {
    private static final Patch DRONE = SINE.with(1, Parameter.LEVEL_4, 80);

    private static boolean isHeard(Player player, int key) {
        return Sound.amplitude(player.play(0.2), PanelUnits.operatorHz(SINE, 1, key), player.rate) > 1e-4;
    }

    /** Returns the largest step between samples that so many sines of a key can make. */
    private static double steepest(int sines, int key) {
        return sines * SINE_PEAK * 2 * Math.PI * PanelUnits.operatorHz(SINE, 1, key) / NATIVE.sampleRate();
    }

    @Test
    void aNoteOffFindsItsNoteWhateverHasChanged() {
        List<Consumer<Player>> changes = List.of(
                player -> player.send(0xC0, 5),
                player -> player.controls.send(Dx7Dump.ofBank(BuiltInBank.get(), 0)),
                player -> player.controls.setPatch(0, SINE.with(Parameter.TRANSPOSE, 36)),
                player -> player.controls.editPatch(0, SINE.with(Parameter.TRANSPOSE, 12)),
                player ->
                        player.set(Setting.MONO, 1 - player.controls.settings(0).get(Setting.MONO)));
        for (int mono = 0; mono <= 1; mono++) {
            for (Consumer<Player> change : changes) {
                Player player =
                        new Player(SINE).set(Setting.MONO, mono).on(60, 64).after(0.01);
                change.accept(player);
                assertThat(player.after(0.01).voices()).isPositive();
                assertThat(player.off(60, 64).after(0.05).voices()).isZero();
            }
        }
    }

    @Test
    void aPatchThatNeverDiesIsEndedByAllSoundOffOrByAnotherPatch() {
        Player player = new Player(DRONE).on(60).off(60).after(2);
        assertThat(isHeard(player, 60)).isTrue();
        assertThat(Sound.peak(player.control(120, 0).after(0.005).play(0.1))).isZero();
        assertThat(player.on(60).off(60).after(0.1).send(0xC0, 1).after(0.01).voices())
                .isZero();
    }

    @Test
    void aTailRingsAcrossAProgramChange() {
        float[] undisturbed = new Player(PAD).on(60).after(0.1).off(60).play(0.5);
        float[] changed =
                new Player(PAD).on(60).after(0.1).off(60).send(0xC0, 9).play(0.5);
        assertThat(Sound.peakDifference(changed, undisturbed)).isLessThan(1e-5);
    }

    @Test
    void allNotesOffStartsTheReleaseAndRespectsThePedal() {
        Player player = new Player(PAD).control(64, 127).on(60).control(123, 0).after(0.5);
        assertThat(player.note().segment(1)).isEqualTo(3);
        assertThat(player.control(64, 0).after(0.5).note().decibels(1)).isBetween(-10.0, -3.0);
    }

    @Test
    void liftingThePedalLeavesOnlyTheHeldKey() {
        Player player = new Player(SINE)
                .control(64, 64)
                .on(48, 52, 55)
                .off(48, 52, 55)
                .on(72)
                .after(0.05);
        assertThat(player.voices()).isEqualTo(4);
        assertThat(player.control(64, 63).after(0.05).voices()).isOne();
        assertThat(isHeard(player, 72)).isTrue();
    }

    @Test
    void aSoftRepeatUnderThePedalLeavesTheLoudNoteRinging() {
        Player player = new Player(SINE.with(1, Parameter.VELOCITY_SENSITIVITY, 7)).control(64, 127);
        double loud = Sound.peak(player.send(0x90, 60, 120).play(0.1));
        assertThat(Sound.peak(player.off(60).send(0x90, 60, 20).after(0.02).play(0.1)))
                .isGreaterThan(0.95 * loud);
    }

    @Test
    void sostenutoHoldsOnlyTheKeysThatWereDown() {
        Player player = new Player(SINE)
                .on(48)
                .control(66, 127)
                .off(48)
                .on(72)
                .control(66, 100)
                .off(72)
                .after(0.05);
        assertThat(isHeard(player, 48)).isTrue();
        assertThat(isHeard(player, 72)).isFalse();
        assertThat(player.control(66, 0).after(0.05).voices()).isZero();
    }

    @Test
    void stealsTheSilentThenTheReleasedThenTheQuietest() {
        Player player = new Player(PAD.with(1, Parameter.VELOCITY_SENSITIVITY, 7), NATIVE.withPolyphony(4));
        player.send(0x90, 48, 127)
                .send(0x90, 55, 40)
                .send(0x90, 62, 127)
                .send(0xB1, 7, 0)
                .send(0x91, 69, 127);
        player.after(0.05).off(62).on(76).after(0.01);
        assertThat(player.note(1).isSounding()).isFalse();
        assertThat(isHeard(player, 62)).isTrue();
        assertThat(isHeard(player.on(83).after(0.01), 62)).isFalse();
        assertThat(isHeard(player, 55)).isTrue();
        assertThat(isHeard(player.on(90).after(0.01), 55)).isFalse();
        assertThat(List.of(48, 76, 83, 90)).allMatch(key -> isHeard(player, key));
    }

    @Test
    void aLoudNoteThatHasDecayedCountsAsQuiet() {
        Player player = new Player(SINE.with(1, Parameter.OUTPUT_LEVEL, 85), NATIVE.withPolyphony(2)).on(48);
        player.controls.setPatch(0, SINE.with(1, Parameter.RATE_3, 50).with(1, Parameter.LEVEL_3, 0));
        assertThat(isHeard(player.on(60).after(0.25).on(72).after(0.01), 48)).isTrue();
    }

    @Test
    void aSlowAttackIsNotTakenForAQuietNote() {
        Patch swell = SINE.with(1, Parameter.RATE_1, 45).with(1, Parameter.VELOCITY_SENSITIVITY, 7);
        Player player =
                new Player(swell, NATIVE.withPolyphony(2)).send(0x90, 48, 60).after(1);
        assertThat(isHeard(player.on(60).after(0.01).on(72).after(0.5), 60)).isTrue();
    }

    @Test
    void stealingDoesNotClick() {
        Player player = new Player(PAD.with(1, Parameter.RATE_1, 80), NATIVE.withPolyphony(2));
        float[][] passages = new float[40][];
        for (int i = 0; i < passages.length; i++) {
            passages[i] = player.on(36 + i % 3).play(0.005 + 0.0013 * i);
            player.off(36 + i % 3);
        }
        assertThat(Sound.largestStep(passages)).isLessThan(steepest(4, 38));
    }

    @Test
    void repeatsOfAFastNoteAllStartAlike() {
        float[] first = new Player(SINE).on(36).play(0.02);
        Player player = new Player(SINE);
        for (double gap : new double[] {0.005, 0.02, 0.1, 0.5}) {
            assertThat(Sound.largestStep(player.after(gap).on(36).play(0.02))).isLessThan(2 * Sound.largestStep(first));
            player.off(36);
        }
    }

    @Test
    void neverDropsANewNote() {
        for (int polyphony : new int[] {1, 64, 1024}) {
            Player player = new Player(SINE, NATIVE.withPolyphony(polyphony));
            for (int i = 0; i < 3 * polyphony + 200; i++) {
                player.send(0x90 | i % 16, 30 + i % 30, 100);
                player.play(i % 50 == 0 ? 1 / player.rate : 0);
            }
            assertThat(player.on(100).voices()).isEqualTo(polyphony);
            assertThat(isHeard(player.after(0.01), 100)).isTrue();
        }
    }

    @Test
    void monoIsLegatoUnlessItRetriggers() {
        Patch decaying = SINE.with(1, Parameter.RATE_2, 40).with(1, Parameter.LEVEL_2, 0);
        for (int retrigger = 0; retrigger <= 1; retrigger++) {
            Player player = new Player(decaying)
                    .control(126, 1)
                    .set(Setting.RETRIGGER, retrigger)
                    .on(60)
                    .after(0.5);
            assertThat(player.on(67).after(0.01).voices()).isOne();
            assertThat(player.pitch()).isCloseTo(67, within(0.02));
            assertThat(player.note().decibels(1)).isCloseTo(retrigger == 1 ? 0 : -11.5, within(0.5));
            assertThat(player.off(67).after(0.01).pitch()).isCloseTo(60, within(0.02));
            assertThat(player.off(60).control(127, 0).after(0.05).on(60, 64).voices())
                    .isEqualTo(2);
        }
    }

    @Test
    void inMonoTheSecondKeySetsThePriority() {
        Player player = new Player(SINE).set(Setting.MONO, 1);
        assertThat(player.on(60, 55, 58).after(0.01).note().key()).isEqualTo(55);
        assertThat(player.off(55).after(0.01).note().key()).isEqualTo(58);
        assertThat(player.off(58, 60).on(60, 65, 62).after(0.01).note().key()).isEqualTo(65);
    }
}

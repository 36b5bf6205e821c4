package io.sideband.midi;

import static io.sideband.Player.SINE;
import static io.sideband.Player.SINE_PEAK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sideband.Player;
import io.sideband.Shared;
import io.sideband.Sound;
import io.sideband.control.Setting;
import io.sideband.format.PatchFile;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControllersTest {
    /** A square LFO that stays low for its first 0.8 s. */
    private static final Patch SENSITIVE = SINE.with(1, Parameter.AMPLITUDE_SENSITIVITY, 3)
            .with(Parameter.LFO_WAVE, 3)
            .with(Parameter.LFO_SPEED, 4);

    private static Player move(Player player, int controller, int value) {
        return (controller < 0 ? player.send(0xD0, value) : player.control(controller, value)).after(0.01);
    }

    @ParameterizedTest
    @CsvSource({
        "1, WHEEL_RANGE, WHEEL_ROUTING", "2, BREATH_RANGE, BREATH_ROUTING",
        "4, FOOT_RANGE, FOOT_ROUTING", "-1, AFTERTOUCH_RANGE, AFTERTOUCH_ROUTING"
    })
    void eachControllerGoesWhereItIsRouted(int controller, Setting range, Setting routing) {
        Player player = new Player(SENSITIVE)
                .set(range, 99)
                .set(routing, Setting.TO_PITCH)
                .on(69);
        assertThat(move(player, controller, 127).pitch()).isCloseTo(67.5, within(0.03));
        assertThat(player.note().decibels(1)).isCloseTo(0, within(0.01));
        assertThat(move(player.set(range, 50), controller, 127).pitch()).isCloseTo(68.25, within(0.03));

        player.set(range, 99).set(routing, Setting.TO_AMPLITUDE);
        assertThat(move(player, controller, 64).note().decibels(1)).isCloseTo(-5.8, within(0.1));
        assertThat(player.pitch()).isCloseTo(69, within(0.02));

        player.set(routing, Setting.TO_BIAS);
        assertThat(move(player, controller, 0).note().decibels(1)).isCloseTo(-48, within(0.1));
        assertThat(move(player, controller, 127).note().decibels(1)).isCloseTo(0, within(0.01));
    }

    @Test
    void byDefaultTheWheelGivesVibratoAndBreathOnlyCountsOnceItHasMoved() {
        Player player = new Player(SENSITIVE).on(69).after(0.01);
        assertThat(player.note().decibels(1)).isCloseTo(0, within(0.01));
        assertThat(move(player, 1, 127).pitch()).isLessThan(68.5);
        assertThat(move(player, 2, 0).note().decibels(1)).isLessThan(-40);
    }

    @Test
    void theFactoryBreathPatchesSound() throws IOException {
        for (String bank : List.of("rom3a", "rom4a")) {
            assertThat(PatchFile.read(Shared.path("dx7/factory/" + bank + ".syx"))
                            .patches())
                    .filteredOn(patch -> patch.name().endsWith("BC"))
                    .isNotEmpty()
                    .allMatch(patch -> Sound.peak(new Player(patch).on(60).play(0.5)) > 0.02);
        }
    }

    @Test
    void volumeExpressionAndPanScaleTheSides() {
        Player player = new Player(SINE).control(7, 64).control(11, 64).on(69);
        assertThat(Sound.peak(player.play(0.05)) / SINE_PEAK).isCloseTo(Math.pow(64 / 127.0, 4), within(1e-4));
        double finer =
                Sound.peak(player.control(11, 127).control(39, 64).after(0.1).play(0.05)) / SINE_PEAK;
        assertThat(finer).isCloseTo(Math.pow(64.5 / 127, 2), within(1e-4));
        player.control(7, 127).control(10, 127).after(0.1);
        assertThat(Sound.peak(player.play(0.05))).isZero();
        assertThat(Sound.peak(player.right) / SINE_PEAK).isCloseTo(Math.sqrt(2), within(1e-3));
        assertThat(Sound.peak(player.control(10, 0).after(0.1).play(0.05))).isGreaterThan(SINE_PEAK);
        assertThat(Sound.peak(player.right)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"7, 0", "10, 127", "11, 0"})
    void aJumpOfAFaderDoesNotClick(int controller, int value) {
        Player player = new Player(SINE).on(45).after(0.0113);
        float[] before = player.play(0.1);
        assertThat(Sound.largestStep(before, player.control(controller, value).play(0.1)))
                .isLessThan(1.2 * Sound.largestStep(before));
    }

    @Test
    void brightnessScalesTheModulatorsAlone() {
        Player player = new Player(SINE.with(2, Parameter.OUTPUT_LEVEL, 99))
                .on(60)
                .control(74, 0)
                .after(0.1);
        assertThat(player.note().decibels(2)).isCloseTo(-12.04, within(0.01));
        assertThat(player.note().decibels(1)).isCloseTo(0, within(0.01));
    }

    @Test
    void resetCentresTheControllersAndLiftsThePedalsButKeepsTheMix() {
        Player player = new Player(SENSITIVE)
                .control(7, 64)
                .control(11, 10)
                .control(1, 127)
                .control(64, 127);
        player.send(0xE0, 0, 0)
                .on(60)
                .off(60)
                .on(69)
                .after(0.01)
                .control(121, 0)
                .after(0.1);
        assertThat(player.voices()).isOne();
        assertThat(player.pitch()).isCloseTo(69, within(0.02));
        assertThat(Sound.peak(player.play(0.05)) / SINE_PEAK).isCloseTo(Math.pow(64 / 127.0, 2), within(1e-3));
    }

    @Test
    void masterVolumeAndTuningHoldUntilAGeneralMidiReset() {
        Player player =
                new Player(SINE).send(0xF0, 0x7F, 0x7F, 4, 1, 0, 0, 0xF7).send(0xF0, 0x7F, 0x7F, 4, 4, 0, 66, 0xF7);
        assertThat(Sound.peak(player.on(69).play(0.05))).isZero();
        assertThat(player.pitch()).isCloseTo(71, within(0.02));
        player.send(0xF0, 0x7E, 0x7F, 9, 1, 0xF7).after(0.01).on(69);
        assertThat(Sound.peak(player.play(0.05))).isCloseTo(SINE_PEAK, within(1e-4));
        assertThat(player.pitch()).isCloseTo(69, within(0.02));
    }
}

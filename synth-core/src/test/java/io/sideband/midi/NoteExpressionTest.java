package io.sideband.midi;

import static io.sideband.Player.SINE;
import static io.sideband.Player.SINE_PEAK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sideband.Player;
import io.sideband.Sound;
import io.sideband.control.MpeZones;
import io.sideband.control.Setting;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Polyphonic pressure, and how an MPE zone's master and members work together. */
class NoteExpressionTest {
    private static final String LOWER_ZONE = "b06500 b06406 b00604";
    private static final Patch SENSITIVE =
            SINE.with(1, Parameter.AMPLITUDE_SENSITIVITY, 3).with(2, Parameter.OUTPUT_LEVEL, 70);

    private static float[] sound(int routing, String messages) {
        return new Player(SENSITIVE)
                .set(Setting.AFTERTOUCH_ROUTING, routing)
                .send(messages)
                .after(0.1)
                .play(0.3);
    }

    @ParameterizedTest
    @ValueSource(ints = {Setting.TO_PITCH, Setting.TO_AMPLITUDE, Setting.TO_BIAS})
    void aKeysPressureIsItsAftertouchAlone(int routing) {
        float[] pressed = sound(routing, "d000 904564 d060");
        float[] plain = sound(routing, "d000 904564");
        assertThat(Sound.peakDifference(pressed, plain)).isGreaterThan(0.005);
        assertThat(sound(routing, "d000 904564 a04560")).isEqualTo(pressed);
        assertThat(sound(routing, "d000 904564 d020 a04560")).isEqualTo(pressed);
        assertThat(sound(routing, "d000 904564 a04660")).isEqualTo(plain);
        assertThat(sound(routing, "d000 904564 a04560 b07900 d000")).isEqualTo(plain);
    }

    @Test
    void aSecondZoneLeavesTheFirstsBendRanges() {
        Player player = new Player(SINE).send(LOWER_ZONE + " b06400 b00607 b16500 b16400 b10618 bf6500 bf6406 bf060c");
        assertThat(player.controls.zones()).isEqualTo(new MpeZones(2, 12));
        assertThat(new int[] {range(player, 0), range(player, 2), range(player, 3), range(player, 15)})
                .containsExactly(7, 24, 48, 2);
    }

    @Test
    void thePlayersBendRangeOutlastsAConfigurationMessage() {
        Player player = new Player(SINE);
        player.controls.setZones(new MpeZones(15, 0));
        player.controls.setSettings(1, player.controls.settings(1).with(Setting.BEND_RANGE, 24));
        player.send(LOWER_ZONE);
        assertThat(new int[] {range(player, 4), range(player, 5)}).containsExactly(24, 2);
    }

    @Test
    void onlyTheMasterChangesTheProgram() {
        Player player = new Player(SINE).send(LOWER_ZONE + " c105");
        assertThat(player.controls.patch(1)).isEqualTo(SINE);
        assertThat(player.send("c005").controls.patch(1))
                .isEqualTo(player.controls.bank().program(5));
    }

    @Test
    void aMembersBrightnessAddsToItsMasters() {
        assertThat(sound(0, LOWER_ZONE + " b04a50 b14a48 914564")).isEqualTo(sound(0, "b04a58 904564"));
    }

    @Test
    void membersTakeTheVolumeThatTheMasterHadBeforeTheZone() {
        Player player = new Player(SINE).send("b00728 " + LOWER_ZONE + " 914564");
        assertThat(Sound.peak(player.play(0.05)) / SINE_PEAK).isCloseTo(Math.pow(40 / 127.0, 2), within(1e-3));
    }

    private static int range(Player player, int part) {
        return player.controls.settings(part).get(Setting.BEND_RANGE);
    }
}

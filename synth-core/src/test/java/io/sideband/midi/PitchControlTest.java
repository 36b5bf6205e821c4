package io.sideband.midi;

import static io.sideband.Player.PAD;
import static io.sideband.Player.SINE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sideband.Player;
import io.sideband.Sound;
import io.sideband.control.ControlListener;
import io.sideband.control.MpeZones;
import io.sideband.control.Setting;
import io.sideband.control.Tuning;
import io.sideband.patch.Parameter;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bend, portamento, tunings and MPE. */
class PitchControlTest {
    /** The DX7's own equal temperament is up to 1.3 cents sharp. */
    private static final Offset<Double> IN_TUNE = within(0.02);

    private static double bentTo(Player player, int value) {
        return player.send(0xE0, value & 0x7F, value >> 7).after(0.1).pitch();
    }

    private static Player register(Player player, int part, int parameter, int coarse) {
        return player.send(0xB0 | part, 101, 0)
                .send(0xB0 | part, 100, parameter)
                .send(0xB0 | part, 6, coarse);
    }

    private static Player gliding(int mono, int mode) {
        return new Player(PAD)
                .set(Setting.MONO, mono)
                .set(Setting.PORTAMENTO_MODE, mode)
                .control(5, 64);
    }

    @Test
    void bendHasFourteenBitsAndReachesItsRange() {
        Player player = new Player(SINE).on(69);
        double centre = bentTo(player, 8192);
        assertThat(bentTo(player, 16_383) - centre).isCloseTo(2, within(1e-5));
        assertThat(bentTo(player, 0) - centre).isCloseTo(-2, within(1e-5));
        assertThat(bentTo(player, 8191) - centre).isCloseTo(-2.0 / 8192, within(1e-5));
    }

    @Test
    void steppedBendReachesAWholeOctave() {
        Player player = new Player(SINE).set(Setting.BEND_STEP, 1).on(69);
        assertThat(bentTo(player, 16_383)).isCloseTo(81, IN_TUNE);
        assertThat(bentTo(player, 0)).isCloseTo(57, IN_TUNE);
        assertThat(bentTo(player, 10_400)).isCloseTo(72, IN_TUNE);
        assertThat(bentTo(player.set(Setting.BEND_STEP, 7), 16_383)).isCloseTo(76, IN_TUNE);
    }

    @Test
    void registeredParametersSetBendRangeAndTuning() {
        Player player = register(new Player(SINE), 0, 0, 7).control(38, 50).on(69);
        assertThat(bentTo(player, 16_383)).isCloseTo(76.5, IN_TUNE);
        assertThat(bentTo(register(player, 0, 1, 96), 8192)).isCloseTo(69.5, IN_TUNE);
        assertThat(register(player, 0, 2, 52).after(0.1).pitch()).isCloseTo(57.5, IN_TUNE);
        assertThat(player.control(99, 0).control(98, 2).control(6, 0).after(0.1).pitch())
                .isCloseTo(57.5, IN_TUNE);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.037", "50, 0.262", "90, 1.718"})
    void anOctaveOfPortamentoTakesTheFirmwaresTime(int time, double seconds) {
        Player player = new Player(SINE)
                .set(Setting.PORTAMENTO_TIME, time)
                .on(57)
                .after(0.01)
                .on(69);
        assertThat(player.secondsUntil(note -> note.hz(1) > 440.1)).isCloseTo(seconds, within(0.011));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 127, true, true", "0, 0, true, true", "0, 127, false, false",
        "1, 127, false, true", "1, 127, true, true", "1, 0, true, false"
    })
    void monoGlidesFingeredOrFullTime(int mode, int pedal, boolean overlapping, boolean glides) {
        Player player = gliding(1, mode).control(65, pedal).on(48).after(0.1);
        if (!overlapping) {
            player.off(48).after(0.1);
        }
        assertThat(player.on(72).after(0.02).pitch() < 60).isEqualTo(glides);
        assertThat(player.after(0.6).pitch()).isCloseTo(72, IN_TUNE);
    }

    @ParameterizedTest
    @CsvSource({"0, true", "1, false"})
    void inPolySustainedNotesRetainTheirPitchOrFollow(int mode, boolean retained) {
        Player player =
                gliding(0, mode).control(64, 127).on(57).off(57).after(0.1).on(69);
        assertThat(player.after(0.02).pitch()).isBetween(57.1, 62.0);
        assertThat(Sound.amplitude(player.after(0.5).play(0.2), 220.06, player.rate) > 0.1)
                .isEqualTo(retained);
    }

    @Test
    void glissandoMovesAllOperatorsTogetherBySemitones() {
        Player player = new Player(SINE.with(2, Parameter.FINE, 41))
                .set(Setting.GLISSANDO, 1)
                .control(5, 100);
        player.on(48).after(0.01).on(72);
        long steps = 0;
        for (int i = 0; i < 400; i++) {
            long before = Math.round(player.pitch());
            double pitch = player.after(0.005).pitch();
            steps += Math.round(pitch) - before;
            assertThat(pitch).isCloseTo(Math.rint(pitch), within(0.03));
            assertThat(Math.round(pitch) - before).isBetween(0L, 1L);
            assertThat(player.note().hz(2) / player.note().hz(1)).isCloseTo(1.41, within(0.002));
        }
        assertThat(steps).isEqualTo(24);
    }

    @Test
    void aTuningIsPlayedExactlyAndCanSilenceKeys() {
        Player player = new Player(SINE.with(Parameter.TRANSPOSE, 36));
        player.controls.setTuning(Tuning.of(key -> key == 61 ? Double.NaN : 69 + (key - 69) * 12.0 / 19));
        assertThat(player.on(61).voices()).isZero();
        assertThat(Sound.hz(player.on(70).play(0.5), player.rate))
                .isCloseTo(880 * Math.pow(2, 1 / 19.0), within(0.005));
    }

    @Test
    void tuningMessagesRetuneSoundingNotesAndTheDumpComesBackTheSame() {
        Player player = new Player(SINE).on(60).after(0.01);
        player.send(0xF0, 0x7F, 0x7F, 8, 2, 0, 2, 60, 62, 0x20, 0, 61, 0x7F, 0x7F, 0x7F, 0xF7);
        assertThat(player.after(0.01).pitch()).isCloseTo(62.25, within(1e-4));
        assertThat(player.controls.tuning().pitch(61)).isEqualTo(61);

        Player other = new Player(SINE);
        player.controls.addListener(new ControlListener() {
            @Override
            public void replied(byte[] message) {
                assertThat(message).hasSize(408);
                other.controls.send(message);
            }
        });
        player.send(0xF0, 0x7E, 0x7F, 8, 0, 0, 0xF7);
        assertThat(other.controls.tuning()).isEqualTo(player.controls.tuning());

        other.send(0xF0, 0x7E, 0x7F, 8, 8, 3, 127, 127, 64, 64, 64, 64, 50, 64, 64, 64, 64, 64, 64, 64, 0xF7);
        assertThat(other.on(76).pitch()).isCloseTo(75.86, within(1e-4));
    }

    @Test
    void anMpeZoneBendsEachNoteAndFollowsItsMaster() {
        Player player = register(new Player(SINE), 0, 6, 4);
        assertThat(player.controls.zones()).isEqualTo(new MpeZones(4, 0));
        player.controls.setPatch(0, PAD);
        assertThat(player.controls.patch(4)).isEqualTo(PAD);
        assertThat(player.controls.patch(5)).isEqualTo(SINE);

        player.send(0xE1, 0, 48).send(0x91, 69, 100).send(0x92, 69, 100);
        assertThat(Sound.pitch(player.note(1).hz(1))).isCloseTo(57, IN_TUNE);
        player.send(0xE0, 0, 0).after(0.1);
        assertThat(Sound.pitch(player.note(1).hz(1))).isCloseTo(55, IN_TUNE);
        assertThat(Sound.pitch(player.note(2).hz(1))).isCloseTo(67, IN_TUNE);

        player.control(64, 127).send(0x81, 69, 0).send(0xE1, 0, 64).after(0.1);
        assertThat(player.note(1).segment(1)).isEqualTo(3);
        assertThat(Sound.pitch(player.note(1).hz(1)))
                .as("a lifted key keeps its bend")
                .isCloseTo(55, IN_TUNE);

        assertThat(register(player, 1, 0, 24).controls.settings(3).get(Setting.BEND_RANGE))
                .isEqualTo(24);
        assertThat(register(player, 15, 6, 12).controls.zones()).isEqualTo(new MpeZones(2, 12));
    }
}

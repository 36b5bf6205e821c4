package io.sideband.engine;

import static io.sideband.Player.SINE;
import static io.sideband.patch.Parameter.AMPLITUDE_SENSITIVITY;
import static io.sideband.patch.Parameter.COARSE;
import static io.sideband.patch.Parameter.DETUNE;
import static io.sideband.patch.Parameter.FIXED;
import static io.sideband.patch.Parameter.LEVEL_1;
import static io.sideband.patch.Parameter.LEVEL_2;
import static io.sideband.patch.Parameter.LEVEL_3;
import static io.sideband.patch.Parameter.LFO_AMPLITUDE_DEPTH;
import static io.sideband.patch.Parameter.LFO_DELAY;
import static io.sideband.patch.Parameter.LFO_PITCH_DEPTH;
import static io.sideband.patch.Parameter.LFO_SPEED;
import static io.sideband.patch.Parameter.LFO_WAVE;
import static io.sideband.patch.Parameter.PITCH_SENSITIVITY;
import static io.sideband.patch.Parameter.RATE_1;
import static io.sideband.patch.Parameter.RATE_2;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sideband.Player;
import io.sideband.Sound;
import io.sideband.control.Setting;
import io.sideband.engine.dx7.Envelope;
import io.sideband.engine.readout.PanelUnits;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The engine against figures that were measured on the DX7's firmware and chips. */
class Dx7BehaviourTest {
    private static final int SQUARE = 3;
    private static final Patch SENSITIVE = SINE.with(1, Parameter.VELOCITY_SENSITIVITY, 7);

    private static DoubleSummaryStatistics range(Player player, double seconds, ToDoubleFunction<Player> value) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (int i = 0; i < seconds * 1000; i++) {
            range.accept(value.applyAsDouble(player.after(0.001)));
        }
        return range;
    }

    private static double decibelsAt(Player player, int velocity) {
        return player.send(0x90, 60, velocity).after(0.01).note().decibels(1);
    }

    @ParameterizedTest
    @CsvSource({"25, 1.99, 4.51", "50, 0.124, 72.2", "75, 0.0078, 1155"})
    void attacksAndDecaysTakeTheirTime(int rate, double attackSeconds, double decibelsPerSecond) {
        Patch patch = SINE.with(1, RATE_1, rate).with(1, RATE_2, rate).with(1, LEVEL_2, 0);
        Player player = new Player(patch).on(60).after(0.0005);
        double attack = 0.0005 + player.secondsUntil(note -> note.segment(1) == 2);
        assertThat(attack).isCloseTo(attackSeconds, within(0.001 + attackSeconds / 100));
        assertThat(PanelUnits.segmentSeconds(patch, 1, 60)[0]).isCloseTo(attackSeconds, withinPercentage(1));
        double before = player.note().decibels(1);
        double seconds = 20 / decibelsPerSecond;
        assertThat(before - player.after(seconds).note().decibels(1)).isCloseTo(20, within(0.1 + 0.013 / seconds));
    }

    @Test
    void aSegmentBetweenLowLevelsIsADelay() {
        Patch late = SINE.with(1, LEVEL_1, 0).with(1, RATE_1, 25);
        assertThat(new Player(late).on(60).secondsUntil(note -> note.decibels(1) > -1))
                .isCloseTo(2.5, within(0.01));
        Patch later = SINE.with(1, LEVEL_1, 10).with(1, LEVEL_2, 10).with(1, RATE_2, 50);
        assertThat(new Player(later).on(60).secondsUntil(note -> note.decibels(1) > -1))
                .isCloseTo(0.157, within(0.003));
    }

    @Test
    void aSegmentBetweenEqualHighLevelsIsNot() {
        Patch patch = SINE.with(1, RATE_2, 10).with(1, LEVEL_3, 79);
        assertThat(new Player(patch).on(60).after(0.05).note().decibels(1)).isCloseTo(-15.05, within(0.01));
    }

    @Test
    void notesAfterAReleaseStartFromLevel4() {
        Patch patch = SINE.with(2, Parameter.OUTPUT_LEVEL, 99)
                .with(2, Parameter.LEVEL_4, 99)
                .with(2, RATE_1, 20);
        Player player = new Player(patch);
        assertThat(player.on(60).after(0.01).note().decibels(2)).isLessThan(-45);
        assertThat(player.off(60).after(0.1).on(60).after(0.01).note().decibels(2))
                .isCloseTo(0, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"60, 11", "84, 18", "96, 22"})
    void rateScalingRisesWithTheKey(int key, int boost) {
        assertThat(Envelope.rateBoost(7, key)).isEqualTo(boost);
    }

    @Test
    void levelScalingWorksInGroupsOfThreeKeys() {
        Patch patch = SINE.with(1, Parameter.RIGHT_DEPTH, 99);
        double[] levels = new double[4];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = new Player(patch)
                    .on(new int[] {57, 58, 60, 61}[i])
                    .after(0.01)
                    .note()
                    .decibels(1);
        }
        assertThat(levels).containsExactly(new double[] {0, -7 * 0.7526, -7 * 0.7526, -15 * 0.7526}, within(0.01));
    }

    @Test
    void velocityFollowsTheTable() {
        Player player = new Player(SENSITIVE);
        assertThat(decibelsAt(player, 1)).isCloseTo(-36.9, within(0.05));
        assertThat(decibelsAt(player, 127)).isCloseTo(4.1, within(0.05));
        assertThat(decibelsAt(player, 60)).isEqualTo(decibelsAt(player, 67)).isLessThan(decibelsAt(player, 68));
    }

    @Test
    void smoothVelocityRisesWithEveryStepAndStaysNearTheTable() {
        double previous = Double.NEGATIVE_INFINITY;
        for (int velocity = 1; velocity <= 112; velocity++) {
            double smooth = decibelsAt(new Player(SENSITIVE).set(Setting.SMOOTH_VELOCITY, 1), velocity);
            assertThat(smooth)
                    .isGreaterThan(previous)
                    .isCloseTo(decibelsAt(new Player(SENSITIVE), velocity), within(1.8));
            previous = smooth;
        }
    }

    @Test
    void theTopVelocityCanBeMovedEitherWay() {
        Patch patch = SENSITIVE.with(1, Parameter.OUTPUT_LEVEL, 80);
        assertThat(decibelsAt(new Player(patch).set(Setting.TOP_VELOCITY, 100), 100))
                .isEqualTo(decibelsAt(new Player(patch), 127));
        assertThat(decibelsAt(new Player(patch).set(Setting.VELOCITY_CEILING, 110), 127))
                .isEqualTo(decibelsAt(new Player(patch), 110))
                .isLessThan(decibelsAt(new Player(patch), 127));
    }

    @ParameterizedTest
    @CsvSource({"21, 2.359", "48, 1.5", "60, 1.329", "66, 1.179", "72, 1.029", "96, 0.357", "108, 0.262"})
    void detuneNarrowsUpTheKeyboard(int key, double centsPerUnit) {
        Player player =
                new Player(SINE.with(1, DETUNE, 14).with(2, DETUNE, 0)).on(key).after(0.01);
        double cents = 100 * (player.pitch() - Sound.pitch(player.note().hz(2)));
        assertThat(cents / 14).isCloseTo(centsPerUnit, within(0.001));
    }

    @Test
    void aFixedOperatorIgnoresKeyEnvelopeVibratoAndBend() {
        Patch patch = SINE.with(1, FIXED, 1)
                .with(1, COARSE, 3)
                .with(Parameter.PITCH_LEVEL_1, 90)
                .with(LFO_PITCH_DEPTH, 99);
        DoubleSummaryStatistics hz = range(
                new Player(patch).on(30).send(0xE0, 0, 0),
                0.5,
                player -> player.note().hz(1));
        assertThat(hz.getMin()).isEqualTo(hz.getMax()).isCloseTo(1000, within(1.4));
    }

    @Test
    void thePitchEnvelopeStartsAtLevel4AndMovesAtItsRate() {
        Player player = new Player(SINE.with(Parameter.PITCH_LEVEL_4, 18).with(Parameter.PITCH_RATE_1, 50)).on(69);
        assertThat(player.pitch()).isCloseTo(57, within(0.02));
        assertThat(player.after(0.3).pitch()).isCloseTo(57 + 12 * 1.8706 * 0.3, within(0.13));
        assertThat(player.after(0.3).pitch()).isCloseTo(69, within(0.02));
    }

    @ParameterizedTest
    @CsvSource({"0, 0.0627", "35, 5.6461", "63, 10.163", "64, 11.2922", "80, 25.8466", "99, 49.4461"})
    void theLfoRunsAtItsSpeed(int speed, double hz) {
        Patch patch = SINE.with(LFO_SPEED, speed).with(LFO_WAVE, SQUARE).with(LFO_PITCH_DEPTH, 99);
        Player player = new Player(patch).on(69);
        int cycles = (int) Math.ceil(hz);
        double seconds = 0;
        for (int cycle = 0; cycle < cycles; cycle++) {
            seconds += player.secondsUntil(note -> note.hz(1) > 440) + player.secondsUntil(note -> note.hz(1) < 440);
        }
        assertThat(cycles / seconds).isCloseTo(hz, withinPercentage(0.6));
        assertThat(PanelUnits.lfoHz(speed)).isCloseTo(hz, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"0, 127, 0", "1, 127, 63", "2, -128, -64", "3, -128, -128", "4, -3, -128"})
    void theWavesStartAndRunAsOnTheHardware(int wave, int atStart, int atQuarter) {
        Patch patch = SINE.with(LFO_WAVE, wave)
                .with(LFO_SPEED, 4)
                .with(LFO_PITCH_DEPTH, 99)
                .with(PITCH_SENSITIVITY, 7);
        Player player = new Player(patch).on(69);
        assertThat((player.pitch() - 69) * 128 / 12).isCloseTo(atStart, within(3.0));
        assertThat((player.after(0.25 / 0.6273).pitch() - 69) * 128 / 12).isCloseTo(atQuarter, within(3.0));
    }

    @Test
    void sampleAndHoldFollowsTheFirmwaresSequence() {
        Patch patch = SINE.with(LFO_WAVE, 5)
                .with(LFO_SPEED, 63)
                .with(LFO_PITCH_DEPTH, 99)
                .with(PITCH_SENSITIVITY, 7);
        Player player = new Player(patch).on(69).after(0.05);
        for (int value : new int[] {17, -12, -83, 8}) {
            assertThat((player.pitch() - 69) * 128 / 12).isCloseTo(value, within(2.5));
            player.play(1 / 10.163);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 36", "3, 149", "7, 1172"})
    void vibratoReachesItsDepth(int sensitivity, double cents) {
        Patch patch = SINE.with(LFO_WAVE, SQUARE).with(LFO_PITCH_DEPTH, 99).with(PITCH_SENSITIVITY, sensitivity);
        double highest = range(new Player(patch).on(69), 0.2, Player::pitch).getMax();
        assertThat(100 * (highest - Sound.pitch(440.13))).isCloseTo(cents, within(1.0));
        assertThat(PanelUnits.vibratoCents(99, sensitivity)).isCloseTo(cents, within(1.0));
    }

    @Test
    void theLfoWaitsOutItsDelayAndThenFadesIn() {
        Player player =
                new Player(SINE.with(LFO_WAVE, SQUARE).with(LFO_PITCH_DEPTH, 99).with(LFO_DELAY, 50)).on(69);
        assertThat(player.secondsUntil(note -> Math.abs(note.hz(1) - 440.13) > 0.1))
                .isCloseTo(0.321, within(0.008));
        assertThat(range(player, 0.15, Player::pitch).getMax()).isLessThan(69.75);
        assertThat(range(player, 0.4, Player::pitch).getMax()).isCloseTo(70.49, within(0.02));
    }

    @ParameterizedTest
    @CsvSource({"1, 10.5", "2, 21.1", "3, 42.1"})
    void aRisingSawSwellsFromItsTrough(int sensitivity, double trough) {
        Patch patch = SINE.with(LFO_WAVE, 2)
                .with(LFO_SPEED, 4)
                .with(LFO_AMPLITUDE_DEPTH, 99)
                .with(1, AMPLITUDE_SENSITIVITY, sensitivity);
        Player player = new Player(patch).on(69).after(0.004);
        assertThat(player.note().decibels(1)).isCloseTo(-trough, within(0.06));
        assertThat(player.after(1.57).note().decibels(1)).isCloseTo(0, within(0.2));
    }
}

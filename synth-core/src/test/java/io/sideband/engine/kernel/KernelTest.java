package io.sideband.engine.kernel;

import static io.sideband.Player.NATIVE;
import static org.assertj.core.api.Assertions.assertThat;

import io.sideband.Player;
import io.sideband.Sound;
import io.sideband.control.SoundMode;
import io.sideband.control.SynthOptions;
import io.sideband.engine.voices.HeldNote;
import io.sideband.patch.Algorithm;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class KernelTest {
    private static final double SECONDS = 0.05;

    static List<Algorithm> algorithms() {
        return Algorithm.all();
    }

    /** Six different operators, with depths that do not magnify rounding without bound. */
    private static Patch patch(Algorithm algorithm) {
        Patch patch = Player.SINE.withAlgorithm(algorithm).with(Parameter.FEEDBACK, 6);
        for (int operator = 1; operator <= 6; operator++) {
            patch = patch.with(operator, Parameter.OUTPUT_LEVEL, algorithm.isCarrier(operator) ? 85 : 76 - operator)
                    .with(operator, Parameter.COARSE, operator % 4 + 1)
                    .with(operator, Parameter.FINE, 7 * operator);
        }
        return patch;
    }

    @Test
    void theTestsRunOnVectors() {
        assertThat(KernelChoice.VECTOR.description()).startsWith("vector");
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void followsTheFormulaInDoublePrecision(Algorithm algorithm) {
        HeldNote note = HeldNote.at(patch(algorithm), 57, 100, 0.02);
        float[] played = note.render(2000);
        int carrierAttenuation =
                new int[] {0, 256, 416, 512, 608, 672}[algorithm.carriers().size() - 1];
        float[] exact = new float[played.length];
        double[] y = new double[7];
        double last = 0;
        double older = 0;
        for (int n = 0; n < exact.length; n++) {
            for (int operator = 6; operator >= 1; operator--) {
                double input = operator == algorithm.feedback().to() ? (last + older) / 2 / 4 : 0;
                for (int modulator : algorithm.modulatorsOf(operator)) {
                    input += y[modulator];
                }
                double steps =
                        note.state().attenuation(operator) + (algorithm.isCarrier(operator) ? carrierAttenuation : 0);
                double phase = 2 * Math.PI * note.state().hz(operator) * n / NATIVE.sampleRate();
                y[operator] = Math.pow(2, -steps / 256) * Math.sin(phase + 8 * Math.PI * input);
                exact[n] += algorithm.isCarrier(operator) ? (float) (y[operator] / 2) : 0;
            }
            older = last;
            last = y[algorithm.feedback().from()];
        }
        assertThat(Sound.decibels(Sound.peakDifference(played, exact) / Sound.peak(exact)))
                .isLessThan(-80);
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void vectorAgreesWithScalar(Algorithm algorithm) {
        for (int voices : new int[] {1, 2, 3, 7, 12, 19, 40, 60}) {
            float[][] sounds = new float[2][];
            for (KernelChoice kernel : KernelChoice.values()) {
                Player player = new Player(patch(algorithm), NATIVE, kernel);
                for (int voice = 0; voice < voices; voice++) {
                    player.on(45 + voice);
                }
                sounds[kernel.ordinal()] = player.play(SECONDS);
            }
            assertThat(Sound.decibels(Sound.peakDifference(sounds[0], sounds[1]) / Sound.peak(sounds[0])))
                    .isLessThan(-80);
        }
    }

    @ParameterizedTest
    @EnumSource(KernelChoice.class)
    void voicesOfDifferentAlgorithmsShareVectorsWithoutHearingEachOther(KernelChoice kernel) {
        for (SoundMode mode : List.of(SoundMode.STANDARD, SoundMode.CLEAN)) {
            Player together = new Player(Player.SINE, NATIVE.withSoundMode(mode), kernel);
            float[] sum = new float[(int) Math.round(SECONDS * NATIVE.sampleRate())];
            for (Algorithm algorithm : Algorithm.all()) {
                together.controls.setPatch(0, patch(algorithm));
                together.on(40 + algorithm.number());
                float[] alone = new Player(patch(algorithm), NATIVE.withSoundMode(mode), kernel)
                        .on(40 + algorithm.number())
                        .play(SECONDS);
                for (int i = 0; i < sum.length; i++) {
                    sum[i] += alone[i];
                }
            }
            assertThat(Sound.peakDifference(together.play(SECONDS), sum)).isLessThan(1e-5);
        }
    }

    /** Notes end in another order than they began, so the voices that are packed lie anywhere in their vector. */
    @Test
    void packedVoicesSoundAsTheScalarOnesHoweverTheCallsDivideTheTime() {
        float[] scalar = thinningChord(KernelChoice.SCALAR, 64);
        float[] vector = thinningChord(KernelChoice.VECTOR, 64);
        assertThat(Sound.decibels(Sound.peakDifference(vector, scalar) / Sound.peak(scalar)))
                .isLessThan(-80);
        assertThat(thinningChord(KernelChoice.VECTOR, 7)).isEqualTo(vector);
    }

    @ParameterizedTest
    @EnumSource(SoundMode.class)
    void theVectorKernelTakesOverInMidNoteUnheard(SoundMode mode) {
        for (int voices : new int[] {3, 20}) {
            Player[] players = new Player[2];
            for (int i = 0; i < players.length; i++) {
                players[i] = new Player(
                        patch(Algorithm.of(5)), SynthOptions.DEFAULT.withSoundMode(mode), KernelChoice.SCALAR);
                IntStream.range(50, 50 + voices).forEach(players[i]::on);
                players[i].play(0.0101);
            }
            players[1].engine.changeTo(KernelChoice.VECTOR.create()).run();
            float[] unchanged = players[0].play(SECONDS);
            // The vintage converter rounds to 12 bits, so a last bit can become one of its steps.
            assertThat(Sound.decibels(
                            Sound.peakDifference(players[1].play(SECONDS), unchanged) / Sound.peak(unchanged)))
                    .isBetween(-200.0, mode == SoundMode.VINTAGE ? -55 : -80.0);
        }
    }

    private static float[] thinningChord(KernelChoice kernel, int block) {
        int step = 64 * 7;
        Player player = new Player(patch(Algorithm.of(5)), NATIVE, kernel);
        player.controls.send(0xB0, 10, 20);
        float[] left = new float[40 * step];
        for (int at = 0; at < left.length; at += block) {
            int key = at / step;
            if (at % step == 0 && key < 16) {
                player.controls.setPatch(0, patch(Algorithm.of(7 + key)));
                player.on(50 + key);
            } else if (at % step == 0) {
                player.controls.noteOff(0, 50 + (key % 2 == 0 ? key - 16 : 47 - key) / 2);
                player.controls.send(0xB0, 7, 127 - 2 * key);
            }
            player.engine.render(left, new float[left.length], at, block);
        }
        return left;
    }

    @Test
    void theLongLoopsMakeAlgorithms4And6DifferFrom3And5() {
        for (int number : new int[] {4, 6}) {
            float[][] sounds = Arrays.stream(new int[] {number, number - 1})
                    .mapToObj(each -> new Player(patch(Algorithm.of(each)).with(Parameter.FEEDBACK, 7))
                            .on(57)
                            .play(SECONDS))
                    .toArray(float[][]::new);
            assertThat(Sound.peakDifference(sounds[0], sounds[1])).isGreaterThan(0.003);
        }
    }

    @Test
    void fullFeedbackInAlgorithm32IsASawtoothAndNotNoise() {
        Patch saw = Player.SINE
                .withAlgorithm(Algorithm.of(32))
                .with(Parameter.FEEDBACK, 7)
                .with(1, Parameter.OUTPUT_LEVEL, 0)
                .with(6, Parameter.OUTPUT_LEVEL, 99);
        Player player = new Player(saw).on(57).after(0.05);
        float[] sound = player.play(0.2);
        double hz = player.note().hz(6);
        double fundamental = Sound.amplitude(sound, hz, player.rate);
        assertThat(Sound.amplitude(sound, 2 * hz, player.rate) / fundamental).isBetween(0.35, 0.5);
        assertThat(Sound.amplitude(sound, 20.5 * hz, player.rate) / fundamental).isLessThan(1e-3);
    }
}

package io.sideband.engine;

import static io.sideband.Player.SINE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sideband.Player;
import io.sideband.Sound;
import io.sideband.control.SoundMode;
import io.sideband.control.SynthOptions;
import io.sideband.engine.dx7.Levels;
import io.sideband.engine.dx7.Vintage;
import io.sideband.engine.readout.PanelUnits;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SoundModeTest {
    private static final Patch BRIGHT = SINE.with(2, Parameter.OUTPUT_LEVEL, 95).with(2, Parameter.COARSE, 4);

    private static Player holding(Patch patch, int key, SoundMode mode, int rate) {
        return new Player(patch, new SynthOptions(rate, 1, mode)).on(key).after(0.02);
    }

    /** Returns the power where the sidebands above half of the DX7's rate fold to. */
    private static double aliasPower(int key, SoundMode mode, int rate) {
        Player player = holding(BRIGHT, key, mode, rate);
        float[] sound = player.play(0.4);
        double power = 0;
        for (int order = -20; order <= 20; order++) {
            double hz = Math.abs(player.note().hz(1) + order * player.note().hz(2));
            double folded = Math.abs(Math.IEEEremainder(hz, SynthOptions.DX7_RATE));
            if (hz > SynthOptions.DX7_RATE / 2 && folded < 20_000) {
                power += Math.pow(Sound.amplitude(sound, folded, rate), 2);
            }
        }
        return power;
    }

    @ParameterizedTest
    @ValueSource(ints = {84, 96, 103})
    void cleanLowersAliasesBy40DecibelsAndStandardHasTheSameOnesAtEveryRate(int key) {
        double standard = aliasPower(key, SoundMode.STANDARD, 48_000);
        assertThat(standard).isGreaterThan(1e-4);
        assertThat(aliasPower(key, SoundMode.CLEAN, 48_000) / standard).isLessThan(1e-4);
        assertThat(aliasPower(key, SoundMode.STANDARD, 44_100) / standard).isCloseTo(1, within(0.001));
        assertThat(aliasPower(key, SoundMode.STANDARD, 96_000) / standard).isCloseTo(1, within(0.001));
    }

    @Test
    void cleanKeepsTheTimbreOfFeedback() {
        Patch brass =
                SINE.with(Parameter.ALGORITHM, 1).with(Parameter.FEEDBACK, 7).with(2, Parameter.OUTPUT_LEVEL, 80);
        Player standard = holding(brass, 72, SoundMode.STANDARD, 48_000);
        float[] plain = standard.play(0.2);
        float[] clean = holding(brass, 72, SoundMode.CLEAN, 48_000).play(0.2);
        for (int harmonic = 1; harmonic <= 20; harmonic++) {
            double hz = harmonic * standard.note().hz(1);
            assertThat(Sound.decibels(Sound.amplitude(clean, hz, 48_000) / Sound.amplitude(plain, hz, 48_000)))
                    .isCloseTo(0, within(0.05));
        }
    }

    @Test
    void theConverterTruncatesMoreCoarselyTheLouderTheVoice() {
        float count = Levels.CYCLES_PER_UNIT / 16_384;
        float[] voices = {1023.9f, 1025, -2051, 4103, 9007, -0.9f};
        for (int i = 0; i < voices.length; i++) {
            voices[i] *= count;
        }
        Vintage.convert(voices, voices.length);
        assertThat(voices).containsExactly(1023 * count, 1024 * count, -2048 * count, 4096 * count, 9000 * count, -0f);
    }

    @Test
    void vintageRoughensAQuietNote() {
        Patch quiet = SINE.with(1, Parameter.OUTPUT_LEVEL, 30);
        double hz = PanelUnits.operatorHz(quiet, 1, 69);
        float[] vintage = holding(quiet, 69, SoundMode.VINTAGE, 48_000).play(0.2);
        float[] standard = holding(quiet, 69, SoundMode.STANDARD, 48_000).play(0.2);
        assertThat(Sound.amplitude(vintage, 3 * hz, 48_000))
                .isGreaterThan(30 * Sound.amplitude(standard, 3 * hz, 48_000));
    }
}

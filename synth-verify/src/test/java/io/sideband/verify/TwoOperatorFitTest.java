package io.sideband.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.sideband.patch.Parameter;
import io.sideband.verify.maths.Fourier;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwoOperatorFitTest {
    private static final int RATE = 32_000;

    /** The third has no carrier line, the fourth has aliases, and the last a modulator below any ratio. */
    @ParameterizedTest
    @CsvSource({"440, 440, 3.1", "200, 280, 7", "1000, 137, 2.405", "5000, 3100, 4", "3000, 20, 2"})
    void aRecordingGivesUpItsFormulaAndAPatchThatPlaysIt(double carrier, double modulator, double index)
            throws OutOfReachException {
        Tone tone = Tone.of(Oscillator.sine(1, carrier, 0.3).modulatedBy(Oscillator.sine(2, modulator, index)));
        double[] sound = Waveform.of(tone.sampledAt(RATE), RATE);
        Random hiss = new Random(1);
        Arrays.setAll(sound, i -> sound[i] + 0.001 * hiss.nextGaussian());
        TwoOperatorFit fit = TwoOperatorFit.of(Measurement.ofRecording(Waveform.floats(sound), RATE, 0.1));

        assertThat(new double[] {fit.carrier(), fit.modulator(), fit.index()})
                .containsExactly(new double[] {carrier, modulator, index}, within(0.01));
        assertThat(fit.residual()).isLessThan(1e-3);
        Oscillator played = fit.nearest().tone().carriers().get(0);
        assertThat(played.hz() / carrier).isCloseTo(1, within(0.03));
        assertThat(played.modulators().get(0).hz() / played.hz() * carrier / modulator)
                .isCloseTo(1, within(0.03));
        assertThat(played.modulators().get(0).level() / index).isCloseTo(1, within(0.05));
    }

    @Test
    void noOtherToneComesNearerToHarmonics() {
        Random random = new Random(2);
        double[] target = random.doubles(9).toArray();
        TwoOperatorFit fit = TwoOperatorFit.ofHarmonics(target);

        assertThat(residual(target, fit.carrier(), fit.modulator(), fit.index()))
                .isCloseTo(fit.residual(), within(1e-9));
        for (int trial = 0; trial < 1000; trial++) {
            assertThat(residual(target, 1 + random.nextInt(6), 1 + random.nextInt(3), random.nextDouble(8)))
                    .isGreaterThanOrEqualTo(fit.residual());
        }
    }

    @Test
    void aSineNeedsNoModulatorAndNothingIsNoTarget() {
        TwoOperatorFit third = TwoOperatorFit.ofHarmonics(0, 0, 1e-200);

        assertThat(third.carrier()).isEqualTo(3);
        assertThat(third.nearest().patch().operator(2).get(Parameter.OUTPUT_LEVEL))
                .isZero();
        assertThatIllegalArgumentException().isThrownBy(() -> TwoOperatorFit.ofHarmonics(0, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> TwoOperatorFit.ofHarmonics(1, Double.NaN));
    }

    /** Transforms one cycle of the wave, with no Bessel function. */
    private static double residual(double[] target, double carrier, double modulator, double index) {
        int points = 256;
        double[] wave = new double[2 * points];
        for (int i = 0; i < points; i++) {
            double x = 2 * Math.PI * i / points;
            wave[2 * i] = Math.sin(carrier * x + index * Math.sin(modulator * x));
        }
        Fourier.analyse(wave);
        double product = 0;
        double power = 0;
        for (int k = 1; k < points / 2; k++) {
            product += k <= target.length ? Math.abs(wave[2 * k + 1]) * target[k - 1] : 0;
            power += wave[2 * k + 1] * wave[2 * k + 1];
        }
        return 1
                - product
                        * product
                        / power
                        / Arrays.stream(target).map(each -> each * each).sum();
    }
}

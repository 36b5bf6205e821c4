package io.sideband.engine.output;

import static io.sideband.control.SynthOptions.DX7_RATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sideband.Sound;
import io.sideband.control.SoundMode;
import io.sideband.control.SynthOptions;
import io.sideband.engine.kernel.Kernel;
import io.sideband.engine.kernel.KernelChoice;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResamplerTest {
    private static final int STEPS = 12;
    private static final int SETTLED = 2 * Resampler.MOST_FRAMES;

    /** Returns a sine of amplitude 1 through the resampler, from frame {@link #SETTLED} of the input's time. */
    private static float[] resample(double hz, SynthOptions options, KernelChoice kernel) {
        Resampler resampler = new Resampler(options, kernel);
        int oversampling = Kernel.oversampling(options.soundMode());
        long[] input = new long[STEPS * resampler.mostInput()];
        Arrays.setAll(
                input, n -> Math.round(Math.sin(2 * Math.PI * hz * n / DX7_RATE / oversampling) / Kernel.BUS_UNIT));
        float[] output = new float[STEPS * Resampler.MOST_FRAMES];
        for (int frame = 0; frame < output.length; frame += Resampler.MOST_FRAMES) {
            int at = (int) resampler.samplesBefore(frame) * oversampling;
            resampler.convert(
                    new long[input.length], input, at, new float[output.length], output, frame, Resampler.MOST_FRAMES);
        }
        return Arrays.copyOfRange(output, SETTLED + resampler.latencyFrames(), output.length);
    }

    @ParameterizedTest
    @CsvSource({
        "22050, STANDARD, VECTOR", "32000, STANDARD, VECTOR", "44100, STANDARD, VECTOR", "48000, STANDARD, VECTOR",
        "48000, STANDARD, SCALAR", "96000, STANDARD, VECTOR", "192000, STANDARD, VECTOR", "48000, CLEAN, VECTOR"
    })
    void isFlatAndOnTimeAndAddsNothingAboveMinus90Decibels(int rate, SoundMode mode, KernelChoice kernel) {
        SynthOptions options = new SynthOptions(rate, 1, mode);
        double top = DX7_RATE * Kernel.oversampling(mode) / 2;
        for (double hz = 100; hz < top; hz += hz < 25_000 ? 497 : 9973) {
            float[] output = resample(hz, options, kernel);
            double gain = hz < Math.min(rate, DX7_RATE) / 2 ? fit(output, hz, rate) : 0;
            if (hz <= Math.min(20_000, 0.453 * rate)) {
                assertThat(Sound.decibels(gain)).as("%s Hz", hz).isCloseTo(0, within(0.001));
            }
            // Whatever is not the sine itself, at its own time, is an image, an alias or a delay.
            double rest = 0;
            for (int n = 0; n < output.length; n++) {
                rest += Math.pow(output[n] - gain * sine(hz, n, rate), 2);
            }
            assertThat(10 * Math.log10(2 * rest / output.length))
                    .as("%s Hz", hz)
                    .isLessThan(-90);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {44_100, 48_000, 96_000})
    void vintageHasTheCircuitsResponseAtEveryRate(int rate) {
        double[][] response = {{1, 0}, {5, -0.3}, {10, 0}, {14, 0.6}, {15, 0.8}, {16, -0.1}, {18, -6.8}, {20, -14.1}};
        for (double[] point : response) {
            float[] output =
                    resample(1000 * point[0], new SynthOptions(rate, 1, SoundMode.VINTAGE), KernelChoice.best());
            assertThat(Sound.decibels(Sound.amplitude(output, 1000 * point[0], rate)))
                    .isCloseTo(point[1], within(0.1));
        }
    }

    private static double sine(double hz, int n, int rate) {
        return Math.sin(2 * Math.PI * hz * (n + SETTLED) / rate);
    }

    private static double fit(float[] output, double hz, int rate) {
        double product = 0;
        double power = 0;
        for (int n = 0; n < output.length; n++) {
            product += output[n] * sine(hz, n, rate);
            power += Math.pow(sine(hz, n, rate), 2);
        }
        return product / power;
    }
}

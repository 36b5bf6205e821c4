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
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResamplerTest {
    private static final int STEPS = 3;
    private static final int SETTLED = 512;

    /** Returns a sine of amplitude 1 through the resampler, from frame {@link #SETTLED} of the input's time. */
    private static float[] resample(double hz, SynthOptions options, KernelChoice kernel) {
        Resampler resampler = new Resampler(options, kernel);
        int oversampling = Kernel.oversampling(options.soundMode());
        long[] input = new long[STEPS * resampler.mostInput(Resampler.MOST_FRAMES)];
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

    /** The sides part and meet again, so the right one is in turn a copy of the left and its own. */
    @ParameterizedTest
    @CsvSource({
        "22050, STANDARD, VECTOR", "48000, STANDARD, VECTOR", "48000, STANDARD, SCALAR",
        "192000, STANDARD, VECTOR", "44100, VINTAGE, VECTOR", "44100, CLEAN, VECTOR"
    })
    void eachSideIsTheSameWhateverTheOtherHoldsAndHoweverTheCallsDivideTheTime(
            int rate, SoundMode mode, KernelChoice kernel) {
        SynthOptions options = new SynthOptions(rate, 1, mode);
        int frames = rate / 8;
        int length = new Resampler(options, kernel).mostInput(frames);
        long[] left = new Random(1).longs(length, -1 << 22, 1 << 22).toArray();
        long[] right = left.clone();
        Arrays.fill(right, length / 4, length / 4 + 100, 0);
        Arrays.fill(right, length / 2, length / 2 + 1, 0);
        float[] alone = rightSide(new Resampler(options, kernel), right, right, frames, Resampler.MOST_FRAMES, mode);
        for (int block : new int[] {1, 37, 256}) {
            assertThat(rightSide(new Resampler(options, kernel, true), left, right, frames, block, mode))
                    .isEqualTo(rightSide(new Resampler(options, kernel, true), right, right, frames, 500, mode));
            assertThat(rightSide(new Resampler(options, kernel), left, right, frames, block, mode))
                    .isEqualTo(alone);
        }
        assertThat(Sound.peak(alone)).isGreaterThan(0.1);
    }

    /** The launchers turn the vectors' checks of array bounds off, so many lengths have to be tried here. */
    @Test
    void anyRateTakesCallsOfAnyLength() {
        Random random = new Random(2);
        for (int trial = 0; trial < 40; trial++) {
            SynthOptions options = new SynthOptions(22_050 * Math.pow(8.7, random.nextDouble()), 1, SoundMode.STANDARD);
            boolean stopsAtNearest = random.nextBoolean();
            Resampler whole = new Resampler(options, KernelChoice.VECTOR, stopsAtNearest);
            Resampler divided = new Resampler(options, KernelChoice.VECTOR, stopsAtNearest);
            int frames = 4 * Resampler.MOST_FRAMES;
            long[] input =
                    random.longs(whole.mostInput(frames), -1 << 22, 1 << 22).toArray();
            assertThat(rightSide(divided, input, input, frames, 1 + random.nextInt(1023), SoundMode.STANDARD))
                    .isEqualTo(rightSide(whole, input, input, frames, Resampler.MOST_FRAMES, SoundMode.STANDARD));
        }
    }

    private static float[] rightSide(
            Resampler resampler, long[] left, long[] right, int frames, int block, SoundMode mode) {
        float[] unused = new float[frames];
        float[] output = new float[frames];
        for (int frame = 0; frame < frames; frame += block) {
            int at = (int) resampler.samplesBefore(frame) * Kernel.oversampling(mode);
            resampler.convert(left, right, at, unused, output, frame, Math.min(block, frames - frame));
        }
        return output;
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

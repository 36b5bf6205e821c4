package io.sideband.match.fitting.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kernel's last lane against exact mathematics. */
class KernelTest {
    static Stream<Kernel> kernels() {
        return Stream.of(new ScalarKernel(), Kernel.best());
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void bandsHoldThePowerOfTheFourierTransform(Kernel kernel) {
        for (int length : new int[] {64, 128}) {
            int width = kernel.width();
            float[] signal = noise(length * width);
            int[] edges = {0, 1, 2, 7, length / 2};
            double[] exact = new double[edges.length - 1];
            for (int band = 0; band < exact.length; band++) {
                for (int bin = edges[band]; bin < edges[band + 1]; bin++) {
                    double re = 0;
                    double im = 0;
                    for (int n = 0; n < length; n++) {
                        re += signal[n * width + width - 1] * Math.cos(2 * Math.PI * bin * n / length);
                        im += signal[n * width + width - 1] * Math.sin(2 * Math.PI * bin * n / length);
                    }
                    exact[band] += 4 * (re * re + im * im);
                }
            }
            float[] powers = new float[exact.length * width];
            new Transform(kernel, length).powers(signal, edges, powers);
            assertThat(lastLane(powers, width)).containsExactly(exact, within(0.01));
        }
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void aLoopAndAnOperatorFollowTheirRecurrence(Kernel kernel) {
        int width = kernel.width();
        int rows = 2 * Kernel.BLOCK;
        float[][] loop = new float[2][rows * width];
        float[] carrier = new float[rows * width];
        kernel.feedBack(new Oscillator[] {oscillator(width, 0.01f), oscillator(width, 0.03f)}, loop, 2, 0.1f);
        kernel.operate(oscillator(width, 0.02f), loop[1], carrier);
        double[] exact = new double[rows];
        double last = 0;
        double older = 0;
        for (int n = 0; n < rows; n++) {
            double gain = 0.3 * n / rows;
            double first = gain * Math.sin(2 * Math.PI * (0.01 * n + 0.1 * (last + older)));
            older = last;
            last = gain * Math.sin(2 * Math.PI * (0.03 * n + first));
            exact[n] = gain * Math.sin(2 * Math.PI * (0.02 * n + last));
        }
        assertThat(lastLane(carrier, width)).containsExactly(exact, within(1e-3));
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void gainsAndLevelsArePowersAndLogarithms(Kernel kernel) {
        int width = kernel.width();
        float[] times = new float[3 * width];
        float[] tremolo = new float[times.length];
        times[width - 1] = -5;
        times[2 * width - 1] = 7;
        times[3 * width - 1] = 30;
        tremolo[3 * width - 1] = 1;
        float[] gains = new float[times.length];
        kernel.gains(new float[] {0, -9, 0, 0, -1, 0.1f, 10, 0, -0.13f}, 3, times, tremolo, -0.5f, gains);
        double[] exact = {Math.pow(2, -9), Math.pow(2, -0.3), Math.pow(2, -3.1)};
        assertThat(lastLane(gains, width)).containsExactly(exact, within(2e-4));

        kernel.levels(gains, 10, new float[] {1, 1, 1}, 0.5f, gains);
        Arrays.setAll(exact, i -> Math.log(Math.max(10 * exact[i], 1) + Math.min(10 * exact[i], 1) / 2) / Math.log(2));
        assertThat(lastLane(gains, width)).containsExactly(exact, within(1e-3));
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void sumsStayWithinTheirLanes(Kernel kernel) {
        int width = kernel.width();
        float[] a = noise(2 * width);
        float[] b = new float[a.length];
        double[] lane = lastLane(a, width);
        kernel.mix(a, a, a, new float[] {1, 2}, b);
        float[] sums = new float[2 * width];
        kernel.distance(a, b, sums);
        kernel.dot(a, a, b, sums, width);
        double[] exact = {
            2 * Math.abs(lane[0]) + 5 * Math.abs(lane[1]), 3 * Math.pow(lane[0], 3) + 6 * Math.pow(lane[1], 3)
        };
        assertThat(lastLane(sums, width)).containsExactly(exact, within(1e-4));
    }

    /** Its gain rises from 0 to 0.3 over two blocks. */
    private static Oscillator oscillator(int width, float cyclesPerSample) {
        Oscillator oscillator = new Oscillator(width, 2);
        oscillator.cyclesPerSample = cyclesPerSample;
        oscillator.pitches = oscillator.gains.clone();
        Arrays.fill(oscillator.pitches, 1);
        Arrays.fill(oscillator.gains, width, 2 * width, 0.15f);
        Arrays.fill(oscillator.gains, 2 * width, 3 * width, 0.3f);
        return oscillator;
    }

    private static float[] noise(int length) {
        Random random = new Random(1);
        float[] noise = new float[length];
        for (int i = 0; i < length; i++) {
            noise[i] = random.nextFloat(-1, 1);
        }
        return noise;
    }

    private static double[] lastLane(float[] rows, int width) {
        double[] lane = new double[rows.length / width];
        Arrays.setAll(lane, row -> rows[row * width + width - 1]);
        return lane;
    }
}

package io.sideband.match.fitting.kernel;

import io.sideband.engine.batch.NoteBatch;

/** Loops over arrays of rows. A row holds {@link #width} numbers, one for each frame. Kernels have no state. */
public interface Kernel {
    /** Samples between the knots at which gains and pitches are given. */
    int BLOCK = 32;

    /** Every width divides this. */
    int MOST_LANES = 16;

    /** The odd polynomial of degree 7 that is closest to sin(2πt) for |t| ≤ 1/2. Its error is −72 dB. */
    float SINE_1 = 6.278627f;

    float SINE_3 = -41.09373f;
    float SINE_5 = 77.93035f;
    float SINE_7 = -56.08640f;

    /** Adding and then subtracting this rounds a float to a whole number. */
    float ROUNDER = 0x1.8p23f;

    /** 2ˣ for |x| ≤ 1/2, within 0.001 dB. */
    float POWER_1 = 0.693283f;

    float POWER_2 = 0.242211f;
    float POWER_3 = 0.055009f;

    /** log₂(1 + x) for x from 0 to 1, within 0.001 dB of power. */
    float LOG_1 = 1.438638f;

    float LOG_2 = -0.677743f;
    float LOG_3 = 0.321879f;
    float LOG_4 = -0.082860f;

    /** Returns the faster kernel on this JVM, as the engine chooses it. */
    static Kernel best() {
        try {
            // By name, so that nothing else needs the vector module.
            return !NoteBatch.usesVectors()
                    ? new ScalarKernel()
                    : Class.forName("io.sideband.match.fitting.kernel.VectorKernel")
                            .asSubclass(Kernel.class)
                            .getDeclaredConstructor()
                            .newInstance();
        } catch (ReflectiveOperationException broken) {
            throw new LinkageError("the vector kernel cannot be loaded", broken);
        }
    }

    int width();

    /**
     * Gives an envelope's gain at each row of times. A corner is three numbers: a time, and the octaves of gain and their
     * slope from then on. The tremolo, times the depth, is added to the octaves.
     */
    void gains(float[] corners, int count, float[] times, float[] tremolo, float depth, float[] gains);

    /** Renders an oscillator, with the input added to its phase in cycles. */
    void operate(Oscillator oscillator, float[] input, float[] output);

    /** Renders a chain of oscillators, of which the first takes in the last one's two previous outputs, each times the gain. */
    void feedBack(Oscillator[] chain, float[][] outputs, int count, float gain);

    /** Gives the sum of three signals, times a weight for each row. */
    void mix(float[] a, float[] b, float[] c, float[] weights, float[] output);

    /** Makes one radix-4 pass of an FFT by decimation in frequency, over runs of 4 × quarter pairs of rows. */
    void butterflies(float[] signal, float[] twiddles, int quarter);

    /** Makes the radix-2 pass that ends an FFT whose length is no power of 4. */
    void pairs(float[] signal);

    /** Sums a real signal's power between the edges, from the FFT of its pairs of rows. See {@link Transform}. */
    void powers(float[] spectrum, int[] places, float[] turns, int[] edges, float[] powers);

    /** Gives log₂ of the greater of power × gain and a row's floor, plus the knee times the lesser. */
    void levels(float[] powers, float gain, float[] floors, float knee, float[] levels);

    /** Sums the products of three arrays over their rows, and writes the row of sums at a place. */
    void dot(float[] a, float[] b, float[] c, float[] sums, int place);

    /** Sums the absolute differences of two arrays over their rows, into one row. */
    void distance(float[] a, float[] b, float[] sums);
}

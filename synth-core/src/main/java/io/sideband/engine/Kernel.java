package io.sideband.engine;

/**
 * The inner loops. Most work on a group of {@link #width} neighbouring lanes of a {@link Section}, named by its first
 * lane, for up to {@link Section#SPAN} samples. A signal holds sample n of a group at lane × SPAN + n × width.
 */
interface Kernel {
    /** Adding and then subtracting this rounds a float to a whole number. */
    float ROUNDER = 0x1.8p23f;

    /** Cycles in a unit of phase. */
    float PHASE_UNIT = 0x1p-32f;

    /** The odd polynomial of degree 7 that is closest to sin(2πt) for |t| ≤ 1/4. Its error is 6e-7, or −124 dB. */
    float SINE_1 = 6.283164f;

    float SINE_3 = -41.337143f;
    float SINE_5 = 81.34077f;
    float SINE_7 = -70.9934f;

    /**
     * Adding this to a sample within ±1 leaves it in the float's low bits as a whole number of {@link #BUS_UNIT}s. Voices
     * are summed as such numbers, because only then is the sum the same in any order, and so on any number of threads.
     */
    float BUS_BIAS = 3;

    int BUS_BIAS_BITS = Float.floatToRawIntBits(BUS_BIAS);

    /** Rounding to this leaves noise at −143 dB. */
    double BUS_UNIT = 0x1p-22;

    String name();

    /** Returns the lanes in a group: a power of two, up to 16. */
    int width();

    /** Renders the first {@code length} slots sample by sample, with feedback, for at least the given lanes. */
    void loop(Section section, long lanes, int length, float[][] signals, int count);

    /** Renders one slot of a group, with the input added to its phase. */
    void operate(Section section, int lane, int slot, float[] input, float[] output, int count);

    /** Gives the output the base plus two signals, each times its row of {@link Section#weight}. */
    void mix(
            Section section,
            int lane,
            float[] base,
            float[] first,
            int firstRow,
            float[] second,
            int secondRow,
            float[] output,
            int count);

    /** Adds a group's voices, times one of their gain rows, to a bus that holds {@link #width} numbers a sample. */
    void pan(Section section, int lane, int row, float[] voices, int[] bus, int count);

    /** Adds each sample's numbers to the output, and clears the bus. */
    void drain(int[] bus, long[] output, int offset, int count);

    /**
     * Returns the sum of {@code length} samples, each times its tap plus {@code blend} times its slope. The length is a
     * multiple of 16.
     */
    float filter(float[] samples, int start, float[] taps, float[] slopes, float blend, int length);
}

package io.sideband.engine.filter;

/** The loops of the resampler's two stages. Each works on one channel. */
public interface Filters {
    /** The first stage may go on to a multiple of so many samples, and its arrays need the room. */
    int MOST_AT_ONCE = 4 * Interpolation.TAPS;

    /**
     * Runs two filters over an input, and adds to their outputs. Sample n of those reads the input from its sample n on.
     * The two filters' taps come in turn.
     */
    void convolve(float[] taps, float[] input, float[] first, float[] second, int samples);

    /** Finds the frames between the input's samples. */
    void interpolate(Interpolation plan, float[] input, float[] output, int offset, int frames);
}

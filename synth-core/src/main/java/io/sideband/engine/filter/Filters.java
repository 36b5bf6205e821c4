package io.sideband.engine.filter;

/** The loops of a resampler's two stages, made for its {@link Interpolation}. Each works on one channel. */
public interface Filters {
    /** The first stage may go on to a multiple of so many samples, and its arrays need the room. */
    int MOST_AT_ONCE = 4 * Interpolation.WIDEST;

    /**
     * Runs two filters over an input, and adds to their outputs from an offset on. Their sample n reads the input from its
     * sample n on. The two filters' taps come in turn.
     */
    void convolve(float[] taps, float[] input, float[] first, float[] second, int offset, int samples);

    /** Finds the frames between the input's values. It may read and write {@link Interpolation#WIDEST} too far. */
    void interpolate(float[] earlier, float[] later, float[] output, int frames);
}

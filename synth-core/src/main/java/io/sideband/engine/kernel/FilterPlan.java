package io.sideband.engine.kernel;

/** Where each of the next output frames lies in the resampler's input and in its filter. */
public final class FilterPlan {
    public static final int MOST_FRAMES = 256;

    /** One phase of the filter after another, each with its oldest sample first. */
    final float[] taps;

    /** The taps in a phase. */
    final int length;

    /** The first input sample that the frame reads. */
    public final int[] starts = new int[MOST_FRAMES];

    /** Where its taps start. */
    public final int[] phases = new int[MOST_FRAMES];

    /** How far it lies toward the next phase, from 0 to 1. */
    public final float[] blends = new float[MOST_FRAMES];

    public FilterPlan(float[] taps, int length) {
        this.taps = taps;
        this.length = length;
    }
}

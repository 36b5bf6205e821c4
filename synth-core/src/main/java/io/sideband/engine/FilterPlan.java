package io.sideband.engine;

/** Where each of the next output frames lies in the resampler's input and in its filter. */
final class FilterPlan {
    final ResamplingFilter filter;

    /** The first input sample that the frame reads. */
    final int[] starts = new int[Resampler.MOST_FRAMES];

    /** Where its taps start. */
    final int[] phases = new int[Resampler.MOST_FRAMES];

    /** How far it lies toward the next phase, from 0 to 1. */
    final float[] blends = new float[Resampler.MOST_FRAMES];

    FilterPlan(ResamplingFilter filter) {
        this.filter = filter;
    }
}

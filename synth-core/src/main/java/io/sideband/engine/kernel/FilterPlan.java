package io.sideband.engine.kernel;

/** The resampler's filter, and where the next output frames lie in it and in the input. */
public final class FilterPlan {
    public static final int MOST_FRAMES = 256;

    /** The taps in a phase are a multiple of this: five of the longest vectors. */
    public static final int TAPS_AT_ONCE = 5 * Kernel.WIDEST;

    /** The bits of a position below its phase: as many as leave room for {@link #MOST_FRAMES} steps. */
    private static final int PHASE_SHIFT = 46;

    /** One phase of the filter after another, each with its oldest sample first. */
    final float[] taps;

    /** The taps in a phase. */
    final int length;

    /** Input samples from one frame to the next, and the rest of that way as a position. */
    final int wholeStep;

    final long positionStep;

    /** The position of a whole sample. */
    final long sample;

    /** The first input sample that the next frame reads. */
    public int start;

    /** How far past it that frame lies, in 2^−46 phase. */
    long position;

    /** Frames lie {@code step / denominator} samples apart, and the first one {@code fraction / denominator} past sample 0. */
    public FilterPlan(float[] taps, int length, long step, long denominator, long fraction) {
        this.taps = taps;
        this.length = length;
        long unit = ((long) (taps.length / length - 1) << PHASE_SHIFT) / denominator;
        wholeStep = (int) (step / denominator);
        positionStep = step % denominator * unit;
        sample = denominator * unit;
        position = fraction * unit;
    }

    /** Moves on by up to {@link #MOST_FRAMES}. */
    public void advance(int frames) {
        long reached = position + positionStep * frames;
        start += wholeStep * frames + (int) (reached / sample);
        position = reached % sample;
    }

    /** Returns where the taps for a position start. */
    int tapsAt(long position) {
        return (int) (position >> PHASE_SHIFT) * length;
    }

    /** Returns how far a position lies toward the next phase, from 0 to 1. */
    static float blendAt(long position) {
        return (float) ((int) (position >> (PHASE_SHIFT - 24)) & 0xFF_FFFF) * 0x1p-24f;
    }
}

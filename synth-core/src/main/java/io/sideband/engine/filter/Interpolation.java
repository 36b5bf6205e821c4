package io.sideband.engine.filter;

/** The resampler's second filter, and where the next output frames lie in it and in its input. */
public final class Interpolation {
    public static final int MOST_FRAMES = 1024;

    /** Input samples that one frame reads: as many as the longest vector holds. */
    public static final int TAPS = 16;

    /** Phases in one input sample. Straight lines between them err by −112 dB at 20 kHz, and less below. */
    public static final int PHASES = 128;

    /** The bits of a position below its phase: as many as leave room for {@link #MOST_FRAMES} steps. */
    private static final int PHASE_SHIFT = 44;

    /** A blend counts in this part of the way to the next phase. */
    private static final float BLEND_UNIT = 0x1p-24f;

    /** For each phase its taps, with the oldest sample first, and then what they gain in a unit of blend. */
    final float[] taps;

    /** Input samples from one frame to the next, and the rest of that way as a position. */
    final int wholeStep;

    final long positionStep;

    /** The position of a whole sample. */
    final long sample;

    /** How far the next frame lies past the place for which it reads the input from sample 0, in 2^−44 phase. */
    long position;

    /**
     * The response has a point for each phase, and one to close. Frames lie {@code step / denominator} samples apart, and
     * the first one {@code fraction / denominator} past that place.
     */
    public Interpolation(double[] response, long step, long denominator, long fraction) {
        taps = new float[2 * PHASES * TAPS];
        for (int phase = 0; phase < PHASES; phase++) {
            for (int tap = 0; tap < TAPS; tap++) {
                int point = (TAPS - 1 - tap) * PHASES + phase;
                taps[2 * phase * TAPS + tap] = (float) response[point];
                taps[(2 * phase + 1) * TAPS + tap] = (float) (response[point + 1] - response[point]) * BLEND_UNIT;
            }
        }
        long unit = ((long) PHASES << PHASE_SHIFT) / denominator;
        wholeStep = (int) (step / denominator);
        positionStep = step % denominator * unit;
        sample = denominator * unit;
        position = fraction * unit;
    }

    /** Moves on by up to {@link #MOST_FRAMES}, and returns how many samples must go from the start of the input. */
    public int advance(int frames) {
        long reached = position + positionStep * frames;
        position = reached % sample;
        return wholeStep * frames + (int) (reached / sample);
    }

    /** Returns where the taps for a position start. */
    static int tapsAt(long position) {
        return (int) (position >> PHASE_SHIFT) * 2 * TAPS;
    }

    /** Returns how far a position lies toward the next phase, in {@link #BLEND_UNIT}s. */
    static int blendAt(long position) {
        return (int) (position >> (PHASE_SHIFT - 24)) & 0xFF_FFFF;
    }
}

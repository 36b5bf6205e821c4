package io.sideband.engine.output;

/**
 * Keeps stereo sound within ±1 with no delay. Below the knee it changes nothing. Above it, the first crest is rounded
 * off, and the gain then stays down, so that the following ones pass undistorted. It allocates nothing.
 */
public final class Limiter {
    /** −1 dB of full scale. */
    public static final float KNEE = 0.89f;

    /** What the loudest input approaches. It leaves room for rounding to 16 bits. */
    private static final float CEILING = 0.995f;

    /** Longer than a cycle of the lowest note, which would otherwise modulate the gain. */
    private static final double HOLD_SECONDS = 0.04;

    private static final double RELEASE_SECONDS = 0.25;

    private final int holdFrames;
    private final float release;
    private float peak;
    private int framesToHold;

    public Limiter(double sampleRate) {
        holdFrames = (int) (HOLD_SECONDS * sampleRate);
        release = (float) Math.exp(-1 / (RELEASE_SECONDS * sampleRate));
    }

    /** Limits the frames in place, and returns the highest peak that had to be lowered, or 0. */
    public float process(float[] left, float[] right, int offset, int frames) {
        float highest = 0;
        for (int i = offset; i < offset + frames; i++) {
            float size = Math.max(Math.abs(left[i]), Math.abs(right[i]));
            if (size > KNEE && size >= peak) {
                peak = size;
                highest = Math.max(highest, size);
                framesToHold = holdFrames;
            }
            if (peak > KNEE) {
                float excess = peak - KNEE;
                float gain = (KNEE + excess / (1 + excess / (CEILING - KNEE))) / peak;
                left[i] *= gain;
                right[i] *= gain;

                if (framesToHold > 0) {
                    framesToHold--;
                } else {
                    peak *= release;
                }
            }
        }
        return highest;
    }
}

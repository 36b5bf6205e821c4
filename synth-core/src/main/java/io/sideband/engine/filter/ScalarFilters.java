package io.sideband.engine.filter;

/** With no fused multiply-add, so that it suits any processor. */
public final class ScalarFilters implements Filters {
    @Override
    public void convolve(float[] taps, float[] input, float[] first, float[] second, int samples) {
        for (int n = 0; n < samples; n += 2) {
            convolveTwo(taps, input, first, second, n);
        }
    }

    /** Four sums side by side do not wait for each other. */
    private static void convolveTwo(float[] taps, float[] input, float[] first, float[] second, int n) {
        float firstA = first[n];
        float firstB = first[n + 1];
        float secondA = second[n];
        float secondB = second[n + 1];
        for (int i = 0; i < taps.length / 2; i++) {
            firstA += input[n + i] * taps[2 * i];
            firstB += input[n + i + 1] * taps[2 * i];
            secondA += input[n + i] * taps[2 * i + 1];
            secondB += input[n + i + 1] * taps[2 * i + 1];
        }
        first[n] = firstA;
        first[n + 1] = firstB;
        second[n] = secondA;
        second[n + 1] = secondB;
    }

    @Override
    public void interpolate(Interpolation plan, float[] input, float[] output, int offset, int frames) {
        float[] taps = plan.taps;
        int start = 0;
        long position = plan.position;
        for (int frame = 0; frame < frames; frame++) {
            int phase = Interpolation.tapsAt(position);
            float atPhase = 0;
            float slope = 0;
            for (int i = 0; i < Interpolation.TAPS; i++) {
                atPhase += input[start + i] * taps[phase + i];
                slope += input[start + i] * taps[phase + Interpolation.TAPS + i];
            }
            output[offset + frame] = atPhase + slope * (float) Interpolation.blendAt(position);
            start += plan.wholeStep;
            position += plan.positionStep;
            if (position >= plan.sample) {
                position -= plan.sample;
                start++;
            }
        }
    }
}

package io.sideband.engine.filter;

/** With no fused multiply-add, so that it suits any processor. */
public final class ScalarFilters implements Filters {
    private final Interpolation plan;

    public ScalarFilters(Interpolation plan) {
        this.plan = plan;
    }

    @Override
    public void convolve(float[] taps, float[] input, float[] first, float[] second, int offset, int samples) {
        for (int n = 0; n < samples; n += 2) {
            convolveTwo(taps, input, first, second, n, offset + n);
        }
    }

    /** Four sums side by side do not wait for each other. */
    private static void convolveTwo(float[] taps, float[] input, float[] first, float[] second, int n, int at) {
        float firstA = first[at];
        float firstB = first[at + 1];
        float secondA = second[at];
        float secondB = second[at + 1];
        for (int i = 0; i < taps.length / 2; i++) {
            firstA += input[n + i] * taps[2 * i];
            firstB += input[n + i + 1] * taps[2 * i];
            secondA += input[n + i] * taps[2 * i + 1];
            secondB += input[n + i + 1] * taps[2 * i + 1];
        }
        first[at] = firstA;
        first[at + 1] = firstB;
        second[at] = secondA;
        second[at + 1] = secondB;
    }

    @Override
    public void interpolate(float[] earlier, float[] later, float[] output, int frames) {
        int start = 0;
        int position = plan.position;
        for (int frame = 0; frame < frames; frame++) {
            output[frame] = valueAt(plan.taps, earlier, later, start, (float) position * plan.placeUnit - 1);
            start += plan.wholeSteps[1];
            position += plan.positionSteps[1];
            if (position >= plan.sample) {
                position -= plan.sample;
                start++;
            }
        }
    }

    private static float valueAt(float[] taps, float[] earlier, float[] later, int start, float place) {
        float square = place * place;
        float value = 0;
        for (int i = 0, at = 0; i < Interpolation.SAMPLES; i++, at += Interpolation.TERMS) {
            float even = ((taps[at + 6] * square + taps[at + 4]) * square + taps[at + 2]) * square + taps[at];
            float odd = ((taps[at + 7] * square + taps[at + 5]) * square + taps[at + 3]) * square + taps[at + 1];
            float old = earlier[start + i];
            float mirrored = later[start + Interpolation.SAMPLES - 1 - i];
            value += (old + mirrored) * even + (old - mirrored) * odd * place;
        }
        return value;
    }
}

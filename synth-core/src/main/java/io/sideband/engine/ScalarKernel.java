package io.sideband.engine;

/** The inner loops in plain Java, one lane at a time. It uses no fused multiply-add, so it suits any processor. */
final class ScalarKernel implements Kernel {
    @Override
    public String name() {
        return "scalar";
    }

    @Override
    public int width() {
        return 1;
    }

    @Override
    public void loop(Section section, long lanes, int length, float[][] signals, int count) {
        for (int n = 0; n < count; n++) {
            int now = (section.time + n) % Section.SPAN;
            int last = (now + Section.SPAN - section.oversampling) % Section.SPAN;
            int beforeLast = (last + Section.SPAN - section.oversampling) % Section.SPAN;
            // Lanes are the inner loop because they do not wait for each other, as samples do.
            for (long left = lanes; left != 0; left &= left - 1) {
                int lane = Long.numberOfTrailingZeros(left);
                int start = lane * Section.SPAN;
                float input =
                        (section.history[start + last] + section.history[start + beforeLast]) * section.feedback[lane];
                float output = step(section, lane, input);
                signals[0][start + n] = output;
                section.history[start + now] = output;
            }
            for (int slot = 1; slot < length; slot++) {
                continueLoop(section, lanes, slot, signals, n, now);
            }
        }
    }

    private static void continueLoop(Section section, long lanes, int slot, float[][] signals, int n, int now) {
        for (long left = lanes; left != 0; left &= left - 1) {
            int lane = Long.numberOfTrailingZeros(left);
            int start = lane * Section.SPAN;
            float input = 0;
            for (int source = 0; source < slot; source++) {
                input += signals[source][start + n] * section.weight[Section.weightRow(slot, source) + lane];
            }
            int at = slot * Section.LANES + lane;
            signals[slot][start + n] = step(section, at, input);
            if (section.inLoop[at] != 0) {
                section.history[start + now] = signals[slot][start + n];
            }
        }
    }

    private static float step(Section section, int at, float input) {
        float output = section.gain[at] * cosine((float) section.phase[at] * PHASE_UNIT + input);
        section.phase[at] += section.increment[at];
        section.gain[at] += section.gainStep[at];
        return output;
    }

    @Override
    public void operate(Section section, int lane, int slot, float[] input, float[] output, int count) {
        int at = slot * Section.LANES + lane;
        int phase = section.phase[at];
        int increment = section.increment[at];
        float gain = section.gain[at];
        float gainStep = section.gainStep[at];
        for (int i = lane * Section.SPAN, end = i + count; i < end; i++) {
            output[i] = gain * cosine((float) phase * PHASE_UNIT + input[i]);
            phase += increment;
            gain += gainStep;
        }
        section.phase[at] = phase;
        section.gain[at] = gain;
    }

    @Override
    public void mix(
            Section section,
            int lane,
            float[] base,
            float[] first,
            int firstRow,
            float[] second,
            int secondRow,
            float[] output,
            int count) {
        float firstWeight = section.weight[firstRow + lane];
        float secondWeight = section.weight[secondRow + lane];
        for (int i = lane * Section.SPAN, end = i + count; i < end; i++) {
            output[i] = base[i] + first[i] * firstWeight + second[i] * secondWeight;
        }
    }

    @Override
    public void pan(Section section, int lane, int row, float[] voices, int[] bus, int count) {
        int at = row * Section.LANES + lane;
        float gain = section.gain[at];
        float gainStep = section.gainStep[at];
        for (int n = 0; n < count; n++) {
            bus[n] += Float.floatToRawIntBits(voices[lane * Section.SPAN + n] * gain + BUS_BIAS) - BUS_BIAS_BITS;
            gain += gainStep;
        }
        section.gain[at] = gain;
    }

    @Override
    public void drain(int[] bus, long[] output, int offset, int count) {
        for (int n = 0; n < count; n++) {
            output[offset + n] += bus[n];
            bus[n] = 0;
        }
    }

    @Override
    public float filter(float[] samples, int start, float[] taps, float[] slopes, float blend, int length) {
        float even = 0;
        float odd = 0;
        for (int i = 0; i < length; i += 2) {
            even += samples[start + i] * (taps[i] + blend * slopes[i]);
            odd += samples[start + i + 1] * (taps[i + 1] + blend * slopes[i + 1]);
        }
        return even + odd;
    }

    static float cosine(float cycles) {
        float t = 0.25f - Math.abs(cycles - (cycles + ROUNDER - ROUNDER));
        float square = t * t;
        return t * (SINE_1 + square * (SINE_3 + square * (SINE_5 + square * SINE_7)));
    }
}

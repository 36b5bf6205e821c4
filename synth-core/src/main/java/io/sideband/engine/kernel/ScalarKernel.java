package io.sideband.engine.kernel;

import io.sideband.engine.filter.Filters;
import io.sideband.engine.filter.Interpolation;
import io.sideband.engine.filter.ScalarFilters;
import org.jspecify.annotations.Nullable;

/** The inner loops in plain Java, one lane at a time. It uses no fused multiply-add, so it suits any processor. */
final class ScalarKernel implements Kernel {
    /** In a cycle of the table. The tangent at the nearest one errs by −130 dB. */
    private static final int ENTRIES = 4096;

    private static final float[] COSINES = new float[ENTRIES];
    private static final float[] SLOPES = new float[ENTRIES];

    /** Adding this to a number of cycles rounds it to an entry, whose index is then in the float's low bits. */
    private static final float TABLE_BIAS = 0x1.8p23f / ENTRIES;

    private static final int ONE_BITS = Float.floatToRawIntBits(1);

    static {
        for (int i = 0; i < ENTRIES; i++) {
            double angle = 2 * Math.PI * i / ENTRIES;
            COSINES[i] = (float) StrictMath.cos(angle);
            SLOPES[i] = (float) (-2 * Math.PI * StrictMath.sin(angle));
        }
    }

    private final Shaping shaping = new ScalarShaping();

    @Override
    public String name() {
        return "scalar";
    }

    @Override
    public int width() {
        return 1;
    }

    @Override
    public Shaping shaping() {
        return shaping;
    }

    @Override
    public Filters newFilters(Interpolation plan) {
        return new ScalarFilters(plan);
    }

    @Override
    public @Nullable PackedKernel packed() {
        return null;
    }

    @Override
    public void aim(Section section, int lane) {
        for (int at = lane; at < Section.GAIN_ROWS * Section.LANES; at += Section.LANES) {
            section.gain[at] = section.gainTarget[at];
            section.gainTarget[at] = section.level[at] * section.tremolo[at];
            section.gainStep[at] = (section.gainTarget[at] - section.gain[at]) * section.blocksPerSample;
            section.level[at] *= section.decay[at];
        }
    }

    @Override
    public void feedBack(Section section, int lane, float[] output, int count) {
        for (int n = 0; n < count; n++) {
            output[n] = stepLoop(section, lane, n);
        }
    }

    @Override
    public void feedBackFour(Section section, int[] lanes, float[][] outputs, int count) {
        for (int n = 0; n < count; n++) {
            for (int i = 0; i < lanes.length && (i == 0 || lanes[i] != lanes[i - 1]); i++) {
                outputs[i][n] = stepLoop(section, lanes[i], n);
            }
        }
    }

    @Override
    public void feedBackOversampled(Section section, int lane, float[] output, int count) {
        feedBack(section, lane, output, count);
    }

    @Override
    public void feedBackThroughSlots(Section section, int lane, float[][] signals, int count) {
        int second = lane + Section.LANES;
        int third = second + Section.LANES;
        float[] history = section.history;
        float from0To1 = section.weight[Section.weightRow(1, 0) + lane];
        float from0To2 = section.weight[Section.weightRow(2, 0) + lane];
        float from1To2 = section.weight[Section.weightRow(2, 1) + lane];
        int loopEnd = section.endsLoop[third] > 0 ? 2 : section.endsLoop[second] > 0 ? 1 : 0;
        for (int n = 0; n < count; n++) {
            float last = history[section.historyAt(lane, n - section.oversampling)];
            float older = history[section.historyAt(lane, n - 2 * section.oversampling)];
            float y0 = step(section, lane, (last + older) * section.feedback[lane]);
            float y1 = step(section, second, y0 * from0To1);
            float y2 = step(section, third, y0 * from0To2 + y1 * from1To2);
            signals[0][n] = y0;
            signals[1][n] = y1;
            signals[2][n] = y2;
            history[section.historyAt(lane, n)] = loopEnd == 0 ? y0 : loopEnd == 1 ? y1 : y2;
        }
    }

    /** Returns sample n of a first slot that feeds itself. */
    private static float stepLoop(Section section, int lane, int n) {
        float last = section.history[section.historyAt(lane, n - section.oversampling)];
        float older = section.history[section.historyAt(lane, n - 2 * section.oversampling)];
        float output = step(section, lane, (last + older) * section.feedback[lane]);
        section.history[section.historyAt(lane, n)] = output;
        return output;
    }

    private static float step(Section section, int at, float input) {
        float output = section.gain[at] * cosine(section.phase[at], input);
        section.phase[at] += section.increment[at];
        section.gain[at] += section.gainStep[at];
        return output;
    }

    @Override
    public void operate(Section section, int lane, int slot, float[] input, float[] addend, float[] output, int count) {
        int at = slot * Section.LANES + lane;
        int phase = section.phase[at];
        int increment = section.increment[at];
        float gain = section.gain[at];
        float gainStep = section.gainStep[at];
        for (int i = 0; i < count; i++) {
            output[i] = addend[i] + gain * cosine(phase, input[i]);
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
        for (int i = 0; i < count; i++) {
            output[i] = base[i] + first[i] * firstWeight + second[i] * secondWeight;
        }
    }

    @Override
    public void pan(Section section, int lane, int row, float[] voices, int[] bus, int count) {
        int at = row * Section.LANES + lane;
        float gain = section.gain[at];
        float gainStep = section.gainStep[at];
        for (int n = 0; n < count; n++) {
            bus[n] += Float.floatToRawIntBits(voices[n] * gain + BUS_BIAS) - BUS_BIAS_BITS;
            gain += gainStep;
        }
        section.gain[at] = gain;
    }

    @Override
    public void drain(int[] bus, long[] sums, int offset, int count) {
        for (int n = 0; n < count; n++) {
            sums[offset + n] += bus[n];
            bus[n] = 0;
        }
    }

    /** Returns the cosine of a phase that is shifted by some cycles. Moving bits is quicker here than converting. */
    static float cosine(int phase, float shift) {
        float cycles = Float.intBitsToFloat(phase >>> 9 | ONE_BITS) + shift;
        float nearest = cycles + TABLE_BIAS;
        int entry = Float.floatToRawIntBits(nearest) & (ENTRIES - 1);
        return COSINES[entry] + SLOPES[entry] * (cycles - (nearest - TABLE_BIAS));
    }
}

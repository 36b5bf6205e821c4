package io.sideband.engine;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The inner loops on SIMD registers, with a voice in each lane. The cosine of {@link ScalarKernel} is written out in each
 * loop: a vector that passes through a method which the JIT does not inline is allocated on the heap. Floats are never
 * summed with {@code reduceLanes}, whose order changes when the JIT compiles it.
 */
final class VectorKernel implements Kernel {
    private static final VectorShape SHAPE =
            VectorShape.forBitSize(Math.min(512, IntVector.SPECIES_PREFERRED.vectorBitSize()));
    private static final VectorSpecies<Float> FLOATS = VectorSpecies.of(float.class, SHAPE);
    private static final VectorSpecies<Integer> INTS = VectorSpecies.of(int.class, SHAPE);
    private static final int WIDTH = FLOATS.length();
    private static final long GROUP = (1L << WIDTH) - 1;
    private static final long PAIR = GROUP << WIDTH | GROUP;
    private static final int RING = Section.SPAN - 1;

    private static final FloatVector UNIT = FloatVector.broadcast(FLOATS, PHASE_UNIT);
    private static final FloatVector ROUND = FloatVector.broadcast(FLOATS, ROUNDER);
    private static final FloatVector QUARTER = FloatVector.broadcast(FLOATS, 0.25f);
    private static final FloatVector ONE = FloatVector.broadcast(FLOATS, 1);
    private static final FloatVector C1 = FloatVector.broadcast(FLOATS, SINE_1);
    private static final FloatVector C3 = FloatVector.broadcast(FLOATS, SINE_3);
    private static final FloatVector C5 = FloatVector.broadcast(FLOATS, SINE_5);
    private static final FloatVector C7 = FloatVector.broadcast(FLOATS, SINE_7);

    private final float[] partialSums = new float[WIDTH];

    @Override
    public String name() {
        return "vector, " + SHAPE.vectorBitSize() + "-bit";
    }

    @Override
    public int width() {
        return WIDTH;
    }

    @Override
    public void loop(Section section, long lanes, int length, float[][] signals, int count) {
        if (length == 1 && section.oversampling == 1) {
            for (int lane = 0; lane < Section.LANES; lane += 2 * WIDTH) {
                if ((lanes >>> lane & PAIR) != 0) {
                    selfLoop(section, lane, signals[0], count);
                }
            }
            return;
        }
        int from = Long.numberOfTrailingZeros(lanes) & -WIDTH;
        int to = Section.LANES - Long.numberOfLeadingZeros(lanes);
        for (int n = 0; n < count; n++) {
            for (int slot = 0; slot < length; slot++) {
                step(section, from, to, slot, signals, n);
            }
        }
    }

    /** Each sample waits for the last, so two groups run side by side to fill the wait. */
    private static void selfLoop(Section section, int lane, float[] output, int count) {
        int next = lane + WIDTH;
        int start = lane * Section.SPAN;
        int apart = WIDTH * Section.SPAN;
        int last = start + ((section.time - 1) & RING) * WIDTH;
        int beforeLast = start + ((section.time - 2) & RING) * WIDTH;
        IntVector phaseA = IntVector.fromArray(INTS, section.phase, lane);
        IntVector phaseB = IntVector.fromArray(INTS, section.phase, next);
        IntVector incrementA = IntVector.fromArray(INTS, section.increment, lane);
        IntVector incrementB = IntVector.fromArray(INTS, section.increment, next);
        FloatVector gainA = FloatVector.fromArray(FLOATS, section.gain, lane);
        FloatVector gainB = FloatVector.fromArray(FLOATS, section.gain, next);
        FloatVector stepA = FloatVector.fromArray(FLOATS, section.gainStep, lane);
        FloatVector stepB = FloatVector.fromArray(FLOATS, section.gainStep, next);
        FloatVector feedbackA = FloatVector.fromArray(FLOATS, section.feedback, lane);
        FloatVector feedbackB = FloatVector.fromArray(FLOATS, section.feedback, next);
        FloatVector lastA = FloatVector.fromArray(FLOATS, section.history, last);
        FloatVector lastB = FloatVector.fromArray(FLOATS, section.history, last + apart);
        FloatVector olderA = FloatVector.fromArray(FLOATS, section.history, beforeLast);
        FloatVector olderB = FloatVector.fromArray(FLOATS, section.history, beforeLast + apart);
        for (int i = start, end = start + count * WIDTH; i < end; i += WIDTH) {
            FloatVector a = (FloatVector) phaseA.convert(VectorOperators.I2F, 0);
            FloatVector b = (FloatVector) phaseB.convert(VectorOperators.I2F, 0);
            a = lastA.fma(feedbackA, olderA.fma(feedbackA, a.mul(UNIT)));
            b = lastB.fma(feedbackB, olderB.fma(feedbackB, b.mul(UNIT)));
            a = QUARTER.sub(a.sub(a.add(ROUND).sub(ROUND)).abs());
            b = QUARTER.sub(b.sub(b.add(ROUND).sub(ROUND)).abs());
            FloatVector squareA = a.mul(a);
            FloatVector squareB = b.mul(b);
            olderA = lastA;
            olderB = lastB;
            lastA = squareA.fma(C7, C5)
                    .fma(squareA.mul(squareA), squareA.fma(C3, C1))
                    .mul(a.mul(gainA));
            lastB = squareB.fma(C7, C5)
                    .fma(squareB.mul(squareB), squareB.fma(C3, C1))
                    .mul(b.mul(gainB));
            lastA.intoArray(output, i);
            lastB.intoArray(output, i + apart);
            phaseA = phaseA.add(incrementA);
            phaseB = phaseB.add(incrementB);
            gainA = gainA.add(stepA);
            gainB = gainB.add(stepB);
        }
        last = start + ((section.time + count - 1) & RING) * WIDTH;
        beforeLast = start + ((section.time + count - 2) & RING) * WIDTH;
        lastA.intoArray(section.history, last);
        lastB.intoArray(section.history, last + apart);
        olderA.intoArray(section.history, beforeLast);
        olderB.intoArray(section.history, beforeLast + apart);
        phaseA.intoArray(section.phase, lane);
        phaseB.intoArray(section.phase, next);
        gainA.intoArray(section.gain, lane);
        gainB.intoArray(section.gain, next);
    }

    /** Renders one sample of one slot of any loop. Its inputs are two past outputs, or else the first two slots. */
    private static void step(Section section, int from, int to, int slot, float[][] signals, int n) {
        boolean first = slot == 0;
        int now = section.time + n;
        float[] inputA = first ? section.history : signals[0];
        float[] inputB = first ? section.history : signals[1];
        int offsetA = (first ? (now - section.oversampling) & RING : n) * WIDTH;
        int offsetB = (first ? (now - 2 * section.oversampling) & RING : n) * WIDTH;
        float[] weights = first ? section.feedback : section.weight;
        int rowA = first ? 0 : Section.weightRow(slot, 0);
        int rowB = first ? 0 : Section.weightRow(slot, 1);
        float[] output = signals[slot];
        for (int lane = from; lane < to; lane += WIDTH) {
            int at = slot * Section.LANES + lane;
            int start = lane * Section.SPAN;
            IntVector phase = IntVector.fromArray(INTS, section.phase, at);
            FloatVector gain = FloatVector.fromArray(FLOATS, section.gain, at);
            FloatVector t = ((FloatVector) phase.convert(VectorOperators.I2F, 0)).mul(UNIT);
            t = FloatVector.fromArray(FLOATS, inputB, start + offsetB)
                    .fma(FloatVector.fromArray(FLOATS, weights, rowB + lane), t);
            t = FloatVector.fromArray(FLOATS, inputA, start + offsetA)
                    .fma(FloatVector.fromArray(FLOATS, weights, rowA + lane), t);
            t = QUARTER.sub(t.sub(t.add(ROUND).sub(ROUND)).abs());
            FloatVector square = t.mul(t);
            FloatVector y = square.fma(C7, C5)
                    .fma(square.mul(square), square.fma(C3, C1))
                    .mul(t.mul(gain));
            y.intoArray(output, start + n * WIDTH);
            // The last slot that is in a lane's loop has the last word on its history.
            int place = start + (now & RING) * WIDTH;
            FloatVector inLoop = FloatVector.fromArray(FLOATS, section.inLoop, at);
            y.fma(inLoop, FloatVector.fromArray(FLOATS, section.history, place).mul(ONE.sub(inLoop)))
                    .intoArray(section.history, place);
            phase.add(IntVector.fromArray(INTS, section.increment, at)).intoArray(section.phase, at);
            gain.add(FloatVector.fromArray(FLOATS, section.gainStep, at)).intoArray(section.gain, at);
        }
    }

    @Override
    public void operate(Section section, int lane, int slot, float[] input, float[] output, int count) {
        int at = slot * Section.LANES + lane;
        IntVector phase = IntVector.fromArray(INTS, section.phase, at);
        IntVector increment = IntVector.fromArray(INTS, section.increment, at);
        FloatVector gain = FloatVector.fromArray(FLOATS, section.gain, at);
        FloatVector gainStep = FloatVector.fromArray(FLOATS, section.gainStep, at);
        for (int i = lane * Section.SPAN, end = i + count * WIDTH; i < end; i += WIDTH) {
            FloatVector t = (FloatVector) phase.convert(VectorOperators.I2F, 0);
            t = t.fma(UNIT, FloatVector.fromArray(FLOATS, input, i));
            t = QUARTER.sub(t.sub(t.add(ROUND).sub(ROUND)).abs());
            FloatVector square = t.mul(t);
            square.fma(C7, C5).fma(square, C3).fma(square, C1).mul(t.mul(gain)).intoArray(output, i);
            phase = phase.add(increment);
            gain = gain.add(gainStep);
        }
        phase.intoArray(section.phase, at);
        gain.intoArray(section.gain, at);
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
        FloatVector firstWeight = FloatVector.fromArray(FLOATS, section.weight, firstRow + lane);
        FloatVector secondWeight = FloatVector.fromArray(FLOATS, section.weight, secondRow + lane);
        for (int i = lane * Section.SPAN, end = i + count * WIDTH; i < end; i += WIDTH) {
            FloatVector sum =
                    FloatVector.fromArray(FLOATS, first, i).fma(firstWeight, FloatVector.fromArray(FLOATS, base, i));
            FloatVector.fromArray(FLOATS, second, i).fma(secondWeight, sum).intoArray(output, i);
        }
    }

    @Override
    public void pan(Section section, int lane, int row, float[] voices, int[] bus, int count) {
        int at = row * Section.LANES + lane;
        int start = lane * Section.SPAN;
        FloatVector gain = FloatVector.fromArray(FLOATS, section.gain, at);
        FloatVector gainStep = FloatVector.fromArray(FLOATS, section.gainStep, at);
        FloatVector bias = FloatVector.broadcast(FLOATS, BUS_BIAS);
        for (int i = 0; i < count * WIDTH; i += WIDTH) {
            FloatVector.fromArray(FLOATS, voices, start + i)
                    .fma(gain, bias)
                    .reinterpretAsInts()
                    .sub(BUS_BIAS_BITS)
                    .add(IntVector.fromArray(INTS, bus, i))
                    .intoArray(bus, i);
            gain = gain.add(gainStep);
        }
        gain.intoArray(section.gain, at);
    }

    @Override
    public void drain(int[] bus, long[] output, int offset, int count) {
        for (int n = 0; n < count; n++) {
            output[offset + n] += IntVector.fromArray(INTS, bus, n * WIDTH).reduceLanes(VectorOperators.ADD);
            IntVector.zero(INTS).intoArray(bus, n * WIDTH);
        }
    }

    @Override
    public float filter(float[] samples, int start, float[] taps, float[] slopes, float blend, int length) {
        FloatVector blends = FloatVector.broadcast(FLOATS, blend);
        FloatVector sums = FloatVector.zero(FLOATS);
        for (int i = 0; i < length; i += WIDTH) {
            sums = FloatVector.fromArray(FLOATS, slopes, i)
                    .fma(blends, FloatVector.fromArray(FLOATS, taps, i))
                    .fma(FloatVector.fromArray(FLOATS, samples, start + i), sums);
        }
        sums.intoArray(partialSums, 0);
        float sum = 0;
        for (int i = 0; i < WIDTH; i += 4) {
            sum += (partialSums[i] + partialSums[i + 1]) + (partialSums[i + 2] + partialSums[i + 3]);
        }
        return sum;
    }
}

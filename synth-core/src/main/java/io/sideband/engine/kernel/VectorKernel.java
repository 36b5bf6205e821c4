package io.sideband.engine.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The inner loops on SIMD registers, with a voice in each lane. The cosine is written out in each
 * loop: a vector that passes through a method which the JIT does not inline is allocated on the heap. Floats are never
 * summed with {@code reduceLanes}, whose order changes when the JIT compiles it.
 */
final class VectorKernel implements Kernel {
    private static final VectorShape SHAPE =
            VectorShape.forBitSize(Math.min(512, IntVector.SPECIES_PREFERRED.vectorBitSize()));
    static final VectorSpecies<Float> FLOATS = VectorSpecies.of(float.class, SHAPE);
    static final VectorSpecies<Integer> INTS = VectorSpecies.of(int.class, SHAPE);
    static final int WIDTH = FLOATS.length();
    private static final int RING = Section.RING;

    /** Adding and then subtracting this rounds a float to a whole number. */
    static final float ROUNDER = 0x1.8p23f;

    /** Cycles in a unit of phase. */
    static final float PHASE_UNIT = 0x1p-32f;

    /** The odd polynomial of degree 7 that is closest to sin(2πt) for |t| ≤ 1/4. Its error is 6e-7, or −124 dB. */
    static final float SINE_1 = 6.283164f;

    static final float SINE_3 = -41.337143f;
    static final float SINE_5 = 81.34077f;
    static final float SINE_7 = -70.9934f;

    private final float[] partialSums = new float[FilterPlan.MOST_FRAMES * WIDTH];

    @Override
    public String name() {
        return "vector, " + SHAPE.vectorBitSize() + "-bit";
    }

    @Override
    public int width() {
        return WIDTH;
    }

    @Override
    public Shaping shaping() {
        return new VectorShaping();
    }

    @Override
    public void aim(Section section, int lane) {
        for (int at = lane; at < Section.GAIN_ROWS * Section.LANES; at += Section.LANES) {
            FloatVector from = FloatVector.fromArray(FLOATS, section.gainTarget, at);
            FloatVector level = FloatVector.fromArray(FLOATS, section.level, at);
            FloatVector to = level.mul(FloatVector.fromArray(FLOATS, section.tremolo, at));
            level.mul(FloatVector.fromArray(FLOATS, section.decay, at)).intoArray(section.level, at);
            from.intoArray(section.gain, at);
            to.intoArray(section.gainTarget, at);
            to.sub(from).mul(section.blocksPerSample).intoArray(section.gainStep, at);
        }
    }

    @Override
    public void feedBackPair(Section section, int lane, float[] output, int count) {
        int next = lane + WIDTH;
        int start = lane * Section.STRIDE;
        int apart = WIDTH * Section.STRIDE;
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
            a = lastA.fma(feedbackA, olderA.fma(feedbackA, a.mul(PHASE_UNIT)));
            b = lastB.fma(feedbackB, olderB.fma(feedbackB, b.mul(PHASE_UNIT)));
            a = FloatVector.broadcast(FLOATS, 0.25f)
                    .sub(a.sub(a.add(ROUNDER).sub(ROUNDER)).abs());
            b = FloatVector.broadcast(FLOATS, 0.25f)
                    .sub(b.sub(b.add(ROUNDER).sub(ROUNDER)).abs());
            FloatVector squareA = a.mul(a);
            FloatVector squareB = b.mul(b);
            olderA = lastA;
            olderB = lastB;
            lastA = squareA.fma(SINE_7, SINE_5)
                    .fma(squareA.mul(squareA), squareA.fma(SINE_3, SINE_1))
                    .mul(a.mul(gainA));
            lastB = squareB.fma(SINE_7, SINE_5)
                    .fma(squareB.mul(squareB), squareB.fma(SINE_3, SINE_1))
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

    @Override
    public void feedBack(Section section, int lane, boolean hasLongLoop, float[][] signals, int count) {
        int second = lane + Section.LANES;
        int third = second + Section.LANES;
        int start = lane * Section.STRIDE;
        int delay = section.oversampling;
        float[] history = section.history;
        float[] output0 = signals[0];
        float[] output1 = signals[1];
        float[] output2 = signals[2];
        IntVector phase0 = IntVector.fromArray(INTS, section.phase, lane);
        IntVector phase1 = IntVector.fromArray(INTS, section.phase, second);
        IntVector phase2 = IntVector.fromArray(INTS, section.phase, third);
        IntVector increment0 = IntVector.fromArray(INTS, section.increment, lane);
        IntVector increment1 = IntVector.fromArray(INTS, section.increment, second);
        IntVector increment2 = IntVector.fromArray(INTS, section.increment, third);
        FloatVector gain0 = FloatVector.fromArray(FLOATS, section.gain, lane);
        FloatVector gain1 = FloatVector.fromArray(FLOATS, section.gain, second);
        FloatVector gain2 = FloatVector.fromArray(FLOATS, section.gain, third);
        FloatVector step0 = FloatVector.fromArray(FLOATS, section.gainStep, lane);
        FloatVector step1 = FloatVector.fromArray(FLOATS, section.gainStep, second);
        FloatVector step2 = FloatVector.fromArray(FLOATS, section.gainStep, third);
        FloatVector from0To1 = FloatVector.fromArray(FLOATS, section.weight, Section.weightRow(1, 0) + lane);
        FloatVector from0To2 = FloatVector.fromArray(FLOATS, section.weight, Section.weightRow(2, 0) + lane);
        FloatVector from1To2 = FloatVector.fromArray(FLOATS, section.weight, Section.weightRow(2, 1) + lane);
        FloatVector feedback = FloatVector.fromArray(FLOATS, section.feedback, lane);
        FloatVector last = FloatVector.fromArray(FLOATS, history, start + ((section.time - delay) & RING) * WIDTH);
        FloatVector older = FloatVector.fromArray(FLOATS, history, start + ((section.time - 2 * delay) & RING) * WIDTH);
        int time = section.time;
        for (int i = start, end = start + count * WIDTH; i < end; i += WIDTH) {
            FloatVector t = ((FloatVector) phase0.convert(VectorOperators.I2F, 0)).mul(PHASE_UNIT);
            t = last.fma(feedback, older.fma(feedback, t));
            t = FloatVector.broadcast(FLOATS, 0.25f)
                    .sub(t.sub(t.add(ROUNDER).sub(ROUNDER)).abs());
            FloatVector square = t.mul(t);
            FloatVector y0 = square.fma(SINE_7, SINE_5)
                    .fma(square.mul(square), square.fma(SINE_3, SINE_1))
                    .mul(t.mul(gain0));
            y0.intoArray(output0, i);
            phase0 = phase0.add(increment0);
            gain0 = gain0.add(step0);

            t = ((FloatVector) phase1.convert(VectorOperators.I2F, 0)).mul(PHASE_UNIT);
            t = y0.fma(from0To1, t);
            t = FloatVector.broadcast(FLOATS, 0.25f)
                    .sub(t.sub(t.add(ROUNDER).sub(ROUNDER)).abs());
            square = t.mul(t);
            FloatVector y1 = square.fma(SINE_7, SINE_5)
                    .fma(square.mul(square), square.fma(SINE_3, SINE_1))
                    .mul(t.mul(gain1));
            y1.intoArray(output1, i);
            phase1 = phase1.add(increment1);
            gain1 = gain1.add(step1);

            t = ((FloatVector) phase2.convert(VectorOperators.I2F, 0)).mul(PHASE_UNIT);
            t = y1.fma(from1To2, y0.fma(from0To2, t));
            t = FloatVector.broadcast(FLOATS, 0.25f)
                    .sub(t.sub(t.add(ROUNDER).sub(ROUNDER)).abs());
            square = t.mul(t);
            FloatVector y2 = square.fma(SINE_7, SINE_5)
                    .fma(square.mul(square), square.fma(SINE_3, SINE_1))
                    .mul(t.mul(gain2));
            y2.intoArray(output2, i);
            phase2 = phase2.add(increment2);
            gain2 = gain2.add(step2);

            FloatVector fed = y0;
            if (hasLongLoop) {
                fed = y2.fma(
                        FloatVector.fromArray(FLOATS, section.endsLoop, third),
                        y1.fma(
                                FloatVector.fromArray(FLOATS, section.endsLoop, second),
                                y0.mul(FloatVector.fromArray(FLOATS, section.endsLoop, lane))));
            }
            fed.intoArray(history, start + (time++ & RING) * WIDTH);
            if (delay == 1) {
                older = last;
                last = fed;
            } else {
                last = FloatVector.fromArray(FLOATS, history, start + ((time - delay) & RING) * WIDTH);
                older = FloatVector.fromArray(FLOATS, history, start + ((time - 2 * delay) & RING) * WIDTH);
            }
        }
        phase0.intoArray(section.phase, lane);
        gain0.intoArray(section.gain, lane);
        phase1.intoArray(section.phase, second);
        gain1.intoArray(section.gain, second);
        phase2.intoArray(section.phase, third);
        gain2.intoArray(section.gain, third);
    }

    @Override
    public void operate(Section section, int lane, int slot, float[] input, float[] output, int count) {
        int at = slot * Section.LANES + lane;
        IntVector phase = IntVector.fromArray(INTS, section.phase, at);
        IntVector increment = IntVector.fromArray(INTS, section.increment, at);
        FloatVector gain = FloatVector.fromArray(FLOATS, section.gain, at);
        FloatVector gainStep = FloatVector.fromArray(FLOATS, section.gainStep, at);
        for (int i = lane * Section.STRIDE, end = i + count * WIDTH; i < end; i += WIDTH) {
            FloatVector t = (FloatVector) phase.convert(VectorOperators.I2F, 0);
            t = t.fma(FloatVector.broadcast(FLOATS, PHASE_UNIT), FloatVector.fromArray(FLOATS, input, i));
            t = FloatVector.broadcast(FLOATS, 0.25f)
                    .sub(t.sub(t.add(ROUNDER).sub(ROUNDER)).abs());
            FloatVector square = t.mul(t);
            square.fma(SINE_7, SINE_5)
                    .fma(square, FloatVector.broadcast(FLOATS, SINE_3))
                    .fma(square, FloatVector.broadcast(FLOATS, SINE_1))
                    .mul(t.mul(gain))
                    .intoArray(output, i);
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
        for (int i = lane * Section.STRIDE, end = i + count * WIDTH; i < end; i += WIDTH) {
            FloatVector sum =
                    FloatVector.fromArray(FLOATS, first, i).fma(firstWeight, FloatVector.fromArray(FLOATS, base, i));
            FloatVector.fromArray(FLOATS, second, i).fma(secondWeight, sum).intoArray(output, i);
        }
    }

    @Override
    public void pan(Section section, int lane, int row, float[] voices, int[] bus, int count) {
        int at = row * Section.LANES + lane;
        int start = lane * Section.STRIDE;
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
    public void drain(int[] bus, int[] sums, int count) {
        for (int n = 0; n < count; n++) {
            sums[n] = IntVector.fromArray(INTS, bus, n * WIDTH).reduceLanes(VectorOperators.ADD);
            IntVector.zero(INTS).intoArray(bus, n * WIDTH);
        }
    }

    @Override
    public void filter(FilterPlan plan, float[] input, float[] output, int offset, int frames) {
        multiply(plan, input, partialSums, frames);
        for (int frame = 0; frame < frames; frame++) {
            float sum = 0;
            for (int i = 0; i < WIDTH; i += 4) {
                int at = frame * WIDTH + i;
                sum += (partialSums[at] + partialSums[at + 1]) + (partialSums[at + 2] + partialSums[at + 3]);
            }
            output[offset + frame] = sum;
        }
    }

    private static void multiply(FilterPlan plan, float[] input, float[] partialSums, int frames) {
        float[] taps = plan.taps;

        int length = plan.length;
        for (int frame = 0; frame < frames; frame++) {
            FloatVector atPhase = FloatVector.zero(FLOATS);
            FloatVector atNext = FloatVector.zero(FLOATS);
            int at = plan.phases[frame];
            int sample = plan.starts[frame];
            int end = at + length;
            do {
                FloatVector samples = FloatVector.fromArray(FLOATS, input, sample);
                atPhase = samples.fma(FloatVector.fromArray(FLOATS, taps, at), atPhase);
                atNext = samples.fma(FloatVector.fromArray(FLOATS, taps, at + length), atNext);
                sample += WIDTH;
                at += WIDTH;
            } while (at != end);
            atNext.sub(atPhase)
                    .fma(FloatVector.broadcast(FLOATS, plan.blends[frame]), atPhase)
                    .intoArray(partialSums, frame * WIDTH);
        }
    }
}

package io.sideband.engine.kernel;

import io.sideband.engine.filter.Filters;
import io.sideband.engine.filter.Interpolation;
import io.sideband.engine.filter.VectorFilters;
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
            VectorShape.forBitSize(Math.min(WIDEST * Float.SIZE, IntVector.SPECIES_PREFERRED.vectorBitSize()));
    static final VectorSpecies<Float> FLOATS = VectorSpecies.of(float.class, SHAPE);
    static final VectorSpecies<Integer> INTS = VectorSpecies.of(int.class, SHAPE);
    static final int WIDTH = FLOATS.length();

    /** Adding and then subtracting this rounds a float to a whole number. */
    static final float ROUNDER = 0x1.8p23f;

    /** Cycles in a unit of phase. */
    static final float PHASE_UNIT = 0x1p-32f;

    /** The odd polynomial of degree 7 that is closest to sin(2πt) for |t| ≤ 1/4. Its error is 6e-7, or −124 dB. */
    static final float SINE_1 = 6.283164f;

    static final float SINE_3 = -41.337143f;
    static final float SINE_5 = 81.34077f;
    static final float SINE_7 = -70.9934f;

    private final Shaping shaping = new VectorShaping();
    private final PackedKernel packed = new VectorPackedKernel();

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
        return shaping;
    }

    @Override
    public Filters newFilters(Interpolation plan) {
        return new VectorFilters(plan);
    }

    @Override
    public PackedKernel packed() {
        return packed;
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
    public void feedBack(Section section, int lane, float[] output, int count) {
        VectorFeedback.ofOne(section, lane, output, count);
    }

    @Override
    public void feedBackFour(Section section, int[] lanes, float[][] outputs, int count) {
        VectorFeedback.ofFour(section, lanes, outputs, count);
    }

    @Override
    public void feedBackOversampled(Section section, int lane, float[] output, int count) {
        VectorFeedback.ofOneOversampled(section, lane, output, count);
    }

    @Override
    public void feedBackThroughSlots(Section section, int lane, float[][] signals, int count) {
        VectorFeedback.throughSlots(section, lane, signals, count);
    }

    @Override
    public void operate(Section section, int lane, int slot, float[] input, float[] addend, float[] output, int count) {
        int at = slot * Section.LANES + lane;
        IntVector increment = IntVector.fromArray(INTS, section.increment, at);
        IntVector phase = IntVector.fromArray(INTS, section.phase, at).sub(increment);
        FloatVector gain = FloatVector.fromArray(FLOATS, section.gain, at);
        FloatVector gainStep = FloatVector.fromArray(FLOATS, section.gainStep, at);
        for (int i = 0, end = count * WIDTH; i < end; i += WIDTH) {
            phase = phase.add(increment);
            FloatVector t = (FloatVector) phase.convert(VectorOperators.I2F, 0);
            t = t.fma(FloatVector.broadcast(FLOATS, PHASE_UNIT), FloatVector.fromArray(FLOATS, input, i));
            t = FloatVector.broadcast(FLOATS, 0.25f)
                    .sub(t.sub(t.add(ROUNDER).sub(ROUNDER)).abs());
            FloatVector square = t.mul(t);
            square.fma(SINE_7, SINE_5)
                    .fma(square, FloatVector.broadcast(FLOATS, SINE_3))
                    .fma(square, FloatVector.broadcast(FLOATS, SINE_1))
                    .fma(t.mul(gain), FloatVector.fromArray(FLOATS, addend, i))
                    .intoArray(output, i);
            gain = gain.add(gainStep);
        }
        phase.add(increment).intoArray(section.phase, at);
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
        for (int i = 0, end = count * WIDTH; i < end; i += WIDTH) {
            FloatVector sum =
                    FloatVector.fromArray(FLOATS, first, i).fma(firstWeight, FloatVector.fromArray(FLOATS, base, i));
            FloatVector.fromArray(FLOATS, second, i).fma(secondWeight, sum).intoArray(output, i);
        }
    }

    @Override
    public void pan(Section section, int lane, int row, float[] voices, int[] bus, int count) {
        int at = row * Section.LANES + lane;
        FloatVector gain = FloatVector.fromArray(FLOATS, section.gain, at);
        FloatVector gainStep = FloatVector.fromArray(FLOATS, section.gainStep, at);
        FloatVector bias = FloatVector.broadcast(FLOATS, BUS_BIAS);
        for (int i = 0; i < count * WIDTH; i += WIDTH) {
            FloatVector.fromArray(FLOATS, voices, i)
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
    public void drain(int[] bus, long[] sums, int offset, int count) {
        for (int n = 0; n < count; n++) {
            sums[offset + n] += IntVector.fromArray(INTS, bus, n * WIDTH).reduceLanes(VectorOperators.ADD);
            IntVector.zero(INTS).intoArray(bus, n * WIDTH);
        }
    }
}

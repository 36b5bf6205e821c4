package io.sideband.engine.kernel;

import static io.sideband.engine.kernel.VectorKernel.FLOATS;
import static io.sideband.engine.kernel.VectorKernel.INTS;
import static io.sideband.engine.kernel.VectorKernel.PHASE_UNIT;
import static io.sideband.engine.kernel.VectorKernel.ROUNDER;
import static io.sideband.engine.kernel.VectorKernel.SINE_1;
import static io.sideband.engine.kernel.VectorKernel.SINE_3;
import static io.sideband.engine.kernel.VectorKernel.SINE_5;
import static io.sideband.engine.kernel.VectorKernel.SINE_7;
import static io.sideband.engine.kernel.VectorKernel.WIDTH;

import java.util.List;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** By the rules of {@link VectorKernel}. A sample's gain follows from its place alone, however the calls divide the time. */
final class VectorPackedKernel implements PackedKernel {
    /** Both tables have a row for each power of two that {@link #size} can be. */
    private static final int ROWS = Integer.numberOfTrailingZeros(WIDTH);

    /** Which of a vector's samples each lane holds. */
    private static final int[] PLACES = IntStream.range(0, ROWS * WIDTH)
            .map(at -> (at % WIDTH) >> (at / WIDTH))
            .toArray();

    /** For each first voice, what repeats the voices through a vector. */
    private static final List<VectorShuffle<Float>> REPEATS = repeats(FLOATS);

    private static final List<VectorShuffle<Integer>> REPEATS_OF_INTS = repeats(INTS);

    /** Each exchanges the lanes that lie so far apart. */
    private static final VectorShuffle<Integer> SWAP_1 = VectorShuffle.fromOp(INTS, lane -> lane ^ 1);

    private static final VectorShuffle<Integer> SWAP_2 = VectorShuffle.fromOp(INTS, lane -> lane ^ 2);
    private static final VectorShuffle<Integer> SWAP_4 = VectorShuffle.fromOp(INTS, lane -> (lane ^ 4) % WIDTH);

    /** The sum of the voices' sample n lies at n × {@link #size}. */
    private final int[] bus = new int[Section.SPAN * WIDTH];

    /** The lanes that are packed: sample n of the voices lies at n × size. */
    private int size;

    private int placesRow;
    private VectorShuffle<Float> repeat = REPEATS.get(0);
    private VectorShuffle<Integer> repeatInts = REPEATS_OF_INTS.get(0);

    @Override
    public boolean pack(long lanes, float[] firstSlot, int count) {
        int first = Long.numberOfTrailingZeros(lanes);
        int row = Integer.SIZE - Integer.numberOfLeadingZeros(Long.SIZE - 1 - Long.numberOfLeadingZeros(lanes) - first);
        if (row == ROWS) {
            return false;
        }
        size = 1 << row;
        first = Math.min(first % WIDTH, WIDTH - size);
        placesRow = row * WIDTH;
        repeat = REPEATS.get(placesRow + first);
        repeatInts = REPEATS_OF_INTS.get(placesRow + first);
        for (int from = first, to = 0, end = count * WIDTH; from < end; from += WIDTH, to += size) {
            FloatVector.fromArray(FLOATS, firstSlot, from).intoArray(firstSlot, to);
        }
        return true;
    }

    @Override
    public void operate(Section section, int lane, int slot, float[] input, float[] addend, float[] output, int count) {
        int at = slot * Section.LANES + lane;
        int samples = WIDTH >> Integer.numberOfTrailingZeros(size);
        IntVector places = IntVector.fromArray(INTS, PLACES, placesRow);
        IntVector phase = IntVector.fromArray(INTS, section.phase, at);
        IntVector increment = IntVector.fromArray(INTS, section.increment, at);
        phase.add(increment.mul(count)).intoArray(section.phase, at);
        increment = increment.rearrange(repeatInts);
        phase = phase.rearrange(repeatInts).add(increment.mul(places));
        increment = increment.mul(samples);
        FloatVector gain = FloatVector.fromArray(FLOATS, section.gain, at).rearrange(repeat);
        FloatVector gainStep =
                FloatVector.fromArray(FLOATS, section.gainStep, at).rearrange(repeat);
        FloatVector time = (FloatVector) places.add(section.lag[lane]).convert(VectorOperators.I2F, 0);
        FloatVector timeStep = FloatVector.broadcast(FLOATS, (float) samples);
        for (int i = 0, end = count * size; i < end; i += WIDTH) {
            FloatVector t = (FloatVector) phase.convert(VectorOperators.I2F, 0);
            t = t.fma(FloatVector.broadcast(FLOATS, PHASE_UNIT), FloatVector.fromArray(FLOATS, input, i));
            t = FloatVector.broadcast(FLOATS, 0.25f)
                    .sub(t.sub(t.add(ROUNDER).sub(ROUNDER)).abs());
            FloatVector square = t.mul(t);
            square.fma(SINE_7, SINE_5)
                    .fma(square, FloatVector.broadcast(FLOATS, SINE_3))
                    .fma(square, FloatVector.broadcast(FLOATS, SINE_1))
                    .fma(t.mul(time.fma(gainStep, gain)), FloatVector.fromArray(FLOATS, addend, i))
                    .intoArray(output, i);
            phase = phase.add(increment);
            time = time.add(timeStep);
        }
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
        FloatVector firstWeight =
                FloatVector.fromArray(FLOATS, section.weight, firstRow + lane).rearrange(repeat);
        FloatVector secondWeight =
                FloatVector.fromArray(FLOATS, section.weight, secondRow + lane).rearrange(repeat);
        for (int i = 0, end = count * size; i < end; i += WIDTH) {
            FloatVector sum =
                    FloatVector.fromArray(FLOATS, first, i).fma(firstWeight, FloatVector.fromArray(FLOATS, base, i));
            FloatVector.fromArray(FLOATS, second, i).fma(secondWeight, sum).intoArray(output, i);
        }
    }

    @Override
    public void pan(Section section, int lane, int row, float[] shares, int sharesRow, float[] voices, int count) {
        int at = row * Section.LANES + lane;
        int end = count * size;
        FloatVector share =
                FloatVector.fromArray(FLOATS, shares, sharesRow + lane).rearrange(repeat);
        FloatVector gain = FloatVector.fromArray(FLOATS, section.gain, at).rearrange(repeat);
        FloatVector gainStep =
                FloatVector.fromArray(FLOATS, section.gainStep, at).rearrange(repeat);
        FloatVector time = (FloatVector) IntVector.fromArray(INTS, PLACES, placesRow)
                .add(section.lag[lane])
                .convert(VectorOperators.I2F, 0);
        FloatVector timeStep = FloatVector.broadcast(FLOATS, (float) (WIDTH >> Integer.numberOfTrailingZeros(size)));
        for (int i = 0; i < end; i += WIDTH) {
            IntVector sum = FloatVector.fromArray(FLOATS, voices, i)
                    .mul(share)
                    .fma(time.fma(gainStep, gain), FloatVector.broadcast(FLOATS, Kernel.BUS_BIAS))
                    .reinterpretAsInts()
                    .sub(Kernel.BUS_BIAS_BITS);
            // Each mask has all bits set where a sample has more voices than that distance, and else none.
            sum = sum.add(sum.rearrange(SWAP_1).and((1 - size) >> (Integer.SIZE - 1)));
            sum = sum.add(sum.rearrange(SWAP_2).and((2 - size) >> (Integer.SIZE - 1)));
            sum.add(sum.rearrange(SWAP_4).and((4 - size) >> (Integer.SIZE - 1))).intoArray(bus, i);
            time = time.add(timeStep);
        }
    }

    @Override
    public void drain(long[] sums, int offset, int count) {
        for (int n = 0; n < count; n++) {
            sums[offset + n] += bus[n * size];
        }
    }

    private static <E> List<VectorShuffle<E>> repeats(VectorSpecies<E> species) {
        return IntStream.range(0, ROWS * WIDTH)
                .mapToObj(at -> VectorShuffle.fromOp(species, lane -> (at + lane % (1 << (at / WIDTH))) % WIDTH))
                .toList();
    }
}

package io.sideband.engine.filter;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** By the rules of the vector kernel: no vector passes through a method, or is carried by two nested loops. */
public final class VectorFilters implements Filters {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED.length() > Interpolation.TAPS
            ? FloatVector.SPECIES_512
            : FloatVector.SPECIES_PREFERRED.withShape(IntVector.SPECIES_PREFERRED.vectorShape());
    private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
    private static final int WIDTH = FLOATS.length();

    /** Each exchanges the lanes that lie so far apart. */
    private static final VectorShuffle<Float> SWAP_8 = VectorShuffle.fromOp(FLOATS, lane -> (lane ^ 8) % WIDTH);

    private static final VectorShuffle<Float> SWAP_4 = VectorShuffle.fromOp(FLOATS, lane -> (lane ^ 4) % WIDTH);
    private static final VectorShuffle<Float> SWAP_2 = VectorShuffle.fromOp(FLOATS, lane -> (lane ^ 2) % WIDTH);
    private static final VectorShuffle<Float> SWAP_1 = VectorShuffle.fromOp(FLOATS, lane -> (lane ^ 1) % WIDTH);

    /** A lane is a sample. Eight sums side by side keep two multipliers busy. */
    @Override
    public void convolve(float[] taps, float[] input, float[] first, float[] second, int samples) {
        for (int n = 0; n < samples; n += 4 * WIDTH) {
            convolveFour(taps, input, first, second, n);
        }
    }

    private static void convolveFour(float[] taps, float[] input, float[] first, float[] second, int n) {
        FloatVector firstA = FloatVector.fromArray(FLOATS, first, n);
        FloatVector firstB = FloatVector.fromArray(FLOATS, first, n + WIDTH);
        FloatVector firstC = FloatVector.fromArray(FLOATS, first, n + 2 * WIDTH);
        FloatVector firstD = FloatVector.fromArray(FLOATS, first, n + 3 * WIDTH);
        FloatVector secondA = FloatVector.fromArray(FLOATS, second, n);
        FloatVector secondB = FloatVector.fromArray(FLOATS, second, n + WIDTH);
        FloatVector secondC = FloatVector.fromArray(FLOATS, second, n + 2 * WIDTH);
        FloatVector secondD = FloatVector.fromArray(FLOATS, second, n + 3 * WIDTH);
        for (int i = 0, end = taps.length / 2; i < end; i++) {
            FloatVector firstTap = FloatVector.broadcast(FLOATS, taps[2 * i]);
            FloatVector secondTap = FloatVector.broadcast(FLOATS, taps[2 * i + 1]);
            FloatVector a = FloatVector.fromArray(FLOATS, input, n + i);
            FloatVector b = FloatVector.fromArray(FLOATS, input, n + i + WIDTH);
            FloatVector c = FloatVector.fromArray(FLOATS, input, n + i + 2 * WIDTH);
            FloatVector d = FloatVector.fromArray(FLOATS, input, n + i + 3 * WIDTH);
            firstA = a.fma(firstTap, firstA);
            firstB = b.fma(firstTap, firstB);
            firstC = c.fma(firstTap, firstC);
            firstD = d.fma(firstTap, firstD);
            secondA = a.fma(secondTap, secondA);
            secondB = b.fma(secondTap, secondB);
            secondC = c.fma(secondTap, secondC);
            secondD = d.fma(secondTap, secondD);
        }
        firstA.intoArray(first, n);
        firstB.intoArray(first, n + WIDTH);
        firstC.intoArray(first, n + 2 * WIDTH);
        firstD.intoArray(first, n + 3 * WIDTH);
        secondA.intoArray(second, n);
        secondB.intoArray(second, n + WIDTH);
        secondC.intoArray(second, n + 2 * WIDTH);
        secondD.intoArray(second, n + 3 * WIDTH);
    }

    /** A lane is a tap. */
    @Override
    public void interpolate(Interpolation plan, float[] input, float[] output, int offset, int frames) {
        float[] taps = plan.taps;
        int start = 0;
        long position = plan.position;
        for (int frame = 0; frame < frames; frame++) {
            int phase = Interpolation.tapsAt(position);
            FloatVector blend = (FloatVector)
                    IntVector.broadcast(INTS, Interpolation.blendAt(position)).convert(VectorOperators.I2F, 0);
            FloatVector sum = FloatVector.zero(FLOATS);
            for (int i = 0; i < Interpolation.TAPS; i += WIDTH) {
                FloatVector atPhase = FloatVector.fromArray(FLOATS, taps, phase + i);
                FloatVector slope = FloatVector.fromArray(FLOATS, taps, phase + Interpolation.TAPS + i);
                sum = slope.fma(blend, atPhase).fma(FloatVector.fromArray(FLOATS, input, start + i), sum);
            }
            if (WIDTH > 8) {
                sum = sum.add(sum.rearrange(SWAP_8));
            }
            if (WIDTH > 4) {
                sum = sum.add(sum.rearrange(SWAP_4));
            }
            sum = sum.add(sum.rearrange(SWAP_2));
            output[offset + frame] = sum.add(sum.rearrange(SWAP_1)).lane(0);
            start += plan.wholeStep;
            position += plan.positionStep;
            if (position >= plan.sample) {
                position -= plan.sample;
                start++;
            }
        }
    }
}

package io.sideband.engine.filter;

import java.util.List;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** By the rules of the vector kernel: no vector passes through a method, or is carried by two nested loops. */
public final class VectorFilters implements Filters {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED.length() > Interpolation.WIDEST
            ? FloatVector.SPECIES_512
            : FloatVector.SPECIES_PREFERRED.withShape(IntVector.SPECIES_PREFERRED.vectorShape());
    private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
    private static final int WIDTH = FLOATS.length();

    private final Interpolation plan;
    private final int framesAtOnce;

    /** By {@link Interpolation#sampleOf}'s carries. They are made here, since on ARM a shuffle made in the loop allocates. */
    private final List<VectorShuffle<Float>> samplesToFrames;

    public VectorFilters(Interpolation plan) {
        this.plan = plan;
        framesAtOnce = plan.framesWithin(WIDTH);
        samplesToFrames = IntStream.range(0, WIDTH)
                .mapToObj(carries -> VectorShuffle.fromOp(FLOATS, lane -> plan.sampleOf(lane, WIDTH, carries) % WIDTH))
                .toList();
    }

    /** A lane is a sample. Eight sums side by side keep two multipliers busy. */
    @Override
    public void convolve(float[] taps, float[] input, float[] first, float[] second, int offset, int samples) {
        for (int n = 0; n < samples; n += 4 * WIDTH) {
            convolveFour(taps, input, first, second, n, offset + n);
        }
    }

    private static void convolveFour(float[] taps, float[] input, float[] first, float[] second, int n, int at) {
        FloatVector firstA = FloatVector.fromArray(FLOATS, first, at);
        FloatVector firstB = FloatVector.fromArray(FLOATS, first, at + WIDTH);
        FloatVector firstC = FloatVector.fromArray(FLOATS, first, at + 2 * WIDTH);
        FloatVector firstD = FloatVector.fromArray(FLOATS, first, at + 3 * WIDTH);
        FloatVector secondA = FloatVector.fromArray(FLOATS, second, at);
        FloatVector secondB = FloatVector.fromArray(FLOATS, second, at + WIDTH);
        FloatVector secondC = FloatVector.fromArray(FLOATS, second, at + 2 * WIDTH);
        FloatVector secondD = FloatVector.fromArray(FLOATS, second, at + 3 * WIDTH);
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
        firstA.intoArray(first, at);
        firstB.intoArray(first, at + WIDTH);
        firstC.intoArray(first, at + 2 * WIDTH);
        firstD.intoArray(first, at + 3 * WIDTH);
        secondA.intoArray(second, at);
        secondB.intoArray(second, at + WIDTH);
        secondC.intoArray(second, at + 2 * WIDTH);
        secondD.intoArray(second, at + 3 * WIDTH);
    }

    @Override
    public void interpolate(float[] earlier, float[] later, float[] output, int frames) {
        int start = 0;
        int position = plan.position;
        for (int frame = 0; frame < frames; frame += framesAtOnce) {
            interpolateOnce(earlier, later, start, position, output, frame);
            position += plan.positionSteps[framesAtOnce];
            int carry = position >= plan.sample ? 1 : 0;
            position -= carry * plan.sample;
            start += plan.wholeSteps[framesAtOnce] + carry;
        }
    }

    /** A lane is a sample until its polynomial is known. Then it is a frame, and fetches the polynomial that it lies in. */
    private void interpolateOnce(float[] earlier, float[] later, int start, int position, float[] output, int frame) {
        IntVector past = IntVector.fromArray(INTS, plan.positionSteps, 0).add(position - plan.sample);
        IntVector borrow = past.lanewise(VectorOperators.ASHR, Integer.SIZE - 1);
        VectorShuffle<Float> toFrames = samplesToFrames.get(WIDTH + borrow.reduceLanes(VectorOperators.ADD));
        FloatVector place = ((FloatVector) past.add(borrow.and(plan.sample)).convert(VectorOperators.I2F, 0))
                .fma(plan.placeUnit, -1);

        float[] taps = plan.taps;
        FloatVector term0 = FloatVector.zero(FLOATS);
        FloatVector term1 = FloatVector.zero(FLOATS);
        FloatVector term2 = FloatVector.zero(FLOATS);
        FloatVector term3 = FloatVector.zero(FLOATS);
        FloatVector term4 = FloatVector.zero(FLOATS);
        FloatVector term5 = FloatVector.zero(FLOATS);
        FloatVector term6 = FloatVector.zero(FLOATS);
        FloatVector term7 = FloatVector.zero(FLOATS);
        for (int i = 0; i < Interpolation.SAMPLES; i++) {
            FloatVector old = FloatVector.fromArray(FLOATS, earlier, start + i);
            FloatVector mirrored = FloatVector.fromArray(FLOATS, later, start + Interpolation.SAMPLES - 1 - i);
            FloatVector even = old.add(mirrored);
            FloatVector odd = old.sub(mirrored);
            int at = i * Interpolation.TERMS;
            term0 = even.fma(FloatVector.broadcast(FLOATS, taps[at]), term0);
            term1 = odd.fma(FloatVector.broadcast(FLOATS, taps[at + 1]), term1);
            term2 = even.fma(FloatVector.broadcast(FLOATS, taps[at + 2]), term2);
            term3 = odd.fma(FloatVector.broadcast(FLOATS, taps[at + 3]), term3);
            term4 = even.fma(FloatVector.broadcast(FLOATS, taps[at + 4]), term4);
            term5 = odd.fma(FloatVector.broadcast(FLOATS, taps[at + 5]), term5);
            term6 = even.fma(FloatVector.broadcast(FLOATS, taps[at + 6]), term6);
            term7 = odd.fma(FloatVector.broadcast(FLOATS, taps[at + 7]), term7);
        }

        term7.rearrange(toFrames)
                .fma(place, term6.rearrange(toFrames))
                .fma(place, term5.rearrange(toFrames))
                .fma(place, term4.rearrange(toFrames))
                .fma(place, term3.rearrange(toFrames))
                .fma(place, term2.rearrange(toFrames))
                .fma(place, term1.rearrange(toFrames))
                .fma(place, term0.rearrange(toFrames))
                .intoArray(output, frame);
    }
}

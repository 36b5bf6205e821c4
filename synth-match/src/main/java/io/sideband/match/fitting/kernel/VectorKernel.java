package io.sideband.match.fitting.kernel;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The loops on SIMD registers. No vector is passed to a method of ours, or it would be allocated on the heap. */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Float> S = VectorSpecies.of(
            float.class, VectorShape.forBitSize(Math.min(512, IntVector.SPECIES_PREFERRED.vectorBitSize())));
    private static final int W = S.length();

    @Override
    public int width() {
        return W;
    }

    @Override
    public void gains(float[] corners, int count, float[] times, float[] tremolo, float depth, float[] gains) {
        for (int i = 0; i < times.length; i += W) {
            FloatVector time = fromArray(S, times, i);
            FloatVector octaves = broadcast(S, corners[1]);
            for (int at = 3; at < 3 * count; at += 3) {
                FloatVector since = time.sub(corners[at]);
                octaves = octaves.blend(
                        since.fma(corners[at + 2], corners[at + 1]), since.compare(VectorOperators.GE, 0f));
            }
            octaves = fromArray(S, tremolo, i).fma(broadcast(S, depth), octaves);
            FloatVector rounded = octaves.add(ROUNDER);
            FloatVector x = octaves.sub(rounded.sub(ROUNDER));
            x.fma(x.fma(x.fma(POWER_3, POWER_2), broadcast(S, POWER_1)), broadcast(S, 1f))
                    .reinterpretAsInts()
                    .add(rounded.reinterpretAsInts().lanewise(VectorOperators.LSHL, 23))
                    .reinterpretAsFloats()
                    .intoArray(gains, i);
        }
    }

    @Override
    public void operate(Oscillator oscillator, float[] input, float[] output) {
        FloatVector phase = fromArray(S, oscillator.phases, 0);
        for (int knot = 0; knot * BLOCK < output.length; knot += W) {
            FloatVector step = fromArray(S, oscillator.pitches, knot).mul(oscillator.cyclesPerSample);
            FloatVector gain = fromArray(S, oscillator.gains, knot);
            FloatVector slope =
                    fromArray(S, oscillator.gains, knot + W).sub(gain).mul(1f / BLOCK);
            phase = phase.sub(phase.add(ROUNDER).sub(ROUNDER));
            for (int i = knot * BLOCK, end = i + BLOCK * W; i < end; i += W) {
                FloatVector t = phase.add(fromArray(S, input, i));
                t = t.sub(t.add(ROUNDER).sub(ROUNDER));
                FloatVector square = t.mul(t);
                square.fma(square.fma(square.fma(SINE_7, SINE_5), broadcast(S, SINE_3)), broadcast(S, SINE_1))
                        .mul(t.mul(gain))
                        .intoArray(output, i);
                phase = phase.add(step);
                gain = gain.add(slope);
            }
        }
    }

    @Override
    public void feedBack(Oscillator[] chain, float[][] outputs, int count, float gain) {
        FloatVector last = FloatVector.zero(S);
        FloatVector older = last;
        for (int sample = 0; sample * W < outputs[0].length; sample++) {
            int knot = sample / BLOCK * W;
            float along = (float) (sample % BLOCK) / BLOCK;
            FloatVector y = last.fma(broadcast(S, gain), older.mul(gain));
            for (int link = 0; link < count; link++) {
                Oscillator oscillator = chain[link];
                FloatVector phase = fromArray(S, oscillator.phases, 0);
                FloatVector from = fromArray(S, oscillator.gains, knot);
                FloatVector level =
                        fromArray(S, oscillator.gains, knot + W).sub(from).fma(broadcast(S, along), from);
                FloatVector t = phase.add(y);
                t = t.sub(t.add(ROUNDER).sub(ROUNDER));
                FloatVector square = t.mul(t);
                y = square.fma(SINE_7, SINE_5)
                        .fma(square.mul(square), square.fma(SINE_3, SINE_1))
                        .mul(t.mul(level));
                y.intoArray(outputs[link], sample * W);
                fromArray(S, oscillator.pitches, knot)
                        .fma(
                                broadcast(S, oscillator.cyclesPerSample),
                                phase.sub(phase.add(ROUNDER).sub(ROUNDER)))
                        .intoArray(oscillator.phases, 0);
            }
            older = last;
            last = y;
        }
    }

    @Override
    public void mix(float[] a, float[] b, float[] c, float[] weights, float[] output) {
        for (int row = 0; row < weights.length; row++) {
            int i = row * W;
            fromArray(S, a, i)
                    .add(fromArray(S, b, i))
                    .add(fromArray(S, c, i))
                    .mul(weights[row])
                    .intoArray(output, i);
        }
    }

    @Override
    public void butterflies(float[] signal, float[] twiddles, int quarter) {
        int apart = 2 * W * quarter;
        for (int n = 0; n < signal.length / (8 * W); n++) {
            int k = n & (quarter - 1);
            int a = (4 * (n - k) + k) * 2 * W;
            int b = a + apart;
            int c = b + apart;
            int d = c + apart;
            FloatVector first = fromArray(S, signal, a);
            FloatVector second = fromArray(S, signal, c);
            FloatVector evenSumRe = first.add(second);
            FloatVector evenGapRe = first.sub(second);
            first = fromArray(S, signal, a + W);
            second = fromArray(S, signal, c + W);
            FloatVector evenSumIm = first.add(second);
            FloatVector evenGapIm = first.sub(second);
            first = fromArray(S, signal, b);
            second = fromArray(S, signal, d);
            FloatVector oddSumRe = first.add(second);
            FloatVector oddGapRe = first.sub(second);
            first = fromArray(S, signal, b + W);
            second = fromArray(S, signal, d + W);
            FloatVector oddSumIm = first.add(second);
            FloatVector oddGapIm = first.sub(second);
            evenSumRe.add(oddSumRe).intoArray(signal, a);
            evenSumIm.add(oddSumIm).intoArray(signal, a + W);

            FloatVector re = evenSumRe.sub(oddSumRe);
            FloatVector im = evenSumIm.sub(oddSumIm);
            FloatVector cos = broadcast(S, twiddles[6 * k + 2]);
            FloatVector sin = broadcast(S, twiddles[6 * k + 3]);
            re.mul(cos).sub(im.mul(sin)).intoArray(signal, b);
            re.fma(sin, im.mul(cos)).intoArray(signal, b + W);

            re = evenGapRe.add(oddGapIm);
            im = evenGapIm.sub(oddGapRe);
            cos = broadcast(S, twiddles[6 * k]);
            sin = broadcast(S, twiddles[6 * k + 1]);
            re.mul(cos).sub(im.mul(sin)).intoArray(signal, c);
            re.fma(sin, im.mul(cos)).intoArray(signal, c + W);

            re = evenGapRe.sub(oddGapIm);
            im = evenGapIm.add(oddGapRe);
            cos = broadcast(S, twiddles[6 * k + 4]);
            sin = broadcast(S, twiddles[6 * k + 5]);
            re.mul(cos).sub(im.mul(sin)).intoArray(signal, d);
            re.fma(sin, im.mul(cos)).intoArray(signal, d + W);
        }
    }

    @Override
    public void pairs(float[] signal) {
        for (int i = 0; i < signal.length; i += 4 * W) {
            FloatVector re = fromArray(S, signal, i);
            FloatVector im = fromArray(S, signal, i + W);
            FloatVector nextRe = fromArray(S, signal, i + 2 * W);
            FloatVector nextIm = fromArray(S, signal, i + 3 * W);
            re.add(nextRe).intoArray(signal, i);
            im.add(nextIm).intoArray(signal, i + W);
            re.sub(nextRe).intoArray(signal, i + 2 * W);
            im.sub(nextIm).intoArray(signal, i + 3 * W);
        }
    }

    @Override
    public void powers(float[] spectrum, int[] places, float[] turns, int[] edges, float[] powers) {
        for (int band = 0; band < edges.length - 1; band++) {
            FloatVector sum = FloatVector.zero(S);
            for (int bin = edges[band]; bin < edges[band + 1]; bin++) {
                int at = places[bin];
                int mirror = places[places.length - 1 - bin];
                FloatVector re = fromArray(S, spectrum, at);
                FloatVector im = fromArray(S, spectrum, at + W);
                FloatVector mirrorRe = fromArray(S, spectrum, mirror);
                FloatVector mirrorIm = fromArray(S, spectrum, mirror + W);
                FloatVector oddRe = im.add(mirrorIm);
                FloatVector oddIm = mirrorRe.sub(re);
                FloatVector cos = broadcast(S, turns[2 * bin]);
                FloatVector sin = broadcast(S, turns[2 * bin + 1]);
                re = oddRe.fma(cos, re.add(mirrorRe)).sub(oddIm.mul(sin));
                im = oddRe.fma(sin, oddIm.fma(cos, im.sub(mirrorIm)));
                sum = sum.add(re.fma(re, im.mul(im)));
            }
            sum.intoArray(powers, band * W);
        }
    }

    @Override
    public void levels(float[] powers, float gain, float[] floors, float knee, float[] levels) {
        for (int row = 0; row < floors.length; row++) {
            FloatVector power = fromArray(S, powers, row * W).mul(gain);
            FloatVector gap = power.sub(floors[row]).abs();
            IntVector bits = power.add(floors[row])
                    .fma(broadcast(S, (1 + knee) / 2), gap.mul((1 - knee) / 2))
                    .reinterpretAsInts();
            FloatVector x =
                    bits.and(0x7FFFFF).or(0x3F800000).reinterpretAsFloats().sub(1f);
            FloatVector exponent = bits.lanewise(VectorOperators.LSHR, 23)
                    .or(0x4B400000)
                    .reinterpretAsFloats()
                    .sub(ROUNDER + 127);
            x.fma(x.fma(x.fma(x.fma(LOG_4, LOG_3), broadcast(S, LOG_2)), broadcast(S, LOG_1)), exponent)
                    .intoArray(levels, row * W);
        }
    }

    @Override
    public void dot(float[] a, float[] b, float[] c, float[] sums, int place) {
        FloatVector sum = FloatVector.zero(S);
        for (int i = 0; i < a.length; i += W) {
            sum = sum.add(fromArray(S, a, i).mul(fromArray(S, b, i)).mul(fromArray(S, c, i)));
        }
        sum.intoArray(sums, place);
    }

    @Override
    public void distance(float[] a, float[] b, float[] sums) {
        FloatVector sum = FloatVector.zero(S);
        for (int i = 0; i < a.length; i += W) {
            sum = sum.add(fromArray(S, a, i).sub(fromArray(S, b, i)).abs());
        }
        sum.intoArray(sums, 0);
    }
}

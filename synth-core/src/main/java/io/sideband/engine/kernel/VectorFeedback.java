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

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;

/** The loops of {@link VectorKernel} in which each sample has to wait for the last. */
final class VectorFeedback {
    /**
     * Adding this rounds a float to whole halves, and leaves their number in its low bits. An odd number turns the sine
     * over; that is done beside the polynomial, so the next sample does not wait for it.
     */
    private static final float HALF_ROUNDER = ROUNDER / 2;

    /** The sine's polynomial in factors, which take a step less: SINE_7 × t × (t² − root) × ((t² − centre)² + floor). */
    private static final float SINE_ROOT = 0.24458013f;

    private static final float SINE_CENTRE = 0.4505855f;
    private static final float SINE_FLOOR = 0.15883158f;

    /** Turns a phase from that of a cosine into that of a sine. */
    private static final int QUARTER_CYCLE = 1 << 30;

    private VectorFeedback() {}

    static void ofOne(Section section, int lane, float[] output, int count) {
        int lastAt = section.historyAt(lane, -1);
        int olderAt = section.historyAt(lane, -2);
        IntVector increment = IntVector.fromArray(INTS, section.increment, lane);
        IntVector phase =
                IntVector.fromArray(INTS, section.phase, lane).sub(increment).add(QUARTER_CYCLE);
        FloatVector gain = FloatVector.fromArray(FLOATS, section.gain, lane);
        FloatVector step = FloatVector.fromArray(FLOATS, section.gainStep, lane);
        FloatVector feedback = FloatVector.fromArray(FLOATS, section.feedback, lane);
        FloatVector last = FloatVector.fromArray(FLOATS, section.history, lastAt);
        FloatVector older = FloatVector.fromArray(FLOATS, section.history, olderAt);
        for (int i = 0, end = count * WIDTH; i < end; i += WIDTH) {
            phase = phase.add(increment);
            FloatVector t = ((FloatVector) phase.convert(VectorOperators.I2F, 0)).mul(PHASE_UNIT);
            t = last.fma(feedback, older.fma(feedback, t));
            FloatVector halves = t.add(HALF_ROUNDER);
            t = t.sub(halves.sub(HALF_ROUNDER));
            IntVector sign = halves.reinterpretAsInts().lanewise(VectorOperators.LSHL, Integer.SIZE - 1);
            FloatVector signed = gain.mul(SINE_7)
                    .reinterpretAsInts()
                    .lanewise(VectorOperators.XOR, sign)
                    .reinterpretAsFloats();
            FloatVector shifted = t.fma(t, FloatVector.broadcast(FLOATS, -SINE_CENTRE));
            older = last;
            last = shifted.fma(shifted, FloatVector.broadcast(FLOATS, SINE_FLOOR))
                    .mul(t.fma(t, FloatVector.broadcast(FLOATS, -SINE_ROOT)).mul(t.mul(signed)));
            last.intoArray(output, i);
            gain = gain.add(step);
        }
        lastAt = section.historyAt(lane, count - 1);
        olderAt = section.historyAt(lane, count - 2);
        last.intoArray(section.history, lastAt);
        older.intoArray(section.history, olderAt);
        phase.add(increment).sub(QUARTER_CYCLE).intoArray(section.phase, lane);
        gain.intoArray(section.gain, lane);
    }

    /** The samples that are fed back lie one of the DX7's apart, so those between them do not wait. */
    static void ofOneOversampled(Section section, int lane, float[] output, int count) {
        int delay = section.oversampling;
        float[] history = section.history;
        IntVector phase = IntVector.fromArray(INTS, section.phase, lane);
        IntVector increment = IntVector.fromArray(INTS, section.increment, lane);
        FloatVector gain = FloatVector.fromArray(FLOATS, section.gain, lane);
        FloatVector step = FloatVector.fromArray(FLOATS, section.gainStep, lane);
        FloatVector feedback = FloatVector.fromArray(FLOATS, section.feedback, lane);
        for (int n = 0; n < count; n++) {
            FloatVector last = FloatVector.fromArray(FLOATS, history, section.historyAt(lane, n - delay));
            FloatVector older = FloatVector.fromArray(FLOATS, history, section.historyAt(lane, n - 2 * delay));
            FloatVector t = ((FloatVector) phase.convert(VectorOperators.I2F, 0)).mul(PHASE_UNIT);
            t = last.fma(feedback, older.fma(feedback, t));
            t = FloatVector.broadcast(FLOATS, 0.25f)
                    .sub(t.sub(t.add(ROUNDER).sub(ROUNDER)).abs());
            FloatVector square = t.mul(t);
            FloatVector y = square.fma(SINE_7, SINE_5)
                    .fma(square.mul(square), square.fma(SINE_3, SINE_1))
                    .mul(t.mul(gain));
            y.intoArray(output, n * WIDTH);
            y.intoArray(history, section.historyAt(lane, n));
            phase = phase.add(increment);
            gain = gain.add(step);
        }
        phase.intoArray(section.phase, lane);
        gain.intoArray(section.gain, lane);
    }

    /**
     * The arithmetic of {@link #ofOne}, written out four times so that it stays in the registers. Those do not suffice for
     * the weights and the gains' steps, which are therefore read anew for each sample.
     */
    static void ofFour(Section section, int[] lanes, float[][] outputs, int count) {
        float[] history = section.history;
        int lastAt = section.historyAt(0, -1);
        int olderAt = section.historyAt(0, -2);

        int laneA = lanes[0];
        float[] outputA = outputs[0];
        IntVector incrementA = IntVector.fromArray(INTS, section.increment, laneA);
        IntVector phaseA =
                IntVector.fromArray(INTS, section.phase, laneA).sub(incrementA).add(QUARTER_CYCLE);
        FloatVector gainA = FloatVector.fromArray(FLOATS, section.gain, laneA);
        FloatVector lastA = FloatVector.fromArray(FLOATS, history, lastAt + laneA);
        FloatVector olderA = FloatVector.fromArray(FLOATS, history, olderAt + laneA);

        int laneB = lanes[1];
        float[] outputB = outputs[1];
        IntVector incrementB = IntVector.fromArray(INTS, section.increment, laneB);
        IntVector phaseB =
                IntVector.fromArray(INTS, section.phase, laneB).sub(incrementB).add(QUARTER_CYCLE);
        FloatVector gainB = FloatVector.fromArray(FLOATS, section.gain, laneB);
        FloatVector lastB = FloatVector.fromArray(FLOATS, history, lastAt + laneB);
        FloatVector olderB = FloatVector.fromArray(FLOATS, history, olderAt + laneB);

        int laneC = lanes[2];
        float[] outputC = outputs[2];
        IntVector incrementC = IntVector.fromArray(INTS, section.increment, laneC);
        IntVector phaseC =
                IntVector.fromArray(INTS, section.phase, laneC).sub(incrementC).add(QUARTER_CYCLE);
        FloatVector gainC = FloatVector.fromArray(FLOATS, section.gain, laneC);
        FloatVector lastC = FloatVector.fromArray(FLOATS, history, lastAt + laneC);
        FloatVector olderC = FloatVector.fromArray(FLOATS, history, olderAt + laneC);

        int laneD = lanes[3];
        float[] outputD = outputs[3];
        IntVector incrementD = IntVector.fromArray(INTS, section.increment, laneD);
        IntVector phaseD =
                IntVector.fromArray(INTS, section.phase, laneD).sub(incrementD).add(QUARTER_CYCLE);
        FloatVector gainD = FloatVector.fromArray(FLOATS, section.gain, laneD);
        FloatVector lastD = FloatVector.fromArray(FLOATS, history, lastAt + laneD);
        FloatVector olderD = FloatVector.fromArray(FLOATS, history, olderAt + laneD);

        for (int i = 0, end = count * WIDTH; i < end; i += WIDTH) {
            phaseA = phaseA.add(incrementA);
            FloatVector t = ((FloatVector) phaseA.convert(VectorOperators.I2F, 0)).mul(PHASE_UNIT);
            FloatVector feedback = FloatVector.fromArray(FLOATS, section.feedback, laneA);
            t = lastA.fma(feedback, olderA.fma(feedback, t));
            FloatVector halves = t.add(HALF_ROUNDER);
            t = t.sub(halves.sub(HALF_ROUNDER));
            IntVector sign = halves.reinterpretAsInts().lanewise(VectorOperators.LSHL, Integer.SIZE - 1);
            FloatVector signed = gainA.mul(SINE_7)
                    .reinterpretAsInts()
                    .lanewise(VectorOperators.XOR, sign)
                    .reinterpretAsFloats();
            FloatVector shifted = t.fma(t, FloatVector.broadcast(FLOATS, -SINE_CENTRE));
            olderA = lastA;
            lastA = shifted.fma(shifted, FloatVector.broadcast(FLOATS, SINE_FLOOR))
                    .mul(t.fma(t, FloatVector.broadcast(FLOATS, -SINE_ROOT)).mul(t.mul(signed)));
            lastA.intoArray(outputA, i);
            gainA = gainA.add(FloatVector.fromArray(FLOATS, section.gainStep, laneA));

            phaseB = phaseB.add(incrementB);
            t = ((FloatVector) phaseB.convert(VectorOperators.I2F, 0)).mul(PHASE_UNIT);
            feedback = FloatVector.fromArray(FLOATS, section.feedback, laneB);
            t = lastB.fma(feedback, olderB.fma(feedback, t));
            halves = t.add(HALF_ROUNDER);
            t = t.sub(halves.sub(HALF_ROUNDER));
            sign = halves.reinterpretAsInts().lanewise(VectorOperators.LSHL, Integer.SIZE - 1);
            signed = gainB.mul(SINE_7)
                    .reinterpretAsInts()
                    .lanewise(VectorOperators.XOR, sign)
                    .reinterpretAsFloats();
            shifted = t.fma(t, FloatVector.broadcast(FLOATS, -SINE_CENTRE));
            olderB = lastB;
            lastB = shifted.fma(shifted, FloatVector.broadcast(FLOATS, SINE_FLOOR))
                    .mul(t.fma(t, FloatVector.broadcast(FLOATS, -SINE_ROOT)).mul(t.mul(signed)));
            lastB.intoArray(outputB, i);
            gainB = gainB.add(FloatVector.fromArray(FLOATS, section.gainStep, laneB));

            phaseC = phaseC.add(incrementC);
            t = ((FloatVector) phaseC.convert(VectorOperators.I2F, 0)).mul(PHASE_UNIT);
            feedback = FloatVector.fromArray(FLOATS, section.feedback, laneC);
            t = lastC.fma(feedback, olderC.fma(feedback, t));
            halves = t.add(HALF_ROUNDER);
            t = t.sub(halves.sub(HALF_ROUNDER));
            sign = halves.reinterpretAsInts().lanewise(VectorOperators.LSHL, Integer.SIZE - 1);
            signed = gainC.mul(SINE_7)
                    .reinterpretAsInts()
                    .lanewise(VectorOperators.XOR, sign)
                    .reinterpretAsFloats();
            shifted = t.fma(t, FloatVector.broadcast(FLOATS, -SINE_CENTRE));
            olderC = lastC;
            lastC = shifted.fma(shifted, FloatVector.broadcast(FLOATS, SINE_FLOOR))
                    .mul(t.fma(t, FloatVector.broadcast(FLOATS, -SINE_ROOT)).mul(t.mul(signed)));
            lastC.intoArray(outputC, i);
            gainC = gainC.add(FloatVector.fromArray(FLOATS, section.gainStep, laneC));

            phaseD = phaseD.add(incrementD);
            t = ((FloatVector) phaseD.convert(VectorOperators.I2F, 0)).mul(PHASE_UNIT);
            feedback = FloatVector.fromArray(FLOATS, section.feedback, laneD);
            t = lastD.fma(feedback, olderD.fma(feedback, t));
            halves = t.add(HALF_ROUNDER);
            t = t.sub(halves.sub(HALF_ROUNDER));
            sign = halves.reinterpretAsInts().lanewise(VectorOperators.LSHL, Integer.SIZE - 1);
            signed = gainD.mul(SINE_7)
                    .reinterpretAsInts()
                    .lanewise(VectorOperators.XOR, sign)
                    .reinterpretAsFloats();
            shifted = t.fma(t, FloatVector.broadcast(FLOATS, -SINE_CENTRE));
            olderD = lastD;
            lastD = shifted.fma(shifted, FloatVector.broadcast(FLOATS, SINE_FLOOR))
                    .mul(t.fma(t, FloatVector.broadcast(FLOATS, -SINE_ROOT)).mul(t.mul(signed)));
            lastD.intoArray(outputD, i);
            gainD = gainD.add(FloatVector.fromArray(FLOATS, section.gainStep, laneD));
        }

        lastAt = section.historyAt(0, count - 1);
        olderAt = section.historyAt(0, count - 2);
        lastA.intoArray(history, lastAt + laneA);
        olderA.intoArray(history, olderAt + laneA);
        phaseA.add(incrementA).sub(QUARTER_CYCLE).intoArray(section.phase, laneA);
        gainA.intoArray(section.gain, laneA);
        lastB.intoArray(history, lastAt + laneB);
        olderB.intoArray(history, olderAt + laneB);
        phaseB.add(incrementB).sub(QUARTER_CYCLE).intoArray(section.phase, laneB);
        gainB.intoArray(section.gain, laneB);
        lastC.intoArray(history, lastAt + laneC);
        olderC.intoArray(history, olderAt + laneC);
        phaseC.add(incrementC).sub(QUARTER_CYCLE).intoArray(section.phase, laneC);
        gainC.intoArray(section.gain, laneC);
        lastD.intoArray(history, lastAt + laneD);
        olderD.intoArray(history, olderAt + laneD);
        phaseD.add(incrementD).sub(QUARTER_CYCLE).intoArray(section.phase, laneD);
        gainD.intoArray(section.gain, laneD);
    }

    static void throughSlots(Section section, int lane, float[][] signals, int count) {
        int second = lane + Section.LANES;
        int third = second + Section.LANES;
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
        FloatVector last = FloatVector.fromArray(FLOATS, history, section.historyAt(lane, -delay));
        FloatVector older = FloatVector.fromArray(FLOATS, history, section.historyAt(lane, -2 * delay));
        int n = 0;
        for (int i = 0, end = count * WIDTH; i < end; i += WIDTH) {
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

            FloatVector fed = y2.fma(
                    FloatVector.fromArray(FLOATS, section.endsLoop, third),
                    y1.fma(
                            FloatVector.fromArray(FLOATS, section.endsLoop, second),
                            y0.mul(FloatVector.fromArray(FLOATS, section.endsLoop, lane))));
            fed.intoArray(history, section.historyAt(lane, n++));
            if (delay == 1) {
                older = last;
                last = fed;
            } else {
                last = FloatVector.fromArray(FLOATS, history, section.historyAt(lane, n - delay));
                older = FloatVector.fromArray(FLOATS, history, section.historyAt(lane, n - 2 * delay));
            }
        }
        phase0.intoArray(section.phase, lane);
        gain0.intoArray(section.gain, lane);
        phase1.intoArray(section.phase, second);
        gain1.intoArray(section.gain, second);
        phase2.intoArray(section.phase, third);
        gain2.intoArray(section.gain, third);
    }
}

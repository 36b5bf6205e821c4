package io.sideband.engine.kernel;

import static io.sideband.engine.kernel.VectorFeedback.HALF_ROUNDER;
import static io.sideband.engine.kernel.VectorFeedback.QUARTER_CYCLE;
import static io.sideband.engine.kernel.VectorKernel.FLOATS;
import static io.sideband.engine.kernel.VectorKernel.INTS;
import static io.sideband.engine.kernel.VectorKernel.PHASE_UNIT;
import static io.sideband.engine.kernel.VectorKernel.SINE_1;
import static io.sideband.engine.kernel.VectorKernel.SINE_3;
import static io.sideband.engine.kernel.VectorKernel.SINE_5;
import static io.sideband.engine.kernel.VectorKernel.SINE_7;
import static io.sideband.engine.kernel.VectorKernel.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;

/**
 * The arithmetic of {@link VectorFeedback#ofOne}, written out four times so that it stays in the registers. Those do not
 * suffice for the weights and the gains' steps, which are therefore read anew for each sample.
 */
final class VectorFeedbackOfFour {
    private VectorFeedbackOfFour() {}

    static void render(Section section, int[] lanes, float[][] outputs, int count) {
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
            FloatVector square = t.mul(t);
            IntVector sign = halves.reinterpretAsInts().lanewise(VectorOperators.LSHL, Integer.SIZE - 1);
            FloatVector signed = t.mul(gainA)
                    .reinterpretAsInts()
                    .lanewise(VectorOperators.XOR, sign)
                    .reinterpretAsFloats();
            olderA = lastA;
            lastA = square.fma(SINE_7, SINE_5)
                    .fma(square.mul(square), square.fma(SINE_3, SINE_1))
                    .mul(signed);
            lastA.intoArray(outputA, i);
            gainA = gainA.add(FloatVector.fromArray(FLOATS, section.gainStep, laneA));

            phaseB = phaseB.add(incrementB);
            t = ((FloatVector) phaseB.convert(VectorOperators.I2F, 0)).mul(PHASE_UNIT);
            feedback = FloatVector.fromArray(FLOATS, section.feedback, laneB);
            t = lastB.fma(feedback, olderB.fma(feedback, t));
            halves = t.add(HALF_ROUNDER);
            t = t.sub(halves.sub(HALF_ROUNDER));
            square = t.mul(t);
            sign = halves.reinterpretAsInts().lanewise(VectorOperators.LSHL, Integer.SIZE - 1);
            signed = t.mul(gainB)
                    .reinterpretAsInts()
                    .lanewise(VectorOperators.XOR, sign)
                    .reinterpretAsFloats();
            olderB = lastB;
            lastB = square.fma(SINE_7, SINE_5)
                    .fma(square.mul(square), square.fma(SINE_3, SINE_1))
                    .mul(signed);
            lastB.intoArray(outputB, i);
            gainB = gainB.add(FloatVector.fromArray(FLOATS, section.gainStep, laneB));

            phaseC = phaseC.add(incrementC);
            t = ((FloatVector) phaseC.convert(VectorOperators.I2F, 0)).mul(PHASE_UNIT);
            feedback = FloatVector.fromArray(FLOATS, section.feedback, laneC);
            t = lastC.fma(feedback, olderC.fma(feedback, t));
            halves = t.add(HALF_ROUNDER);
            t = t.sub(halves.sub(HALF_ROUNDER));
            square = t.mul(t);
            sign = halves.reinterpretAsInts().lanewise(VectorOperators.LSHL, Integer.SIZE - 1);
            signed = t.mul(gainC)
                    .reinterpretAsInts()
                    .lanewise(VectorOperators.XOR, sign)
                    .reinterpretAsFloats();
            olderC = lastC;
            lastC = square.fma(SINE_7, SINE_5)
                    .fma(square.mul(square), square.fma(SINE_3, SINE_1))
                    .mul(signed);
            lastC.intoArray(outputC, i);
            gainC = gainC.add(FloatVector.fromArray(FLOATS, section.gainStep, laneC));

            phaseD = phaseD.add(incrementD);
            t = ((FloatVector) phaseD.convert(VectorOperators.I2F, 0)).mul(PHASE_UNIT);
            feedback = FloatVector.fromArray(FLOATS, section.feedback, laneD);
            t = lastD.fma(feedback, olderD.fma(feedback, t));
            halves = t.add(HALF_ROUNDER);
            t = t.sub(halves.sub(HALF_ROUNDER));
            square = t.mul(t);
            sign = halves.reinterpretAsInts().lanewise(VectorOperators.LSHL, Integer.SIZE - 1);
            signed = t.mul(gainD)
                    .reinterpretAsInts()
                    .lanewise(VectorOperators.XOR, sign)
                    .reinterpretAsFloats();
            olderD = lastD;
            lastD = square.fma(SINE_7, SINE_5)
                    .fma(square.mul(square), square.fma(SINE_3, SINE_1))
                    .mul(signed);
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
}

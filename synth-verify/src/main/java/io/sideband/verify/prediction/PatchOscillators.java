package io.sideband.verify.prediction;

import io.sideband.patch.Algorithm;
import io.sideband.patch.Extra;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import io.sideband.verify.IndexLaw;
import io.sideband.verify.Oscillator;
import io.sideband.verify.OutOfReachException;
import io.sideband.verify.OutOfReachException.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Turns a patch's operators into oscillators. The constants repeat facts about the DX7 that the engine also holds, on
 * purpose: a mistake there must not carry over into the prediction. Attenuations are in steps of 1/256 octave.
 *
 * @param gain of the voice, after its operators
 */
public record PatchOscillators(Patch patch, IntToDoubleFunction hz, IntToDoubleFunction attenuation, double gain) {
    /** Output level 99 with the envelope at its top (firmware). */
    private static final int FULL_LEVEL_STEPS = 240;

    private static final int STEPS_PER_OCTAVE = 256;
    private static final double FULL_INDEX = IndexLaw.DX7.index(IndexLaw.DX7.highestLevel());

    /** From here on the operator chip's output is zero (die analysis). */
    private static final int SILENT_STEPS = 3584;

    /** What the chip adds to each carrier in an algorithm with 1 to 6 of them (die analysis). */
    private static final int[] CARRIER_STEPS = {0, 256, 416, 512, 608, 672};

    /** An operator whose index would be 8π comes out of the engine with an amplitude of 1/2. */
    private static final double AMPLITUDE_PER_RADIAN = 1 / (16 * Math.PI);

    public PatchOscillators(Patch patch, IntToDoubleFunction hz, IntToDoubleFunction attenuation) {
        this(patch, hz, attenuation, 1);
    }

    /** Returns the attenuation at which an output level holds an operator whose envelope is at its top. */
    public static double stepsAt(int outputLevel) {
        return FULL_LEVEL_STEPS
                + Math.rint(STEPS_PER_OCTAVE * Math.log(FULL_INDEX / IndexLaw.DX7.index(outputLevel)) / Math.log(2));
    }

    /** Returns the carriers that sound, each with the modulators that do. */
    public List<Oscillator> carriers() throws OutOfReachException {
        if (patch.extra(Extra.UNISON) > 0) {
            throw new OutOfReachException(Reason.UNISON, 1, "plays in unison, and theory takes only a single voice");
        }
        return sounding(patch.algorithm().carriers());
    }

    /** Returns β for the operator that feeds back: half its index at setting 7, and half again for each step down. */
    public double feedback() {
        return feedbackPerLevel() * level(patch.algorithm().feedback().from());
    }

    /** Returns β for each unit of that operator's {@link #level}. */
    public double feedbackPerLevel() {
        int setting = patch.get(Parameter.FEEDBACK);
        return setting == 0
                ? 0
                : Math.scalb(1 / levelPerRadian(patch.algorithm().feedback().from()), setting - 8);
    }

    /** Returns a carrier's amplitude or a modulator's index. */
    public double level(int operator) {
        return index(operator) * levelPerRadian(operator);
    }

    private double levelPerRadian(int operator) {
        return patch.algorithm().isCarrier(operator) ? gain * AMPLITUDE_PER_RADIAN : 1;
    }

    private List<Oscillator> sounding(List<Integer> operators) throws OutOfReachException {
        List<Oscillator> oscillators = new ArrayList<>();
        for (int operator : operators) {
            if (index(operator) > 0) {
                oscillators.add(oscillator(operator));
            }
        }
        return oscillators;
    }

    private Oscillator oscillator(int operator) throws OutOfReachException {
        Algorithm algorithm = patch.algorithm();
        Algorithm.Edge loop = algorithm.feedback();
        double feedback = operator == loop.to() ? feedback() : 0;
        if (feedback > 0 && loop.from() != loop.to()) {
            String why = "is fed back from operator " + loop.from() + ", and theory has no series for so long a loop";
            throw new OutOfReachException(Reason.LONG_LOOP, operator, why);
        }
        return new Oscillator(
                operator,
                hz.applyAsDouble(operator),
                level(operator),
                0,
                feedback,
                sounding(algorithm.modulatorsOf(operator)),
                patch.extra(operator, Extra.WAVE));
    }

    private double index(int operator) {
        Algorithm algorithm = patch.algorithm();
        double steps = attenuation.applyAsDouble(operator)
                + (algorithm.isCarrier(operator)
                        ? CARRIER_STEPS[algorithm.carriers().size() - 1]
                        : 0);
        return steps >= SILENT_STEPS ? 0 : FULL_INDEX * Math.pow(2, (FULL_LEVEL_STEPS - steps) / STEPS_PER_OCTAVE);
    }
}

package io.sideband.match.sketch;

import io.sideband.engine.batch.Laws;
import io.sideband.patch.Operator;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Turns a sketch into a patch, and back. One note says nothing of other keys, so the patch is given the
 * habits of most instruments, in a way that leaves that note as it is.
 */
public final class Panel {
    /** Output levels move by 32 steps, and an odd velocity sensitivity by 16 more. Envelope levels move by 64. */
    public static final int OUTPUT_STEP = 16;

    public static final int LEVEL_STEP = 64;

    private static final List<Parameter> LEVELS =
            List.of(Parameter.LEVEL_1, Parameter.LEVEL_2, Parameter.LEVEL_3, Parameter.LEVEL_4);
    private static final List<Parameter> RATES =
            List.of(Parameter.RATE_1, Parameter.RATE_2, Parameter.RATE_3, Parameter.RATE_4);

    /** Below this, levels move in wider steps, and a segment between two of them is a delay. */
    private static final int LOWEST_EVEN_LEVEL = 20;

    /** Envelopes are then a fifth quicker with each octave. */
    private static final int RATE_SCALING = 2;

    /** Modulators then lose 1.5 dB an octave above the note, so that the top of the keyboard is not shrill. */
    private static final int RIGHT_DEPTH = 6;

    private Panel() {}

    /** Returns the nearest patch. */
    public static Patch patchOf(Sketch sketch) {
        Patch patch = sketch.motion()
                .settings()
                .withAlgorithm(sketch.wiring().algorithm())
                .with(Parameter.FEEDBACK, sketch.feedback());
        for (int operator = 1; operator <= Patch.OPERATORS; operator++) {
            int unit = sketch.wiring().unitOf(operator);
            if (sketch.uses(unit)) {
                patch = sketch.unit(unit).frequency().onto(patch, operator);
                patch = patch.with(
                        operator,
                        Parameter.AMPLITUDE_SENSITIVITY,
                        sketch.unit(unit).tremolo());
                patch = withRates(withLevels(patch, operator, sketch), operator, sketch);
            }
        }
        return patch;
    }

    /** Returns a sketch of a patch's operators as they are on the note of a motion, which takes the place of its own. */
    public static Sketch sketchOf(Patch patch, Motion motion) {
        Keystroke stroke = motion.stroke();
        Unit[] units = new Unit[Wiring.UNITS];
        int used = 0;
        for (int unit = 0; unit < units.length; unit++) {
            Operator operator = patch.operator(unit + 1);
            int output = Laws.ofOutput(patch.plain(), unit + 1, stroke.note(), Keystroke.VELOCITY);
            double[] values = new double[Contour.VALUES];
            Arrays.setAll(
                    values,
                    i -> i < Contour.LEVELS
                            ? output + Laws.ofEnvelopeLevel(operator.get(LEVELS.get(i)))
                            : Laws.chipRate(
                                    operator.get(RATES.get(i - Contour.LEVELS)),
                                    operator.get(Parameter.RATE_SCALING),
                                    stroke.note()));
            Contour contour = new Contour(values);
            int tremolo = operator.get(Parameter.AMPLITUDE_SENSITIVITY);
            units[unit] = new Unit(frequencyOf(operator, stroke), contour).withTremolo(tremolo);
            used |= contour.peak() < Contour.SILENT - Laws.STEPS_PER_OCTAVE ? 1 << unit : 0;
        }
        return Sketch.of(Wiring.of(patch.algorithm()), units, used, patch.get(Parameter.FEEDBACK), motion);
    }

    /** A fixed frequency within the note's range becomes a ratio, which keeps it in tune on other keys. */
    private static Frequency frequencyOf(Operator operator, Keystroke stroke) {
        return operator.isFixed()
                ? Frequency.near(operator.fixedHz() / stroke.hz(), stroke)
                : Frequency.of(
                        false,
                        operator.get(Parameter.COARSE),
                        operator.get(Parameter.FINE),
                        operator.get(Parameter.DETUNE),
                        stroke.note());
    }

    private static Patch withLevels(Patch plain, int operator, Sketch sketch) {
        int unit = sketch.wiring().unitOf(operator);
        int note = sketch.stroke().note();
        Contour contour = sketch.contour(unit);
        Patch patch = plain.with(operator, Parameter.OUTPUT_LEVEL, 99)
                .with(operator, Parameter.BREAK_POINT, Math.max(0, Math.min(99, (note - 1) / 3 * 3 - 15)))
                .with(operator, Parameter.RIGHT_DEPTH, sketch.wiring().isCarrier(unit) ? 0 : RIGHT_DEPTH);
        int sensitivity = sketch.unit(unit).velocity();
        patch = patch.with(operator, Parameter.VELOCITY_SENSITIVITY, sensitivity);
        long steps = Math.round((contour.peak() - output(patch, operator, note)) / OUTPUT_STEP);
        patch = patch.with(operator, Parameter.VELOCITY_SENSITIVITY, sensitivity + (int) (steps & 1))
                .with(operator, Parameter.OUTPUT_LEVEL, (int) Math.max(LOWEST_EVEN_LEVEL, 99 - (steps + 1) / 2));
        int output = output(patch, operator, note);
        for (int i = 0; i < Contour.LEVELS; i++) {
            double wanted = contour.get(i) >= Contour.SILENT ? Laws.ofEnvelopeLevel(0) : contour.get(i) - output;
            int level = nearest(wanted, Laws::ofEnvelopeLevel);
            patch = patch.with(operator, LEVELS.get(i), i == 0 ? Math.max(LOWEST_EVEN_LEVEL, level) : level);
        }
        return patch;
    }

    private static Patch withRates(Patch plain, int operator, Sketch sketch) {
        int unit = sketch.wiring().unitOf(operator);
        int note = sketch.stroke().note();
        double[] rates = Arrays.copyOfRange(sketch.contour(unit).toArray(), Contour.LEVELS, Contour.VALUES);
        double slowest = Math.rint(Arrays.stream(rates).min().orElseThrow());
        int scaling = Laws.chipRate(0, RATE_SCALING, note) <= slowest ? RATE_SCALING : 0;
        Patch patch = plain.with(operator, Parameter.RATE_SCALING, scaling);
        for (int i = 0; i < rates.length; i++) {
            patch = patch.with(operator, RATES.get(i), nearest(rates[i], rate -> Laws.chipRate(rate, scaling, note)));
        }
        return patch;
    }

    private static int output(Patch patch, int operator, int note) {
        return Laws.ofOutput(patch, operator, note, Keystroke.VELOCITY);
    }

    /** Returns the highest panel value of 0 to 99 that comes nearest. */
    private static int nearest(double wanted, IntToDoubleFunction law) {
        int best = 99;
        for (int value = 98; value >= 0; value--) {
            best = Math.abs(law.applyAsDouble(value) - wanted) < Math.abs(law.applyAsDouble(best) - wanted)
                    ? value
                    : best;
        }
        return best;
    }
}

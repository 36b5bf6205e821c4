package io.sideband.match.fitting.candidate;

import io.sideband.engine.batch.Laws;
import io.sideband.match.recording.note.NoteEvent;
import io.sideband.patch.Operator;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Turns a candidate into a patch, and back. One note says nothing of other keys, so the patch is given the
 * habits of most instruments, in a way that leaves that note as it is.
 */
public final class PatchConverter {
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

    private PatchConverter() {}

    /** Returns the nearest patch. */
    public static Patch patchOf(Candidate candidate) {
        Patch patch = candidate
                .modulation()
                .settings()
                .withAlgorithm(candidate.topology().algorithm())
                .with(Parameter.FEEDBACK, candidate.feedback());
        for (int number = 1; number <= Patch.OPERATORS; number++) {
            int operator = candidate.topology().operatorAt(number);
            if (candidate.uses(operator)) {
                patch = candidate.operator(operator).frequency().onto(patch, number);
                patch = patch.with(
                        number,
                        Parameter.AMPLITUDE_SENSITIVITY,
                        candidate.operator(operator).tremolo());
                patch = withRates(withLevels(patch, number, candidate), number, candidate);
            }
        }
        return patch;
    }

    /** Returns a candidate of a patch's operators as they are on the note of a modulation, which takes the place of its own. */
    public static Candidate candidateOf(Patch patch, Modulation modulation) {
        NoteEvent event = modulation.event();
        CandidateOperator[] operators = new CandidateOperator[Topology.OPERATORS];
        int used = 0;
        for (int operator = 0; operator < operators.length; operator++) {
            Operator panel = patch.operator(operator + 1);
            int output = Laws.ofOutput(patch.plain(), operator + 1, event.note(), NoteEvent.VELOCITY);
            double[] values = new double[Contour.VALUES];
            Arrays.setAll(
                    values,
                    i -> i < Contour.LEVELS
                            ? output + Laws.ofEnvelopeLevel(panel.get(LEVELS.get(i)))
                            : Laws.chipRate(
                                    panel.get(RATES.get(i - Contour.LEVELS)),
                                    panel.get(Parameter.RATE_SCALING),
                                    event.note()));
            Contour contour = new Contour(values);
            int tremolo = panel.get(Parameter.AMPLITUDE_SENSITIVITY);
            operators[operator] = new CandidateOperator(frequencyOf(panel, event), contour).withTremolo(tremolo);
            used |= contour.peak() < Contour.SILENT - Laws.STEPS_PER_OCTAVE ? 1 << operator : 0;
        }
        return Candidate.of(Topology.of(patch.algorithm()), operators, used, patch.get(Parameter.FEEDBACK), modulation);
    }

    /** A fixed frequency within the note's range becomes a ratio, which keeps it in tune on other keys. */
    private static Frequency frequencyOf(Operator operator, NoteEvent event) {
        return operator.isFixed()
                ? Frequency.near(operator.fixedHz() / event.hz(), event)
                : Frequency.of(
                        false,
                        operator.get(Parameter.COARSE),
                        operator.get(Parameter.FINE),
                        operator.get(Parameter.DETUNE),
                        event.note());
    }

    private static Patch withLevels(Patch plain, int number, Candidate candidate) {
        int operator = candidate.topology().operatorAt(number);
        int note = candidate.event().note();
        Contour contour = candidate.contour(operator);
        Patch patch = plain.with(number, Parameter.OUTPUT_LEVEL, 99)
                .with(number, Parameter.BREAK_POINT, Math.max(0, Math.min(99, (note - 1) / 3 * 3 - 15)))
                .with(number, Parameter.RIGHT_DEPTH, candidate.topology().isCarrier(operator) ? 0 : RIGHT_DEPTH);
        int sensitivity = candidate.operator(operator).velocity();
        patch = patch.with(number, Parameter.VELOCITY_SENSITIVITY, sensitivity);
        long steps = Math.round((contour.peak() - output(patch, number, note)) / OUTPUT_STEP);
        patch = patch.with(number, Parameter.VELOCITY_SENSITIVITY, sensitivity + (int) (steps & 1))
                .with(number, Parameter.OUTPUT_LEVEL, (int) Math.max(LOWEST_EVEN_LEVEL, 99 - (steps + 1) / 2));
        int output = output(patch, number, note);
        for (int i = 0; i < Contour.LEVELS; i++) {
            double wanted = contour.get(i) >= Contour.SILENT ? Laws.ofEnvelopeLevel(0) : contour.get(i) - output;
            int level = nearest(wanted, Laws::ofEnvelopeLevel);
            patch = patch.with(number, LEVELS.get(i), i == 0 ? Math.max(LOWEST_EVEN_LEVEL, level) : level);
        }
        return patch;
    }

    private static Patch withRates(Patch plain, int number, Candidate candidate) {
        int operator = candidate.topology().operatorAt(number);
        int note = candidate.event().note();
        double[] rates = Arrays.copyOfRange(candidate.contour(operator).toArray(), Contour.LEVELS, Contour.VALUES);
        double slowest = Math.rint(Arrays.stream(rates).min().orElseThrow());
        int scaling = Laws.chipRate(0, RATE_SCALING, note) <= slowest ? RATE_SCALING : 0;
        Patch patch = plain.with(number, Parameter.RATE_SCALING, scaling);
        for (int i = 0; i < rates.length; i++) {
            patch = patch.with(number, RATES.get(i), nearest(rates[i], rate -> Laws.chipRate(rate, scaling, note)));
        }
        return patch;
    }

    private static int output(Patch patch, int number, int note) {
        return Laws.ofOutput(patch, number, note, NoteEvent.VELOCITY);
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

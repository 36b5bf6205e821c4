package io.sideband.app.model.analysis;

import io.sideband.app.model.controls.Units;
import io.sideband.control.SoundMode;
import io.sideband.control.SynthOptions;
import io.sideband.engine.readout.NoteState;
import io.sideband.engine.readout.PanelUnits;
import io.sideband.patch.Extra;
import io.sideband.patch.Operator;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import io.sideband.verify.Effort;
import io.sideband.verify.Line;
import io.sideband.verify.Measurement;
import io.sideband.verify.OutOfReachException;
import io.sideband.verify.Tone;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * The lines that theory predicts for one moment of a note.
 *
 * @param caption says which moment, and whether the lines are those of a simulation, which has no names for them
 */
public record PredictedLines(List<Line> lines, String caption) {
    static final PredictedLines NONE = new PredictedLines(List.of(), "");

    private static final double FLOOR_DECIBELS = -80;

    /** Lines closer than this, in square roots of Hz, fall on one pixel or two of the display. */
    private static final double NEAREST = 0.3;

    /** For spectra that are too dense for {@link Effort#LIVE}: terms down to −60 dB. */
    private static final Effort ROUGH = new Effort(1e-3, Effort.LIVE.maxTerms());

    /** For strong feedback, whose wave takes more work to find: terms down to −80 dB. */
    private static final Effort SOLVING = new Effort(1e-4, 4 * Effort.LIVE.maxTerms());

    /** Predicts a sounding note. */
    static PredictedLines of(Patch patch, NoteState note, SoundMode mode) {
        return of(patch, note::hz, note::attenuation, mode, Units.key(note.key()) + ", as it sounds");
    }

    /** Predicts middle C with every envelope at its highest level. */
    static PredictedLines atPeak(Patch patch, int operatorsOn, SoundMode mode) {
        return of(
                patch,
                operator -> PanelUnits.operatorHz(patch, operator, Units.MIDDLE_C),
                operator -> (operatorsOn >> (operator - 1) & 1) == 0
                        ? NoteState.attenuationAt(Double.NEGATIVE_INFINITY)
                        : peakAttenuation(patch, operator),
                mode,
                Units.key(Units.MIDDLE_C) + ", with each envelope at its top");
    }

    private static double peakAttenuation(Patch patch, int number) {
        Operator operator = patch.operator(number);
        int top = Stream.of(Parameter.LEVEL_1, Parameter.LEVEL_2, Parameter.LEVEL_3)
                .mapToInt(operator::get)
                .max()
                .orElseThrow();
        int note = Units.MIDDLE_C + patch.get(Parameter.TRANSPOSE) - Parameter.TRANSPOSE.initial();
        double decibels = PanelUnits.outputDecibels(operator.get(Parameter.OUTPUT_LEVEL))
                + PanelUnits.scalingDecibels(operator, note)
                + PanelUnits.envelopeDecibels(operator, top);
        return NoteState.attenuationAt(decibels);
    }

    private static PredictedLines of(
            Patch patch, IntToDoubleFunction hz, IntToDoubleFunction attenuation, SoundMode mode, String moment) {
        if (patch.extra(Extra.UNISON) > 0) {
            return of(patch.withExtra(Extra.UNISON, 0), hz, attenuation, mode, moment + " · one voice of the unison");
        }
        try {
            return new PredictedLines(strongestApart(lines(Tone.of(patch, hz, attenuation), mode)), moment);
        } catch (OutOfReachException beyond) {
            List<Line> lines = Measurement.ofModel(patch, hz, attenuation, mode != SoundMode.CLEAN)
                    .lines(FLOOR_DECIBELS);
            return new PredictedLines(
                    strongestApart(lines), moment + (lines.isEmpty() ? " · noise, with no lines" : " · simulated"));
        }
    }

    private static List<Line> lines(Tone sampled, SoundMode mode) throws OutOfReachException {
        Tone tone = mode == SoundMode.CLEAN ? sampled.sampledAt(Double.POSITIVE_INFINITY) : sampled;
        try {
            return tone.predict(Effort.LIVE).lines(FLOOR_DECIBELS);
        } catch (OutOfReachException beyond) {
            if (beyond.reason() != OutOfReachException.Reason.STRONG_FEEDBACK) {
                return tone.predict(ROUGH).lines(FLOOR_DECIBELS);
            }
            // A strong loop's wave depends on its delay, which the clean sound keeps.
            return sampled.solve(SOLVING).lines(FLOOR_DECIBELS).stream()
                    .filter(line -> mode != SoundMode.CLEAN || !line.alias())
                    .toList();
        }
    }

    /** Detuned operators make clusters of lines. The strongest stands for each, and aliases stand for themselves. */
    private static List<Line> strongestApart(List<Line> lines) {
        List<Line> kept = new ArrayList<>();
        NavigableSet<Double> taken = new TreeSet<>();
        lines.stream()
                .filter(line -> line.hz() <= SynthOptions.DX7_RATE / 2)
                .sorted(Comparator.comparingDouble(line -> -line.amplitude()))
                .forEachOrdered(line -> {
                    double place = Math.sqrt(line.hz()) * (line.alias() ? -1 : 1);
                    if (taken.subSet(place - NEAREST, place + NEAREST).isEmpty()) {
                        taken.add(place);
                        kept.add(line);
                    }
                });
        kept.sort(Comparator.comparingDouble(Line::hz));
        return List.copyOf(kept);
    }
}

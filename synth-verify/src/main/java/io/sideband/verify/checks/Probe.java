package io.sideband.verify.checks;

import io.sideband.engine.readout.NoteState;
import io.sideband.patch.Algorithm;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import io.sideband.verify.Note;
import io.sideband.verify.OutOfReachException;
import io.sideband.verify.Tone;
import io.sideband.verify.measurement.GaussianSpectrum;
import io.sideband.verify.measurement.NoteSource;
import io.sideband.verify.measurement.Window;
import io.sideband.verify.model.Models;
import io.sideband.verify.model.ReferenceModel;
import io.sideband.verify.prediction.PatchOscillators;
import java.util.List;

/**
 * A note made for a built-in check. Its envelopes stay at their tops, so theory takes its levels from the panel alone,
 * and asks the engine only for the frequencies.
 */
record Probe(Patch patch, int key) {
    /** Returns a probe in which no operator sounds yet. */
    static Probe of(int algorithm, int key) {
        return new Probe(Patch.initial().withAlgorithm(Algorithm.of(algorithm)), key).with(1, 1, 0);
    }

    Probe with(int operator, int coarse, int outputLevel) {
        return new Probe(
                patch.with(operator, Parameter.COARSE, coarse).with(operator, Parameter.OUTPUT_LEVEL, outputLevel),
                key);
    }

    Probe withFeedback(int setting) {
        return new Probe(patch.with(Parameter.FEEDBACK, setting), key);
    }

    Note note() {
        return new Note(patch, key, 100, 0.01);
    }

    GaussianSpectrum measure(NoteSource source, Window window) {
        return window.measure(source.play(note(), window.frames()));
    }

    Tone tone() throws OutOfReachException {
        NoteState state = NoteSource.hold(note()).state();
        return Tone.of(patch, state::hz, this::attenuation);
    }

    ReferenceModel model() {
        return Models.held(List.of(new PatchOscillators(patch, this::hz, this::attenuation)));
    }

    double hz(int operator) {
        return NoteSource.hold(note()).state().hz(operator);
    }

    /** Returns β in radians. */
    double feedback() {
        return new PatchOscillators(patch, this::hz, this::attenuation).feedback();
    }

    private double attenuation(int operator) {
        return PatchOscillators.stepsAt(patch.operator(operator).get(Parameter.OUTPUT_LEVEL));
    }
}

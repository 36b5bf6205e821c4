package io.sideband.verify.measurement;

import io.sideband.control.SynthOptions;
import io.sideband.engine.readout.NoteState;
import io.sideband.engine.voices.HeldNote;
import io.sideband.patch.Extra;
import io.sideband.patch.Patch;
import io.sideband.verify.Note;
import io.sideband.verify.Oscillator;
import io.sideband.verify.OutOfReachException;
import io.sideband.verify.Tone;
import io.sideband.verify.model.Models;
import io.sideband.verify.model.ReferenceModel;
import io.sideband.verify.prediction.PatchOscillators;
import java.util.ArrayList;
import java.util.List;

/** Asks the engine for the frequencies and levels of all of a note's voices, and hands them to theory. */
public final class NoteReadout {
    /** Of each of a unison's four voices. Like the engine's, it is a working value and no measurement. */
    private static final double UNISON_GAIN = 0.5;

    private NoteReadout() {}

    /** Returns what {@link Note#tone} does, but also for a unison. */
    public static Tone tone(Note note) throws OutOfReachException {
        List<Oscillator> carriers = new ArrayList<>();
        for (PatchOscillators voice : voices(note.patch(), NoteSource.hold(note).voices())) {
            carriers.addAll(voice.carriers());
        }
        return new Tone(carriers, SynthOptions.DX7_RATE);
    }

    /** Returns the model of the note's moment, held. */
    public static ReferenceModel held(Note note) {
        return Models.held(voices(note.patch(), NoteSource.hold(note).voices()));
    }

    /** Returns the model of the note from key-down on, with its envelopes and LFO, for so many seconds. */
    public static ReferenceModel moving(Note note, double seconds) {
        HeldNote playing = HeldNote.at(note.patch(), note.key(), note.velocity(), 0);
        List<List<PatchOscillators>> voices = new ArrayList<>();
        voices(note.patch(), playing.voices()).forEach(first -> voices.add(new ArrayList<>(List.of(first))));
        double step = 0;
        for (double time = 0; time < seconds; time += step) {
            step = playing.advance();
            List<PatchOscillators> now = voices(note.patch(), playing.voices());
            for (int i = 0; i < Math.min(now.size(), voices.size()); i++) {
                voices.get(i).add(now.get(i));
            }
        }
        return Models.moving(voices, step);
    }

    private static List<PatchOscillators> voices(Patch patch, List<NoteState> states) {
        boolean isUnison = patch.extra(Extra.UNISON) > 0;
        Patch single = isUnison ? patch.withExtra(Extra.UNISON, 0) : patch;
        return states.stream()
                .map(state -> new PatchOscillators(single, state::hz, state::attenuation, isUnison ? UNISON_GAIN : 1))
                .toList();
    }
}

package io.sideband.verify.measurement;

import io.sideband.Synth;
import io.sideband.control.SynthOptions;
import io.sideband.engine.voices.HeldNote;
import io.sideband.verify.Note;

/** Where measured samples come from: the engine, or in tests something wrong that the checks must catch. */
public interface NoteSource {
    /** The note's moment, held. */
    NoteSource HELD = (note, frames) -> hold(note).render(frames);

    /** The whole instrument from key-down on, as a user plays it. It suits patches whose envelopes do not move. */
    NoteSource SYNTH = (note, frames) -> {
        Synth synth = Synth.offline(SynthOptions.DEFAULT.withSampleRate(SynthOptions.DX7_RATE));
        synth.controls().setPatch(0, note.patch());
        synth.controls().noteOn(0, note.key(), note.velocity());
        float[] left = new float[frames];
        synth.render(left, new float[frames], 0, frames);
        return left;
    };

    static HeldNote hold(Note note) {
        return HeldNote.at(note.patch(), note.key(), note.velocity(), note.seconds());
    }

    /** Returns samples at the engine's own rate, with all phases 0 at the first. */
    float[] play(Note note, int frames);
}

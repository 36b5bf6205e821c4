package io.sideband.app.model;

import io.sideband.app.files.BuiltInPerformances;
import io.sideband.app.model.storage.StoredEdits;
import io.sideband.control.SynthOptions;
import io.sideband.song.Setup;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the command line asks of the window. It overrides what is stored.
 *
 * @param options lays the command line's polyphony and sound mode over the stored ones
 * @param audio the output, if one was named
 * @param bufferFrames its buffer, if one was given
 * @param midiStream the path, or "-" for standard input, from which raw MIDI is read in place of ports
 */
public record Launch(
        Setup setup,
        UnaryOperator<SynthOptions> options,
        @Nullable String audio,
        @Nullable Integer bufferFrames,
        @Nullable String midiStream) {
    public static final Launch PLAIN = new Launch(Setup.NONE, UnaryOperator.identity(), null, null, null);

    /** On a first start with no sound asked for, returns a copy that asks for the first built-in performance. */
    public Launch orFirstPerformance(Path folder) {
        return !setup.equals(Setup.NONE) || StoredEdits.existIn(folder)
                ? this
                : new Launch(Setup.of(BuiltInPerformances.all().get(0)), options, audio, bufferFrames, midiStream);
    }
}

package io.sideband.app.cli.theory;

import io.sideband.app.cli.common.Terminal;
import io.sideband.match.Recording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BiFunction;
import picocli.CommandLine.Model.CommandSpec;

/** Hands a sound file's samples to the verifier. */
final class RecordingFile {
    private RecordingFile() {}

    /** Returns what a function makes of the samples and their rate. If it refuses them, that is the file's fault. */
    static <T> T examine(CommandSpec command, Path file, BiFunction<float[], Double, T> function) throws IOException {
        Recording recording = Recording.read(file);
        recording.notices().forEach(notice -> Terminal.tell(command, file + ": " + notice));
        try {
            return function.apply(recording.originalSamples(), recording.originalRate());
        } catch (IllegalArgumentException refusal) {
            throw new IOException(file + ": " + refusal.getMessage(), refusal);
        }
    }
}

package io.sideband.app.cli.common;

import io.sideband.match.Recording;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** A sound file that is named on the command line. */
public final class RecordingArgument {
    private RecordingArgument() {}

    /** The FLAC decoder prints remarks on standard output, which would spoil a command's result. */
    public static Recording read(Path file) throws IOException {
        PrintStream results = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        try {
            return Recording.read(file);
        } finally {
            System.setOut(results);
        }
    }
}

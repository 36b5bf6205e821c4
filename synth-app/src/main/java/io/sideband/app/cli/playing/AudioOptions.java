package io.sideband.app.cli.playing;

import io.sideband.app.device.ConnectedInstrument;
import io.sideband.live.output.JavaSoundOutput;
import io.sideband.live.session.LiveSession;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that {@code play} and {@code demo} share. */
final class AudioOptions {
    @Option(
            names = "--audio",
            paramLabel = "NAME|jack",
            description = "The output: a part of its name in 'sideband devices', or jack.")
    private @Nullable String audio;

    @Option(
            names = "--buffer",
            paramLabel = "FRAMES",
            description =
                    "64 to 16384 (default: " + LiveSession.DEFAULT_BUFFER + "). Less is quicker, and more is safer.")
    private @Nullable Integer buffer;

    void check(CommandSpec command) {
        try {
            LiveSession.checkBuffer(bufferFrames());
        } catch (IllegalArgumentException outOfRange) {
            throw new ParameterException(command.commandLine(), outOfRange.getMessage(), outOfRange);
        }
    }

    /** Returns whether the user has named an output. */
    boolean namesOutput() {
        return audio != null;
    }

    /** Returns whether the user has given a buffer. */
    boolean namesBuffer() {
        return buffer != null;
    }

    String output() {
        return audio == null ? JavaSoundOutput.DEFAULT : audio;
    }

    int bufferFrames() {
        return buffer == null ? LiveSession.DEFAULT_BUFFER : buffer;
    }

    void connect(ConnectedInstrument instrument) throws IOException {
        instrument.setAudioOutput(output(), bufferFrames());
    }
}

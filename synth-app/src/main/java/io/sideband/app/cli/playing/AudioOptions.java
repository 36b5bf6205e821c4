package io.sideband.app.cli.playing;

import io.sideband.app.device.ConnectedInstrument;
import io.sideband.app.device.audio.AudioOutputs;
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
            description = "Fix the buffer, at 64 to 16384. Without this, it finds the smallest size that has no gaps.")
    private @Nullable Integer buffer;

    void check(CommandSpec command) {
        try {
            if (buffer != null) {
                LiveSession.checkBuffer(buffer);
            }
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
        return buffer == null ? AudioOutputs.AUTOMATIC : buffer;
    }

    void connect(ConnectedInstrument instrument) throws IOException {
        instrument.audio().choose(output(), bufferFrames());
    }
}

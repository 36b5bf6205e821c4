package io.sideband.app.device.audio;

import io.sideband.live.output.AudioOutput;
import io.sideband.live.output.AudioStream;
import io.sideband.live.output.JavaSoundOutput;
import java.io.IOException;
import java.util.function.Consumer;

/** The system's choice of device: in a callback where that works, and else through Java Sound. It keeps the first it gets. */
final class DefaultOutput implements AudioOutput {
    private final CallbackOutput callback;
    private final JavaSoundOutput javaSound = JavaSoundOutput.byDefault();
    private final int javaSoundFrames;
    private final Consumer<String> notices;
    private volatile boolean hasFallenBack;

    DefaultOutput(CallbackOutput callback, int javaSoundFrames, Consumer<String> notices) {
        this.callback = callback;
        this.javaSoundFrames = javaSoundFrames;
        this.notices = notices;
    }

    @Override
    public String name() {
        return JavaSoundOutput.DEFAULT;
    }

    @Override
    public AudioStream open(double sampleRate, int bufferFrames) throws IOException {
        if (hasFallenBack) {
            return javaSound.open(sampleRate, javaSoundFrames);
        }
        try {
            return callback.open(sampleRate, bufferFrames);
        } catch (IOException refused) {
            if (callback.stream() != null) {
                throw refused;
            }
            AudioStream stream = javaSound.open(sampleRate, javaSoundFrames);
            hasFallenBack = true;
            Throwable cause = refused.getCause() == null ? refused : refused.getCause();
            notices.accept(
                    "audio output " + name() + ": " + cause.getMessage() + ", so Java Sound plays, with more latency");
            return stream;
        }
    }
}

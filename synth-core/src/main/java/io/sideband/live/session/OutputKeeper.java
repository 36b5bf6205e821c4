package io.sideband.live.session;

import io.sideband.live.output.AudioOutput;
import io.sideband.live.output.AudioStream;
import io.sideband.live.output.PacedStream;
import io.sideband.live.output.SilentDevice;
import io.sideband.live.output.SoundSource;
import io.sideband.live.threads.Threads;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the renderer connected: to the chosen output while that works, and to a silent one while it does not. Any thread
 * may call.
 */
final class OutputKeeper {
    private static final int SILENT_BUFFER_FRAMES = 1024;

    /** One consistent view, for readers that must not wait while a device opens. */
    record State(
            String device,
            @Nullable String trouble,
            @Nullable Connection connection,
            long earlierDropouts) {
        long dropouts() {
            return earlierDropouts + (trouble == null && connection != null ? connection.stream.dropouts() : 0);
        }
    }

    private final SoundSource renderer;
    private final DoubleConsumer rateListener;
    private final Consumer<String> notices;
    private final double wishedRate;
    private volatile State state = new State("none", "starting", null, 0);
    private volatile boolean isClosed;
    private volatile @Nullable AudioOutput output;
    private volatile int bufferFrames;
    private double rate;

    /** The listener is told the rate of each device before that takes any sound. */
    OutputKeeper(SoundSource renderer, double sampleRate, DoubleConsumer rateListener, Consumer<String> notices) {
        this.renderer = renderer;
        this.rateListener = rateListener;
        this.notices = notices;
        wishedRate = sampleRate;
        rate = sampleRate;
    }

    State state() {
        return state;
    }

    /** If the output cannot be opened, one that was playing comes back. With none, this one is tried again and again. */
    synchronized void choose(AudioOutput next, int frames) throws IOException {
        AudioOutput playing = state.trouble == null ? output : null;
        int playingFrames = bufferFrames;
        output = next;
        bufferFrames = frames;
        // A card may admit only one program, so it is given back first.
        Threads.await(goSilent(next, "opening"));
        try {
            connect(next);
        } catch (IOException refused) {
            if (playing != null) {
                output = playing;
                bufferFrames = playingFrames;
                reconnect(playing);
            }
            throw refused;
        }
    }

    boolean isChosen(AudioOutput candidate) {
        return candidate.equals(output);
    }

    int bufferFrames() {
        return bufferFrames;
    }

    /** Where the output has to be opened again, nothing renders in between, so a key that is struck just then sounds late but whole. */
    synchronized void resize(int frames) {
        AudioOutput playing = state.trouble == null && frames != bufferFrames ? output : null;
        bufferFrames = frames;
        Connection connection = state.connection;
        if (playing != null && !isClosed && (connection == null || !connection.stream.resize(frames))) {
            Thread closing = cut();
            state = new State(state.device, null, null, state.dropouts());
            Threads.await(closing);
            reconnect(playing);
        }
    }

    /** Notices a lost output, or tries to get one back. */
    synchronized void check() {
        Connection connection = state.connection;
        if (isClosed || output == null || connection == null) {
            return;
        }
        if (state.trouble != null) {
            if (reconnect(output)) {
                notices.accept("audio output " + output.name() + ": is playing again");
            }
        } else if (connection.isLost()) {
            String trouble = "audio output " + output.name() + ": was lost; it will be opened again when it returns";
            Thread closing = goSilent(output, trouble);
            notices.accept(trouble);
            Threads.await(closing);
        }
    }

    /** Does not wait for a device that hangs while it is being opened. */
    void close() {
        isClosed = true;
        Threads.await(Threads.start("closing", () -> {
            synchronized (this) {
                Thread closing = cut();
                state = new State(state.device, "closed", null, state.dropouts());
                Threads.await(closing);
            }
        }));
    }

    private boolean reconnect(AudioOutput lost) {
        try {
            connect(lost);
            return true;
        } catch (IOException stillLost) {
            return false;
        }
    }

    private void connect(AudioOutput next) throws IOException {
        if (isClosed) {
            return;
        }
        try {
            AudioStream stream = next.open(wishedRate, bufferFrames);
            rate = stream.sampleRate();
            rateListener.accept(rate);
            replace(stream, next, null);
        } catch (IOException | RuntimeException failure) {
            IOException refused = failure instanceof IOException plain
                    ? plain
                    : new IOException("audio output " + next.name() + ": " + failure + "; choose another", failure);
            String trouble = String.valueOf(refused.getMessage());
            if (state.trouble == null) {
                goSilent(next, trouble);
            } else {
                state = new State(next.name(), trouble, state.connection, state.earlierDropouts);
            }
            throw refused;
        }
    }

    private @Nullable Thread goSilent(AudioOutput wanted, String trouble) {
        try {
            return isClosed
                    ? null
                    : replace(new PacedStream(new SilentDevice(rate, SILENT_BUFFER_FRAMES), rate), wanted, trouble);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Returns the thread that closes the stream which played until now. */
    private @Nullable Thread replace(AudioStream stream, AudioOutput wanted, @Nullable String trouble)
            throws IOException {
        long dropouts = state.dropouts();
        Thread closing = cut();
        Connection connection = new Connection(stream, renderer);
        state = new State(wanted.name(), trouble, connection, dropouts);
        connection.start();
        return closing;
    }

    private @Nullable Thread cut() {
        Connection connection = state.connection;
        return connection == null ? null : connection.cut();
    }
}

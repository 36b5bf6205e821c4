package io.sideband.app.device.jack;

import io.sideband.app.device.jack.JackClient.Connections;
import io.sideband.app.device.midi.MidiInputs;
import io.sideband.live.output.AudioOutput;
import io.sideband.live.output.AudioStream;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A running JACK server, or PipeWire in its place. JACK's library is loaded only when this is opened. */
public final class JackOutput implements AudioOutput {
    public static final String NAME = "jack";

    private final MidiInputs inputs;
    private final Consumer<String> notices;

    /** What the last stream was connected to, if its server outlived it. */
    private final AtomicReference<@Nullable Connections> earlier = new AtomicReference<>();

    private List<JackLibrary> libraries = List.of();

    public JackOutput(MidiInputs inputs, Consumer<String> notices) {
        this.inputs = inputs;
        this.notices = notices;
    }

    @Override
    public String name() {
        return NAME;
    }

    /** The server decides the rate and the buffer. */
    @Override
    public AudioStream open(double sampleRate, int bufferFrames) throws IOException {
        JackClient client = join();
        try {
            return new JackStream(client, inputs, this);
        } catch (IllegalArgumentException badRate) {
            client.close();
            throw new IOException("jack: " + badRate.getMessage() + "; check the server's settings", badRate);
        }
    }

    /** Connects a client that has just started as the last one was, or else to the speakers. */
    void connect(JackClient client) {
        Connections kept = earlier.getAndSet(null);
        client.connect(kept == null ? client.toSpeakers() : kept);
        if (kept == null || kept.midi().isEmpty()) {
            notices.accept("connect a keyboard or a sequencer to JACK's port " + client.midiPortName());
        }
    }

    void keep(Connections connections) {
        earlier.set(connections);
    }

    /** While jackd restarts, PipeWire may be there to be had, with none of our connections. So we keep to one kind. */
    private synchronized JackClient join() throws IOException {
        if (libraries.isEmpty()) {
            libraries = JackLibrary.installed();
        }
        if (libraries.isEmpty()) {
            throw new IOException("jack: JACK is not installed; install it, or choose another output");
        }
        JackClient client = JackClient.open(libraries);
        libraries = List.of(client.jack);
        return client;
    }
}

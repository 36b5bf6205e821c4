package io.sideband.app.device.audio;

import io.sideband.app.device.midi.MidiInputs;
import io.sideband.live.output.AudioOutput;
import io.sideband.live.output.AudioStream;
import java.io.IOException;
import java.util.EnumSet;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jaudiolibs.jnajack.Jack;
import org.jaudiolibs.jnajack.JackClient;
import org.jaudiolibs.jnajack.JackException;
import org.jaudiolibs.jnajack.JackOptions;
import org.jaudiolibs.jnajack.JackStatus;

/** A client of a running JACK server, or of PipeWire in its place. JACK's library is loaded only when this is opened. */
public final class JackOutput implements AudioOutput {
    public static final String NAME = "jack";

    /** Held, since Java forgets the level of a logger that nobody holds. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("org.jaudiolibs.jnajack");

    private final MidiInputs inputs;

    public JackOutput(MidiInputs inputs) {
        this.inputs = inputs;
    }

    @Override
    public String name() {
        return NAME;
    }

    /** The server decides the rate and the buffer. */
    @Override
    public AudioStream open(double sampleRate, int bufferFrames) throws IOException {
        Jack jack = library();
        JackClient client;
        try {
            client = jack.openClient(
                    "sideband", EnumSet.of(JackOptions.JackNoStartServer), EnumSet.noneOf(JackStatus.class));
        } catch (JackException noServer) {
            throw new IOException("jack: no JACK server is running; start one, or choose another output", noServer);
        }
        try {
            return new JackStream(jack, client, inputs);
        } catch (JackException | IllegalArgumentException refused) {
            client.close();
            throw new IOException("jack: " + refused.getMessage() + "; check the server's settings", refused);
        }
    }

    private static Jack library() throws IOException {
        LIBRARY_LOG.setLevel(Level.OFF);
        try {
            Jack jack = Jack.getInstance();
            JackLogging.silence();
            return jack;
        } catch (JackException | LinkageError missing) {
            throw new IOException("jack: JACK is not installed; install it, or choose another output", missing);
        }
    }
}

package io.sideband.app.device.jack;

import static org.lwjgl.system.MemoryUtil.NULL;

import io.sideband.app.device.natives.NativeCallback;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.system.Callback;

/** Our place on a JACK server: two audio outputs and a MIDI input. Not for the audio thread. */
final class JackClient {
    // From jack/types.h.
    private static final String AUDIO = "32 bit float mono audio";
    private static final String MIDI = "8 bit raw midi";
    private static final int NO_START_SERVER = 1;
    private static final int IS_INPUT = 1;
    private static final int IS_OUTPUT = 2;
    private static final int IS_PHYSICAL = 4;

    /** The names of the ports that each of ours is connected to. */
    record Connections(List<String> left, List<String> right, List<String> midi) {}

    final JackLibrary jack;
    final long leftPort;
    final long rightPort;
    final long midiPort;
    private final long client;
    private final List<Long> callbacks = new ArrayList<>();

    private JackClient(JackLibrary jack, long client) throws IOException {
        this.jack = jack;
        this.client = client;
        leftPort = register("left", AUDIO, IS_OUTPUT);
        rightPort = register("right", AUDIO, IS_OUTPUT);
        midiPort = register("midi_in", MIDI, IS_INPUT);
    }

    /** Joins the server of the first library that has one running. */
    static JackClient open(List<JackLibrary> libraries) throws IOException {
        for (JackLibrary jack : libraries) {
            long client = jack.call("jack_client_open", "sideband", NO_START_SERVER, NULL);
            if (client != NULL) {
                return new JackClient(jack, client);
            }
        }
        throw new IOException("jack: no JACK server is running; start one, install pipewire-jack if PipeWire runs,"
                + " or choose another output");
    }

    int sampleRate() {
        return (int) jack.call("jack_get_sample_rate", client);
    }

    int periodFrames() {
        return (int) jack.call("jack_get_buffer_size", client);
    }

    /** Hands a callback to one of JACK's functions that set them. Call before {@link #activate}. */
    void setCallback(String setter, NativeCallback.OfIntegers callback) {
        long address = NativeCallback.of(callback).address();
        callbacks.add(address);
        jack.call(setter, client, address, NULL);
    }

    void activate() throws IOException {
        if ((int) jack.call("jack_activate", client) != 0) {
            throw new IOException("jack: the server refused to run us; check its log");
        }
    }

    String midiPortName() {
        return jack.portName(midiPort);
    }

    boolean isMidiPort(int id) {
        return jack.portName(jack.call("jack_port_by_id", client, id)).equals(midiPortName());
    }

    /** Returns the connections to the first two speakers. */
    Connections toSpeakers() {
        List<String> speakers = jack.names("jack_get_ports", client, NULL, AUDIO, IS_INPUT | IS_PHYSICAL);
        return speakers.isEmpty()
                ? new Connections(List.of(), List.of(), List.of())
                : new Connections(
                        List.of(speakers.get(0)), List.of(speakers.get(Math.min(1, speakers.size() - 1))), List.of());
    }

    Connections connections() {
        return new Connections(connections(leftPort), connections(rightPort), connections(midiPort));
    }

    /** Makes those that it can: a port may have gone, and a session manager may forbid it, or have done it already. */
    void connect(Connections wanted) {
        wanted.left.forEach(other -> jack.call("jack_connect", client, jack.portName(leftPort), other));
        wanted.right.forEach(other -> jack.call("jack_connect", client, jack.portName(rightPort), other));
        wanted.midi.forEach(other -> jack.call("jack_connect", client, other, midiPortName()));
    }

    /** No callback runs after this. */
    void close() {
        jack.call("jack_client_close", client);
        callbacks.forEach(Callback::free);
    }

    private List<String> connections(long port) {
        return jack.names("jack_port_get_connections", port);
    }

    private long register(String name, String type, int flags) throws IOException {
        long port = jack.call("jack_port_register", client, name, type, flags, 0);
        if (port == NULL) {
            close();
            throw new IOException("jack: the server has no room for our ports; check its settings");
        }
        return port;
    }
}

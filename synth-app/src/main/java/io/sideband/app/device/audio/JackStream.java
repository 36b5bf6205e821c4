package io.sideband.app.device.audio;

import io.sideband.app.device.midi.MidiInputs;
import io.sideband.app.device.midi.MidiRelay;
import io.sideband.app.device.midi.MidiSource;
import io.sideband.control.SynthOptions;
import io.sideband.live.output.AudioStream;
import io.sideband.live.output.SoundSource;
import java.io.IOException;
import java.util.EnumSet;
import java.util.concurrent.atomic.AtomicLong;
import org.jaudiolibs.jnajack.Jack;
import org.jaudiolibs.jnajack.JackClient;
import org.jaudiolibs.jnajack.JackException;
import org.jaudiolibs.jnajack.JackMidi;
import org.jaudiolibs.jnajack.JackPort;
import org.jaudiolibs.jnajack.JackPortConnectCallback;
import org.jaudiolibs.jnajack.JackPortFlags;
import org.jaudiolibs.jnajack.JackPortType;

/**
 * Two audio outputs and a MIDI input on a JACK server. MIDI has to pass through the control thread, so a message sounds
 * at its own frame of the next period: one period late, and exact to the sample.
 */
final class JackStream implements AudioStream {
    /** JACK's largest period. */
    private static final int MOST_FRAMES = 8192;

    /** In bytes. It is more than a JACK MIDI buffer holds. */
    private static final int LONGEST_MESSAGE = 1 << 16;

    private final Jack jack;
    private final JackClient client;
    private final MidiInputs inputs;
    private final JackPort leftPort;
    private final JackPort rightPort;
    private final JackPort midiPort;
    private final double sampleRate;
    private final float[] left = new float[MOST_FRAMES];
    private final float[] right = new float[MOST_FRAMES];
    private final JackMidi.Event event = new JackMidi.Event();
    private final byte[] message = new byte[LONGEST_MESSAGE];
    private final AtomicLong dropouts = new AtomicLong();
    private final MidiSource source;
    private final MidiRelay relay;
    private long lastPeriodNanos = System.nanoTime();
    private volatile int periodFrames;
    private volatile boolean isLost;

    JackStream(Jack jack, JackClient client, MidiInputs inputs) throws JackException {
        this.jack = jack;
        this.client = client;
        this.inputs = inputs;
        sampleRate = SynthOptions.DEFAULT.withSampleRate(client.getSampleRate()).sampleRate();
        periodFrames = client.getBufferSize();
        leftPort = client.registerPort("left", JackPortType.AUDIO, JackPortFlags.JackPortIsOutput);
        rightPort = client.registerPort("right", JackPortType.AUDIO, JackPortFlags.JackPortIsOutput);
        midiPort = client.registerPort("midi_in", JackPortType.MIDI, JackPortFlags.JackPortIsInput);
        source = inputs.add(JackOutput.NAME);
        relay = new MidiRelay(source);
    }

    @Override
    public double sampleRate() {
        return sampleRate;
    }

    @Override
    public int latencyFrames() {
        return 2 * periodFrames;
    }

    @Override
    public void start(SoundSource sound) throws IOException {
        try {
            client.setProcessCallback((unused, frames) -> process(sound, frames));
            client.setXrunCallback(unused -> dropouts.incrementAndGet());
            client.onShutdown(unused -> isLost = true);
            client.setPortConnectCallback(new Unplugging());
            client.activate();
        } catch (JackException refused) {
            throw new IOException("jack: the server refused to run us; check its log", refused);
        }
        connectSpeakers();
    }

    @Override
    public long dropouts() {
        return dropouts.get();
    }

    @Override
    public boolean isLost() {
        return isLost;
    }

    @Override
    public void close() {
        relay.close();
        inputs.remove(source);
        client.close();
    }

    private void connectSpeakers() {
        try {
            String[] speakers = jack.getPorts(
                    client,
                    null,
                    JackPortType.AUDIO,
                    EnumSet.of(JackPortFlags.JackPortIsInput, JackPortFlags.JackPortIsPhysical));
            if (speakers.length > 0) {
                jack.connect(client, leftPort.getName(), speakers[0]);
                jack.connect(client, rightPort.getName(), speakers[Math.min(1, speakers.length - 1)]);
            }
        } catch (JackException refused) {
            // A session manager may forbid it, or have done it already.
        }
    }

    private boolean process(SoundSource sound, int frames) {
        long now = System.nanoTime();
        periodFrames = frames;
        sound.render(left, right, frames, lastPeriodNanos);
        leftPort.getFloatBuffer().put(0, left, 0, frames);
        rightPort.getFloatBuffer().put(0, right, 0, frames);
        lastPeriodNanos = now;
        try {
            for (int i = 0, count = JackMidi.getEventCount(midiPort); i < count; i++) {
                JackMidi.eventGet(event, midiPort, i);
                event.read(message);
                relay.offer(message, event.size(), now + (long) (event.time() * 1e9 / sampleRate));
            }
        } catch (JackException unreadable) {
            relay.releaseNotes();
        }
        return true;
    }

    /** A sender that quits or is disconnected cannot end its notes. JACK does not say whose a note was, so all end. */
    private final class Unplugging implements JackPortConnectCallback {
        private final String input = midiPort.getName();

        @Override
        public void portsConnected(JackClient unused, String from, String to) {}

        @Override
        public void portsDisconnected(JackClient unused, String from, String to) {
            if (input.equals(to) || input.equals(from)) {
                relay.releaseNotes();
            }
        }
    }
}

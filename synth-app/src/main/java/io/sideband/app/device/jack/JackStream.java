package io.sideband.app.device.jack;

import static org.lwjgl.system.MemoryUtil.memCopy;
import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.Pointer.POINTER_SIZE;

import io.sideband.app.device.midi.MidiInputs;
import io.sideband.app.device.midi.MidiRelay;
import io.sideband.app.device.midi.MidiSource;
import io.sideband.app.device.natives.NativeFunction;
import io.sideband.control.SynthOptions;
import io.sideband.live.output.AudioStream;
import io.sideband.live.output.SoundSource;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;
import org.lwjgl.system.MemoryUtil;

/**
 * Sound to a JACK server, and MIDI from it. MIDI has to pass through the control thread, so a message sounds at its own
 * frame of the next period: one period late, and exact to the sample. While the server freewheels for an export, no time
 * passes between the periods, so each waits for the messages of the last.
 */
final class JackStream implements AudioStream {
    /** A longer period is rendered in pieces. */
    private static final int MOST_FRAMES = 8192;

    /** In bytes. It is more than a JACK MIDI buffer holds. */
    private static final int LONGEST_MESSAGE = 1 << 16;

    private final JackClient client;
    private final NativeFunction portBuffer;
    private final NativeFunction eventCount;
    private final NativeFunction getEvent;
    private final MidiInputs inputs;
    private final JackOutput output;
    private final double sampleRate;
    private final float[] left = new float[MOST_FRAMES];
    private final float[] right = new float[MOST_FRAMES];
    private final byte[] message = new byte[LONGEST_MESSAGE];

    /** A {@code jack_midi_event_t}: its frame, its length and a pointer to its bytes, each in a word of its own. */
    private final long event;

    private final AtomicLong dropouts = new AtomicLong();
    private final MidiSource source;
    private final MidiRelay relay;
    private long lastPeriodNanos = System.nanoTime();
    private volatile int periodFrames;
    private volatile boolean isFreewheeling;
    private volatile boolean isRunning;
    private volatile boolean isLost;

    JackStream(JackClient client, MidiInputs inputs, JackOutput output) {
        this.client = client;
        this.inputs = inputs;
        this.output = output;
        portBuffer = client.jack.function("jack_port_get_buffer", 2);
        eventCount = client.jack.function("jack_midi_get_event_count", 1);
        getEvent = client.jack.function("jack_midi_event_get", 3);
        sampleRate = SynthOptions.DEFAULT.withSampleRate(client.sampleRate()).sampleRate();
        periodFrames = client.periodFrames();
        event = MemoryUtil.nmemAllocChecked(3L * POINTER_SIZE);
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
        client.setCallback("jack_set_process_callback", (frames, second, third) -> process(sound, frames));
        client.setCallback("jack_set_xrun_callback", (first, second, third) -> dropouts.incrementAndGet());
        client.setCallback("jack_set_freewheel_callback", (starts, second, third) -> isFreewheeling = starts != 0);
        // The engine is built for one rate, so another needs a new stream.
        client.setCallback("jack_set_sample_rate_callback", (hz, second, third) -> {
            if (hz != (int) sampleRate) {
                isLost = true;
            }
        });
        client.setCallback("jack_on_shutdown", (first, second, third) -> {
            isRunning = false;
            isLost = true;
        });
        // A sender that quits or is disconnected cannot end its notes. JACK does not say whose a note was, so all end.
        client.setCallback("jack_set_port_connect_callback", (from, to, connected) -> {
            if (connected == 0 && (client.isMidiPort(to) || client.isMidiPort(from))) {
                relay.releaseNotes();
            }
        });
        client.activate();
        isRunning = true;
        output.connect(client);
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
        if (isRunning) {
            output.keep(client.connections());
        }
        client.close();
        MemoryUtil.nmemFree(event);
    }

    /** The period, and the place of each buffer, may be different at every call. */
    private void process(SoundSource sound, int frames) {
        long now = System.nanoTime();
        periodFrames = frames;
        long leftBuffer = portBuffer.call(client.leftPort, frames);
        long rightBuffer = portBuffer.call(client.rightPort, frames);
        for (int done = 0; done < frames; done += MOST_FRAMES) {
            int count = Math.min(MOST_FRAMES, frames - done);
            if (isFreewheeling) {
                relay.awaitDelivery();
                sound.renderOffline(left, right, count, lastPeriodNanos + nanos(done));
            } else {
                sound.render(left, right, count, lastPeriodNanos + nanos(done));
            }
            memCopy(left, leftBuffer + (long) done * Float.BYTES, 0, count);
            memCopy(right, rightBuffer + (long) done * Float.BYTES, 0, count);
        }
        lastPeriodNanos = now;
        relayMidi(portBuffer.call(client.midiPort, frames), now);
    }

    private void relayMidi(long buffer, long periodNanos) {
        for (int i = 0, count = (int) eventCount.call(buffer); i < count; i++) {
            if ((int) getEvent.call(event, buffer, i) == 0) {
                int length = (int) Math.min(LONGEST_MESSAGE, memGetAddress(event + POINTER_SIZE));
                memCopy(memGetAddress(event + 2L * POINTER_SIZE), message, 0, length);
                relay.offer(message, length, periodNanos + nanos(memGetInt(event)));
            } else {
                relay.releaseNotes();
            }
        }
    }

    private long nanos(int frames) {
        return (long) (frames * 1e9 / sampleRate);
    }
}

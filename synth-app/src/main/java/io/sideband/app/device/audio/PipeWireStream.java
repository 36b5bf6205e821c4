package io.sideband.app.device.audio;

import static io.sideband.app.device.audio.Interleaver.FRAME_BYTES;

import io.sideband.app.device.midi.DeviceNames;
import io.sideband.app.device.natives.DriverThread;
import io.sideband.app.device.pipewire.PipeWireClient;
import io.sideband.app.device.pipewire.PipeWireClient.Sink;
import io.sideband.app.device.pipewire.PipeWireNode;
import io.sideband.live.output.SoundSource;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Plays inside PipeWire's own cycle. Through SDL the sound would wait for the next one, which doubles the latency. */
final class PipeWireStream implements CallbackStream {
    private static final String LABEL = SoundSystem.PIPEWIRE.label;

    /** Where the server converts our rate, its cycle wavers by so many of our frames. */
    private static final int WAVERING_FRAMES = 4;

    /** Linux may kill a program whose real-time thread runs for 0.2 s on end. So a block that takes this share naps. */
    private static final double OVERLOAD = 0.75;

    private static final long NAP_NANOS = 50_000;

    private static final DriverThread THREAD = new DriverThread(LABEL);

    private final PipeWireClient client;
    private final PipeWireNode node;
    private final int rate;
    private final CallbackClock clock;
    private volatile int cycleFrames;
    private volatile String place = LABEL;

    // Of the driver's thread.
    private boolean isStarted;
    private boolean isClosed;

    private PipeWireStream(PipeWireClient client, @Nullable String deviceName, int rate, int frames)
            throws IOException {
        this.client = client;
        this.rate = rate;
        Map<String, Sink> sinks = sinksOf(client);
        if (deviceName == null ? sinks.isEmpty() : !sinks.containsKey(deviceName)) {
            throw new IOException("is not there");
        }
        node = new PipeWireNode(client, sinks.get(deviceName), rate, frames);
        clock = new CallbackClock(rate);
        cycleFrames = frames;
    }

    /** Opens the named output, or with null the system's choice. */
    static PipeWireStream open(@Nullable String deviceName, int rate, int frames) throws IOException {
        return THREAD.call(() -> {
            PipeWireClient client = new PipeWireClient(/* isToPlay= */ true);
            try {
                return new PipeWireStream(client, deviceName, rate, frames);
            } catch (IOException | RuntimeException refused) {
                client.close();
                throw refused;
            }
        });
    }

    /** Returns the outputs. There are none where PipeWire does not run, or runs for video alone. */
    static List<String> names() {
        return THREAD.callOr(List.of(), () -> {
            try (PipeWireClient client = new PipeWireClient(/* isToPlay= */ false)) {
                return List.copyOf(sinksOf(client).keySet());
            }
        });
    }

    @Override
    public CallbackClock clock() {
        return clock;
    }

    @Override
    public String place() {
        return place;
    }

    @Override
    public SoundSystem system() {
        return SoundSystem.PIPEWIRE;
    }

    /** Any program may change the cycle for a while, so that says nothing of what the device can do. */
    @Override
    public int grantedFrames() {
        return node.askedFrames();
    }

    @Override
    public double sampleRate() {
        return rate;
    }

    @Override
    public int latencyFrames() {
        return cycleFrames + node.delayFrames();
    }

    @Override
    public void start(SoundSource source) throws IOException {
        Interleaver sound = new Interleaver(source, rate);
        THREAD.call(() -> {
            node.start((address, frames) -> fill(sound, address, frames));
            isStarted = true;
            return null;
        });
    }

    @Override
    public boolean resize(int frames) {
        return THREAD.callOr(false, () -> {
            if (!isClosed) {
                node.askFor(frames);
            }
            return !isClosed;
        });
    }

    @Override
    public boolean isLost() {
        return THREAD.callOr(true, () -> {
            if (isClosed || (isStarted && node.isLost())) {
                return true;
            }
            node.sink().ifPresent(sink -> place = LABEL + ": " + sink.description());
            return false;
        });
    }

    @Override
    public void close() {
        THREAD.callOr(false, () -> {
            isClosed = true;
            client.close();
            return true;
        });
    }

    private static Map<String, Sink> sinksOf(PipeWireClient client) {
        return DeviceNames.byName(client.sinks(), Sink::description);
    }

    private void fill(Interleaver sound, long address, int frames) {
        if (frames == 0) {
            return;
        }
        // Any program may change the cycle.
        int change = Math.abs(frames - cycleFrames);
        if (change > cycleFrames / 4) {
            clock.restart();
        }
        if (change > WAVERING_FRAMES) {
            cycleFrames = frames;
        }
        long began = System.nanoTime();
        long startNanos = clock.startOfBlock(began, frames);
        for (int done = 0; done < frames; ) {
            done += sound.renderPiece(frames, done, startNanos, address + (long) done * FRAME_BYTES);
        }
        if ((double) (System.nanoTime() - began) > OVERLOAD * frames * 1e9 / rate) {
            LockSupport.parkNanos(NAP_NANOS);
        }
    }
}

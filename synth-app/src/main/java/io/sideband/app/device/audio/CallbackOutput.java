package io.sideband.app.device.audio;

import io.sideband.live.output.AudioOutput;
import io.sideband.live.output.AudioStream;
import io.sideband.live.output.JavaSoundOutput;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.Platform;

/** An output that asks for its sound in a callback: PipeWire, or else what SDL reaches. */
public final class CallbackOutput implements AudioOutput {
    /** The outputs that are there now, and the way to them, such as "PipeWire". */
    record Listing(String path, List<String> names) {}

    private static final List<SoundSystem> SYSTEMS = SoundSystem.on(Platform.get());
    private static final boolean MAY_HAVE_PIPEWIRE = SYSTEMS.contains(SoundSystem.PIPEWIRE);

    private final @Nullable String deviceName;
    private final boolean keepsRate;

    private volatile @Nullable CallbackStream stream;

    /**
     * Chooses a device, and opens nothing yet.
     *
     * @param deviceName null follows the system's choice
     * @param keepsRate whether the rate that is asked for holds, where the device's own would spare a conversion
     */
    public CallbackOutput(@Nullable String deviceName, boolean keepsRate) {
        this.deviceName = deviceName;
        this.keepsRate = keepsRate;
    }

    /** Returns the buffer to open with, before the device is known. It waits for PipeWire. */
    public static int firstFrames() {
        // Where SDL comes to play on Linux, it is most often through PulseAudio.
        return (MAY_HAVE_PIPEWIRE && pipeWireNames().isEmpty() ? SoundSystem.PULSEAUDIO : SYSTEMS.get(0)).firstFrames;
    }

    static Listing list() {
        List<String> names = pipeWireNames();
        try {
            return names.isEmpty() ? SdlStream.list() : new Listing(SoundSystem.PIPEWIRE.label, names);
        } catch (IOException unavailable) {
            return new Listing("", List.of());
        }
    }

    @Override
    public String name() {
        return deviceName == null ? JavaSoundOutput.DEFAULT : deviceName;
    }

    @Override
    public AudioStream open(double sampleRate, int bufferFrames) throws IOException {
        try {
            CallbackStream opened = openOnItsDriver((int) sampleRate, bufferFrames);
            stream = opened;
            return opened;
        } catch (IOException refused) {
            throw new IOException(
                    "audio output " + name() + ": " + refused.getMessage() + "; check it, or choose another output",
                    refused);
        }
    }

    /** Returns the stream that was opened last, if any. */
    @Nullable
    CallbackStream stream() {
        return stream;
    }

    /**
     * While a sound server restarts, the bare card is there to be had. Taking that would lock the server out, so an
     * output keeps to the driver that it has once had.
     */
    private CallbackStream openOnItsDriver(int rate, int frames) throws IOException {
        CallbackStream last = stream;
        if (last instanceof SdlStream throughSdl) {
            return SdlStream.open(throughSdl.system(), deviceName, rate, keepsRate, frames);
        }
        try {
            if (MAY_HAVE_PIPEWIRE) {
                return PipeWireStream.open(deviceName, rate, frames);
            }
        } catch (IOException refused) {
            if (last != null) {
                throw refused;
            }
        }
        return SdlStream.open(null, deviceName, rate, keepsRate, frames);
    }

    private static List<String> pipeWireNames() {
        return MAY_HAVE_PIPEWIRE ? PipeWireStream.names() : List.of();
    }
}

package io.sideband.app.device.audio;

import io.sideband.live.output.AudioOutput;
import io.sideband.live.output.AudioStream;
import io.sideband.live.output.JavaSoundOutput;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.sdl.SDLAudio;

/** An output that asks for its sound in a callback, through SDL: PipeWire, PulseAudio, ALSA, WASAPI or CoreAudio. */
public final class SdlOutput implements AudioOutput {
    /** The outputs that are there now, and the way to them, such as "PipeWire". */
    record Listing(String driver, List<String> names) {}

    private final @Nullable String deviceName;
    private final boolean keepsRate;

    /**
     * While a sound server restarts, the bare card is there to be had. Taking that would lock the server out, so an
     * output keeps to the driver that it has once had.
     */
    private volatile Sdl.@Nullable Driver driver;

    private volatile @Nullable SdlStream stream;

    /**
     * Chooses a device, and opens nothing yet.
     *
     * @param deviceName null follows the system's choice
     * @param keepsRate whether the rate that is asked for holds, where the device's own would spare a conversion
     */
    public SdlOutput(@Nullable String deviceName, boolean keepsRate) {
        this.deviceName = deviceName;
        this.keepsRate = keepsRate;
    }

    static Listing list() throws IOException {
        return Sdl.call(() -> {
            Sdl.Driver found = Sdl.acquire(null);
            try {
                return new Listing(found.label(), List.copyOf(Sdl.devices().keySet()));
            } finally {
                Sdl.release();
            }
        });
    }

    @Override
    public String name() {
        return deviceName == null ? JavaSoundOutput.DEFAULT : deviceName;
    }

    @Override
    public AudioStream open(double sampleRate, int bufferFrames) throws IOException {
        try {
            return Sdl.call(() -> openOnSdlsThread(sampleRate, bufferFrames));
        } catch (IOException refused) {
            throw new IOException(
                    "audio output " + name() + ": " + refused.getMessage() + "; check it, or choose another output",
                    refused);
        }
    }

    /** Returns the stream that was opened last, if any. */
    @Nullable
    SdlStream stream() {
        return stream;
    }

    private SdlStream openOnSdlsThread(double sampleRate, int bufferFrames) throws IOException {
        Sdl.Driver found = Sdl.acquire(driver);
        try {
            Integer device = deviceName == null
                    ? Integer.valueOf(SDLAudio.SDL_AUDIO_DEVICE_DEFAULT_PLAYBACK)
                    : Sdl.devices().get(deviceName);
            if (device == null) {
                throw new IOException("is not there");
            }
            SdlStream opened = new SdlStream(found, device, (int) sampleRate, keepsRate, bufferFrames);
            driver = found;
            stream = opened;
            return opened;
        } catch (IOException | RuntimeException refused) {
            Sdl.release();
            throw refused;
        }
    }
}

package io.sideband.app.device.audio;

import static io.sideband.app.device.audio.Interleaver.CHANNELS;
import static io.sideband.app.device.audio.Interleaver.FRAME_BYTES;
import static io.sideband.app.device.audio.Interleaver.LONGEST_PIECE_FRAMES;

import io.sideband.app.device.natives.NativeFunction;
import io.sideband.control.SynthOptions;
import io.sideband.live.output.SoundSource;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;
import org.lwjgl.sdl.SDLAudio;
import org.lwjgl.sdl.SDLError;
import org.lwjgl.sdl.SDLHints;
import org.lwjgl.sdl.SDL_AudioSpec;
import org.lwjgl.sdl.SDL_AudioStreamCallback;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** An open SDL device, which takes stereo floats on SDL's audio thread. */
final class SdlStream implements CallbackStream {
    /** The rates in Hz that {@link SynthOptions} takes. */
    private static final int LOWEST_RATE = 22_050;

    private static final int HIGHEST_RATE = 192_000;

    private final CallbackClock clock;
    private final SoundSystem system;
    private final int rate;
    private final long handle;
    private final int device;
    private final FloatBuffer piece = BufferUtils.createFloatBuffer(CHANNELS * LONGEST_PIECE_FRAMES);
    private final long pieceAddress = MemoryUtil.memAddress(piece);
    private final NativeFunction putData = new NativeFunction(SDLAudio.Functions.PutAudioStreamData, 3);
    private volatile String place = "";

    /** At the device's rate. */
    private volatile int grantedFrames;

    /** All of SDL's buffers, at our rate. */
    private volatile int queueFrames;

    /** Of the audio thread. */
    private boolean hasPriority;

    // Of SDL's thread.
    private @Nullable SDL_AudioStreamCallback callback;
    private boolean isClosed;

    /** On SDL's thread, with its driver acquired. Closing releases that. */
    private SdlStream(SoundSystem system, int wanted, int wishedRate, boolean keepsRate, int bufferFrames)
            throws IOException {
        this.system = system;
        grantedFrames = bufferFrames;
        try (MemoryStack stack = MemoryStack.stackPush()) {
            SDL_AudioSpec format = SDL_AudioSpec.calloc(stack);
            IntBuffer deviceFrames = stack.callocInt(1);
            boolean hasRate = system.knowsRates()
                    && SDLAudio.SDL_GetAudioDeviceFormat(wanted, format, deviceFrames)
                    && format.freq() >= LOWEST_RATE
                    && format.freq() <= HIGHEST_RATE;
            rate = hasRate && !keepsRate ? format.freq() : wishedRate;
            SDLHints.SDL_SetHint(
                    SDLHints.SDL_HINT_AUDIO_DEVICE_SAMPLE_FRAMES,
                    String.valueOf(bufferFrames * system.buffersInOneOfSdls()));
            format.set(SDLAudio.SDL_AUDIO_F32, CHANNELS, rate);
            handle = SDLAudio.SDL_OpenAudioDeviceStream(wanted, format, null, 0);
            if (handle == 0) {
                throw failure();
            }
        }
        device = SDLAudio.SDL_GetAudioStreamDevice(handle);
        clock = new CallbackClock(rate);
        findPlace();
    }

    /** Opens the named output, or with null the system's choice: on the one driver that is given, or the first that has any. */
    static SdlStream open(
            @Nullable SoundSystem only, @Nullable String deviceName, int rate, boolean keepsRate, int frames)
            throws IOException {
        return Sdl.THREAD.call(() -> {
            SoundSystem found = Sdl.acquire(only);
            try {
                Integer device = deviceName == null
                        ? Integer.valueOf(SDLAudio.SDL_AUDIO_DEVICE_DEFAULT_PLAYBACK)
                        : Sdl.devices().get(deviceName);
                if (device == null) {
                    throw new IOException("is not there");
                }
                return new SdlStream(found, device, rate, keepsRate, frames);
            } catch (IOException | RuntimeException refused) {
                Sdl.release();
                throw refused;
            }
        });
    }

    static CallbackOutput.Listing list() throws IOException {
        return Sdl.THREAD.call(() -> {
            SoundSystem found = Sdl.acquire(null);
            try {
                return new CallbackOutput.Listing(
                        found.label + ", through SDL", List.copyOf(Sdl.devices().keySet()));
            } finally {
                Sdl.release();
            }
        });
    }

    @Override
    public SoundSystem system() {
        return system;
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
    public int grantedFrames() {
        return grantedFrames;
    }

    @Override
    public double sampleRate() {
        return rate;
    }

    @Override
    public int latencyFrames() {
        // SDL does not pass on what a device adds to this. A server may take several buffers at a time.
        return Math.max(queueFrames, 2 * clock.periodFrames());
    }

    @Override
    public void start(SoundSource source) throws IOException {
        Interleaver sound = new Interleaver(source, rate);
        Sdl.THREAD.call(() -> {
            callback = SDL_AudioStreamCallback.create((unused, stream, bytes, all) -> fill(sound, bytes));
            if (!SDLAudio.SDL_SetAudioStreamGetCallback(handle, callback, 0)
                    || !SDLAudio.SDL_ResumeAudioStreamDevice(handle)) {
                throw failure();
            }
            return null;
        });
    }

    @Override
    public boolean isLost() {
        return Sdl.THREAD.callOr(true, () -> {
            if (isClosed || Sdl.isRemoved(device)) {
                return true;
            }
            findPlace();
            return false;
        });
    }

    @Override
    public void close() {
        Sdl.THREAD.callOr(false, () -> {
            if (!isClosed) {
                isClosed = true;
                SDLAudio.SDL_DestroyAudioStream(handle);
                if (callback != null) {
                    callback.free();
                }
                Sdl.release();
            }
            return true;
        });
    }

    private void fill(Interleaver sound, int bytes) {
        int frames = (bytes + FRAME_BYTES - 1) / FRAME_BYTES;
        if (frames <= 0) {
            return;
        }
        if (!hasPriority) {
            hasPriority = true;
            Sdl.raisePriority();
        }
        long startNanos = clock.startOfBlock(System.nanoTime(), frames);
        for (int done = 0; done < frames; ) {
            int count = sound.renderPiece(frames, done, startNanos, pieceAddress);
            putData.call(handle, pieceAddress, (long) count * FRAME_BYTES);
            done += count;
        }
    }

    /** Asking for the format takes the audio thread's lock, so it is done only for a new device. */
    private void findPlace() {
        String now = system.label + ": " + Sdl.nameOf(device);
        if (!now.equals(place)) {
            readGrant();
            place = now;
        }
    }

    /** WASAPI keeps to its driver's periods, often to a fixed 10 ms, and ALSA to its card's. */
    private void readGrant() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            SDL_AudioSpec format = SDL_AudioSpec.calloc(stack);
            IntBuffer frames = stack.callocInt(1);
            if (SDLAudio.SDL_GetAudioDeviceFormat(device, format, frames) && frames.get(0) > 0) {
                grantedFrames = frames.get(0) / system.buffersInOneOfSdls();
                double seconds = (double) grantedFrames / format.freq();
                queueFrames = (int) Math.round(system.buffersOfLatency(seconds) * seconds * rate);
            }
        }
    }

    private static IOException failure() {
        return new IOException("does not open (" + SDLError.SDL_GetError() + ")");
    }
}

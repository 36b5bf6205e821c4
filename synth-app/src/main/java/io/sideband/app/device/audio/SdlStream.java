package io.sideband.app.device.audio;

import io.sideband.control.SynthOptions;
import io.sideband.live.output.AudioStream;
import io.sideband.live.output.SoundSource;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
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
final class SdlStream implements AudioStream {
    private static final int CHANNELS = 2;
    private static final int FRAME_BYTES = CHANNELS * Float.BYTES;

    /** A longer request is rendered in pieces. */
    private static final int LONGEST_PIECE_FRAMES = 1024;

    /** The rates in Hz that {@link SynthOptions} takes. */
    private static final int LOWEST_RATE = 22_050;

    private static final int HIGHEST_RATE = 192_000;

    final CallbackClock clock;

    /** The buffer that was asked for. The device may have taken another. */
    final int askedFrames;

    private final Sdl.Driver driver;
    private final int rate;
    private final long handle;
    private final int device;
    private final float[] left = new float[LONGEST_PIECE_FRAMES];
    private final float[] right = new float[LONGEST_PIECE_FRAMES];
    private final FloatBuffer interleaved = BufferUtils.createFloatBuffer(CHANNELS * LONGEST_PIECE_FRAMES);
    private final long interleavedAddress = MemoryUtil.memAddress(interleaved);
    private volatile String place = "";

    /** Of the audio thread. */
    private boolean hasPriority;

    // Of SDL's thread.
    private @Nullable SDL_AudioStreamCallback callback;
    private boolean isClosed;

    /** On SDL's thread, with its driver acquired. Closing releases that. */
    SdlStream(Sdl.Driver driver, int wanted, int wishedRate, boolean keepsRate, int bufferFrames) throws IOException {
        this.driver = driver;
        askedFrames = bufferFrames;
        try (MemoryStack stack = MemoryStack.stackPush()) {
            SDL_AudioSpec format = SDL_AudioSpec.calloc(stack);
            IntBuffer deviceFrames = stack.callocInt(1);
            boolean hasRate = driver.knowsRates()
                    && SDLAudio.SDL_GetAudioDeviceFormat(wanted, format, deviceFrames)
                    && format.freq() >= LOWEST_RATE
                    && format.freq() <= HIGHEST_RATE;
            rate = hasRate && !keepsRate ? format.freq() : wishedRate;
            SDLHints.SDL_SetHint(SDLHints.SDL_HINT_AUDIO_DEVICE_SAMPLE_FRAMES, String.valueOf(bufferFrames));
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

    /** Returns the driver and the device that play now. The default output moves when the system's choice does. */
    String place() {
        return place;
    }

    @Override
    public double sampleRate() {
        return rate;
    }

    @Override
    public int latencyFrames() {
        // A message waits for one period, and its sound for one more. SDL does not pass on what a device adds to that.
        return 2 * Math.max(askedFrames, clock.periodFrames());
    }

    @Override
    public void start(SoundSource source) throws IOException {
        Sdl.call(() -> {
            callback = SDL_AudioStreamCallback.create((unused, stream, bytes, all) -> fill(source, bytes));
            if (!SDLAudio.SDL_SetAudioStreamGetCallback(handle, callback, 0)
                    || !SDLAudio.SDL_ResumeAudioStreamDevice(handle)) {
                throw failure();
            }
            return null;
        });
    }

    @Override
    public long dropouts() {
        return clock.dropouts();
    }

    @Override
    public boolean isLost() {
        try {
            return Sdl.call(() -> {
                if (isClosed || Sdl.isRemoved(device)) {
                    return true;
                }
                findPlace();
                return false;
            });
        } catch (IOException hung) {
            return true;
        }
    }

    @Override
    public void close() {
        try {
            Sdl.call(() -> {
                if (!isClosed) {
                    isClosed = true;
                    SDLAudio.SDL_DestroyAudioStream(handle);
                    if (callback != null) {
                        callback.free();
                    }
                    Sdl.release();
                }
                return null;
            });
        } catch (IOException hung) {
            // It is closed when the driver wakes, if it ever does.
        }
    }

    private void fill(SoundSource source, int bytes) {
        int frames = (bytes + FRAME_BYTES - 1) / FRAME_BYTES;
        if (frames <= 0) {
            return;
        }
        if (!hasPriority) {
            hasPriority = true;
            Sdl.raisePriority();
        }
        long startNanos = clock.startOfBlock(System.nanoTime(), frames);
        for (int done = 0; done < frames; done += LONGEST_PIECE_FRAMES) {
            int count = Math.min(LONGEST_PIECE_FRAMES, frames - done);
            source.render(left, right, count, startNanos + (long) (done * 1e9 / rate));
            for (int i = 0; i < count; i++) {
                interleaved.put(CHANNELS * i, left[i]).put(CHANNELS * i + 1, right[i]);
            }
            SDLAudio.nSDL_PutAudioStreamData(handle, interleavedAddress, count * FRAME_BYTES);
        }
    }

    private void findPlace() {
        place = driver.label() + ": " + Sdl.nameOf(device);
    }

    private static IOException failure() {
        return new IOException("does not open (" + SDLError.SDL_GetError() + ")");
    }
}

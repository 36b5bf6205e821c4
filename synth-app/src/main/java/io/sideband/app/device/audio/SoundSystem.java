package io.sideband.app.device.audio;

import java.util.List;
import org.lwjgl.system.Platform;

/** A system that asks for sound in a callback, and what it makes of a buffer. The facts are from SDL 3.4's drivers. */
enum SoundSystem {
    PIPEWIRE("pipewire", "PipeWire", 256),

    /** Here and on ALSA the sound passes through ordinary threads, which wait for a core while Java compiles. */
    PULSEAUDIO("pulseaudio", "PulseAudio", 1024),

    ALSA("alsa", "ALSA", 1024),
    WASAPI("wasapi", "WASAPI", 256),
    COREAUDIO("coreaudio", "CoreAudio", 128);

    /** SDL queues twice as many of CoreAudio's buffers as fill this time, or three that each last as long. */
    private static final double COREAUDIO_QUEUE_SECONDS = 0.015;

    final String sdlName;
    final String label;

    /** The least buffer to start with. No gaps at first matter more than the last milliseconds. */
    final int firstFrames;

    SoundSystem(String sdlName, String label, int firstFrames) {
        this.sdlName = sdlName;
        this.label = label;
        this.firstFrames = firstFrames;
    }

    /** Returns the quickest first. Left alone, SDL would take an older PipeWire's PulseAudio layer, which adds 15 ms. */
    static List<SoundSystem> on(Platform platform) {
        return switch (platform) {
            case WINDOWS -> List.of(WASAPI);
            case MACOSX -> List.of(COREAUDIO);
            default -> List.of(PIPEWIRE, PULSEAUDIO, ALSA);
        };
    }

    /** Returns whether SDL learns each device's sample rate. Elsewhere it may say 44.1 kHz as a guess. */
    boolean knowsRates() {
        return this != PIPEWIRE && this != ALSA;
    }

    /**
     * Returns how many of our buffers make one of SDL's. PulseAudio takes SDL's for the whole way to the speaker, and has
     * only about half of it in hand when it asks for more.
     */
    int buffersInOneOfSdls() {
        return this == PULSEAUDIO ? 2 : 1;
    }

    /** Returns how many buffers of this length lie between a message and the device, through SDL. */
    int buffersOfLatency(double bufferSeconds) {
        if (this == COREAUDIO) {
            return bufferSeconds < COREAUDIO_QUEUE_SECONDS
                    ? 2 * (int) Math.ceil(COREAUDIO_QUEUE_SECONDS / bufferSeconds)
                    : 3;
        }
        // A message waits for one buffer, and its sound for one more.
        return 2;
    }
}

package io.sideband.control;

import java.util.Objects;

/**
 * What is fixed when an engine is built. Immutable.
 *
 * @param sampleRate of the output, in Hz, from 22,050 to 192,000
 * @param polyphony voices shared by the 16 parts, from 1 to 1,024
 * @param soundMode how much of the hardware's roughness is kept
 */
public record SynthOptions(double sampleRate, int polyphony, SoundMode soundMode) {
    /** The DX7's own sample rate in Hz, from its crystal. Standard sound at this rate is not resampled. */
    public static final double DX7_RATE = 49096.354;

    /** 48 kHz, 64 voices, standard sound. */
    public static final SynthOptions DEFAULT = new SynthOptions(48_000, 64, SoundMode.STANDARD);

    /** Refuses values out of range. */
    public SynthOptions {
        if (!(sampleRate >= 22_050 && sampleRate <= 192_000)) {
            throw new IllegalArgumentException("the sample rate must be from 22050 to 192000 Hz");
        }
        if (polyphony < 1 || polyphony > 1024) {
            throw new IllegalArgumentException("the polyphony must be from 1 to 1024 voices");
        }
        Objects.requireNonNull(soundMode, "soundMode");
    }

    /** Returns a copy with another sample rate, in Hz. */
    public SynthOptions withSampleRate(double hz) {
        return new SynthOptions(hz, polyphony, soundMode);
    }

    /** Returns a copy with another number of voices. */
    public SynthOptions withPolyphony(int voices) {
        return new SynthOptions(sampleRate, voices, soundMode);
    }

    /** Returns a copy with another sound mode. */
    public SynthOptions withSoundMode(SoundMode mode) {
        return new SynthOptions(sampleRate, polyphony, mode);
    }
}

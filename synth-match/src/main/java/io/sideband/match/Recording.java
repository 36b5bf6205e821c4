package io.sideband.match;

import io.sideband.control.SynthOptions;
import io.sideband.format.BadFileException;
import io.sideband.match.recording.files.Mono;
import io.sideband.match.recording.files.SoundFile;
import java.io.IOException;
import java.nio.file.Path;

/** A recorded sound from its onset on: one channel at {@link SynthOptions#DX7_RATE}, of up to ten seconds. Immutable. */
public final class Recording {
    private static final double LONGEST_SECONDS = 10;

    private final float[] samples;
    private final Mono.Take take;

    private Recording(Mono sound) {
        samples = sound.fromOnset(LONGEST_SECONDS).resampled(SynthOptions.DX7_RATE);
        take = sound.take(LONGEST_SECONDS);
    }

    /** Returns whether a file begins as those do that {@link #read} knows. */
    public static boolean isSoundFile(Path file) {
        return SoundFile.isOne(file);
    }

    /**
     * Reads a WAV, AIFF, FLAC, Ogg Vorbis or MP3 file. The sound must begin within its first 30 seconds.
     *
     * @throws BadFileException naming the file, if it is of another kind, damaged or silent
     */
    public static Recording read(Path file) throws IOException {
        Mono sound = SoundFile.read(file);
        if (sound.isSilent()) {
            throw new BadFileException(file + ": is silent; choose a recording that begins within 30 seconds");
        }
        return new Recording(sound);
    }

    /**
     * Takes samples at a rate in Hz.
     *
     * @throws IllegalArgumentException if they are silent, or the rate is not from 1 to 768 kHz
     */
    public static Recording of(float[] samples, double rate) {
        Mono sound = new Mono(samples, rate);
        if (sound.isSilent()) {
            throw new IllegalArgumentException("the recording is silent");
        }
        return new Recording(sound);
    }

    /** Returns samples at {@link SynthOptions#DX7_RATE} at another rate in Hz, to be played. */
    public static float[] resampled(float[] samples, double rate) {
        return Mono.withOffset(samples, SynthOptions.DX7_RATE).resampled(rate);
    }

    /** Returns a copy of the samples. */
    public float[] samples() {
        return samples.clone();
    }

    Mono.Take take() {
        return take;
    }
}

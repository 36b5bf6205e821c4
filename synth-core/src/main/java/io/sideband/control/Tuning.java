package io.sideband.control;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A pitch for each of the 128 MIDI keys, in semitones on MIDI's scale: 69 is 440 Hz, 69.5 a quarter tone above it. NaN
 * leaves a key silent. Immutable.
 */
public final class Tuning {
    /** Keys in MIDI, numbered from 0. */
    public static final int KEYS = 128;

    /** Equal temperament as the DX7 rounds it: up to 1.3 cents sharp, with A4 at 440.13 Hz. */
    public static final Tuning DX7 = of(key -> key);

    private final double[] pitches;

    private Tuning(double[] pitches) {
        this.pitches = pitches;
    }

    /** Returns the tuning with these pitches. They are played as given, without the DX7's rounding. */
    public static Tuning of(IntToDoubleFunction pitchOfKey) {
        double[] pitches = new double[KEYS];
        Arrays.setAll(pitches, pitchOfKey);
        return new Tuning(pitches);
    }

    /** Returns the pitch of key 0 to 127, or NaN if it is silent. */
    public double pitch(int key) {
        return pitches[key];
    }

    /** Returns whether this is {@link #DX7}, which no other tuning equals. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isDx7() {
        return this == DX7;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tuning tuning && isDx7() == tuning.isDx7() && Arrays.equals(pitches, tuning.pitches);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(pitches);
    }
}

package io.sideband.match.recording.note;

import io.sideband.control.SynthOptions;
import io.sideband.match.recording.files.Mono;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** A take's first note, without the notes after it or a thump under it. Samples are at the DX7's rate. Immutable. */
final class FirstNote {
    /** Pitch and partials are read until the sound has fallen this far, and for at most two seconds unless the hold is given. */
    static final double BODY_DECIBELS = -25;

    private static final double BODY_SECONDS = 2;
    private static final double RATE = SynthOptions.DX7_RATE;

    /** A thump is cut off an octave under the note, but no higher than this. */
    private static final double HIGHEST_CUT_HZ = 400;

    /** A user is warned if the note is lost in noise within this of its peak. */
    private static final double NOISY_DECIBELS = -12;

    /** A thump has cut a note off if the note goes on for so much longer without it. */
    private static final double LONGER_SECONDS = 0.1;

    private final List<String> notices = new ArrayList<>();
    private final Mono source;
    private final float[] samples;
    private final float[] noise;
    private final int body;
    private final Pitch pitch;
    private final double endSeconds;

    /** Whether a second sound came before any release. */
    private final boolean isCutOff;

    private FirstNote(Take take, double cutHz, OptionalDouble hold) {
        notices.addAll(take.notices());
        source = cutHz > 0 ? take.sound().highPassed(cutHz) : take.sound();
        noise = (cutHz > 0 ? take.noise().highPassed(cutHz) : take.noise()).resampled(RATE);
        float[] phrase = source.resampled(RATE);
        OptionalInt second =
                Phrase.secondNote(phrase, noise, (int) (take.firstSeconds() * RATE), (int) (hold.orElse(0) * RATE));
        second.ifPresent(at -> notice("another note begins after %.2f s; only the first is matched", at / RATE));
        float[] first = Arrays.copyOf(phrase, second.orElse(phrase.length));
        samples = Arrays.copyOf(first, Math.max(Spectra.WINDOW, first.length));
        Loudness loudness = new Loudness(samples, noise);
        if (loudness.floor() > NOISY_DECIBELS) {
            notices.add("the noise is nearly as loud as the note, so its key and release may be wrong");
        }
        body = Math.min(loudness.end(BODY_DECIBELS), (int) (hold.orElse(BODY_SECONDS) * RATE));
        pitch = Pitch.of(samples, body, noise);
        endSeconds = take.startSeconds() + first.length / RATE;
        isCutOff = second.isPresent() && loudness.release().isEmpty();
    }

    /** What is as low as a given key is never taken for a thump. */
    static FirstNote in(Take take, OptionalInt key, OptionalDouble holdSeconds) {
        FirstNote plain = new FirstNote(take, 0, holdSeconds);
        Optional<Pitch> hidden = plain.pitchHiddenIn(take, holdSeconds).filter(pitch -> fits(pitch, key));
        Optional<Pitch> high = hidden.or(() ->
                plain.pitch.aboveThump(plain.samples, plain.body, plain.noise).filter(pitch -> fits(pitch, key)));
        if (high.isEmpty()) {
            return plain;
        }
        double cutHz =
                Math.max(Pitch.THUMP_HZ, Math.min(HIGHEST_CUT_HZ, high.get().hz() / 2));
        FirstNote filtered = hidden.isPresent()
                ? new FirstNote(take.above(cutHz), 0, holdSeconds)
                : new FirstNote(take, cutHz, holdSeconds);
        filtered.notice("what lies below %.0f Hz is taken for a thump or rumble, and left out", cutHz);
        return filtered.pitch.isClear() ? filtered : plain;
    }

    /** Returns the sound from which the samples were made, with all that follows them. */
    Mono source() {
        return source;
    }

    /** Returns at least a window of them, which must not be changed. */
    float[] samples() {
        return samples;
    }

    /** Returns what was heard without the note, which must not be changed. */
    float[] noise() {
        return noise;
    }

    /** Returns the number of samples from which pitch and partials are read. */
    int body() {
        return body;
    }

    Pitch pitch() {
        return pitch;
    }

    List<String> notices() {
        return List.copyOf(notices);
    }

    private static boolean fits(Pitch pitch, OptionalInt key) {
        return key.isEmpty() || Math.abs(key.getAsInt() - pitch.key()) < 1;
    }

    /** Returns the pitch of a note that lies in rumble, or that a thump has cut off as if it were a second note. */
    private Optional<Pitch> pitchHiddenIn(Take take, OptionalDouble holdSeconds) {
        boolean hasRumble = take.followsRumble();
        // Without its fundamental, a low note could pass for its octave.
        if ((pitch.isClear() && pitch.hz() <= Pitch.THUMP_HZ) || !(hasRumble || isCutOff)) {
            return Optional.empty();
        }
        FirstNote above = new FirstNote(take.above(Pitch.THUMP_HZ), 0, holdSeconds);
        return Optional.of(above.pitch)
                .filter(high -> high.isClear() && high.hz() > Pitch.THUMP_HZ)
                .filter(high -> hasRumble || above.endSeconds > endSeconds + LONGER_SECONDS);
    }

    private void notice(String format, double value) {
        notices.add(String.format(Locale.ROOT, format, value));
    }
}

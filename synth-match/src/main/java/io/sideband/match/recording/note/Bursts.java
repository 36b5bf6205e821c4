package io.sideband.match.recording.note;

import io.sideband.control.SynthOptions;
import io.sideband.match.recording.files.Mono;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Tells which of a recording's bursts is the first note, by their lines and their lengths, and which lead up to it. Immutable. */
final class Bursts {
    private static final double RATE = SynthOptions.DX7_RATE;

    /** From the recording's peak: the softest that can be the first note, and the softest that is worth a notice. */
    private static final double SOFTEST_DECIBELS = -35;

    private static final double HEARD_DECIBELS = -45;

    /** A tone has lines, and lasts so long or this share of the greatest burst. */
    private static final double TONE_SECONDS = 0.12;

    private static final double TONE_SHARE = 0.6;

    /** With this share of its power as low as a thump, it needs a clear pitch and more time. */
    private static final double LOW_SHARE = 0.9;

    private static final double LOW_TONE_SECONDS = 0.4;

    /** Where there is no tone, the first hit has this much of the energy and of the length of the greatest. */
    private static final double HIT_DECIBELS = -15;

    private static final double HIT_SHARE = 0.4;

    /** What parts a burst from the sound before it. */
    private static final double JUMP_DECIBELS = 12;

    private static final double SURE_JUMP_DECIBELS = 28;
    private static final double LULL_SECONDS = 0.2;

    /** From the note's level: what is softer, and as low as a thump, is no part of a higher note. */
    private static final double RUMBLE_DECIBELS = -18;

    /** Rumble has this share of its power as low as a thump. */
    private static final double RUMBLE_SHARE = 0.75;

    /** So much of a burst or a lull is looked at. */
    private static final double SAMPLE_SECONDS = 0.7;

    private final Mono sound;
    private final List<Burst> all;
    private final float peak;
    private final Burst note;
    private final int opening;

    /** Takes a sound, and the form of it in which levels are compared. */
    Bursts(Mono sound, Mono weighted) {
        this.sound = sound;
        all = new ArrayList<>(Burst.in(weighted));
        // What is steady from the start is hiss or hum only if it goes on. Otherwise it may be a soft note.
        Burst earliest = all.get(0);
        if (earliest.foot() > TONE_SECONDS * sound.rate()
                && !new Timbre(lull(earliest)).goesOnIn(new Timbre(body(earliest)))) {
            all.addAll(0, Burst.in(weighted.part(0, earliest.foot(), 0)));
        }
        peak = sound.peak(0, sound.length());
        note = all.size() == 1 ? all.get(0) : firstNote();
        int first = all.indexOf(note);
        while (first > 0 && !standsApart(all.get(first)) && !isRumble(all.get(first - 1))) {
            first--;
        }
        opening = first;
    }

    /** Returns the first note, with the blips and swells that lead up to it. */
    Burst note() {
        Burst first = all.get(opening);
        return opening > 0 || standsApart(first)
                ? first.upTo(note)
                : new Burst(0, 0, note.end(), note.decibels(), note.seconds(), 0);
    }

    /** Returns whether more than a click or a thump comes before the note. */
    boolean passesOverSound() {
        return all.subList(0, opening).stream()
                .anyMatch(burst -> decibels(burst) > HEARD_DECIBELS
                        && burst.seconds() >= (isLow(burst) ? LOW_TONE_SECONDS : TONE_SECONDS));
    }

    /** Unlike a spectrum, a filter can tell this of a short stretch. */
    static boolean soundsLikeRumble(Mono stretch) {
        return stretch.highPassed(Pitch.THUMP_HZ).power(0, stretch.length())
                < (1 - RUMBLE_SHARE) * stretch.power(0, stretch.length());
    }

    private Burst firstNote() {
        Burst greatest =
                all.stream().max(Comparator.comparingDouble(Burst::energy)).orElseThrow();
        double shortest = Math.min(TONE_SECONDS, TONE_SHARE * greatest.seconds());
        return all.stream()
                .filter(burst -> decibels(burst) > SOFTEST_DECIBELS && burst.seconds() >= shortest)
                .filter(this::isTone)
                .findFirst()
                .or(() -> all.stream()
                        .filter(burst -> burst.energy() > greatest.energy() + HIT_DECIBELS
                                && burst.seconds() > HIT_SHARE * greatest.seconds())
                        .findFirst())
                .orElse(greatest);
    }

    private double decibels(Burst burst) {
        return 20 * StrictMath.log10(sound.peak(burst.foot(), burst.end()) / peak);
    }

    private boolean isTone(Burst burst) {
        float[] body = body(burst);
        return isLow(burst)
                ? burst.seconds() >= LOW_TONE_SECONDS
                        && Pitch.of(body, body.length, lull(burst)).isClear()
                : Spectra.of(body).hasLines();
    }

    /** Rumble rises and falls like a row of bursts, none of which leads up to the note. */
    private boolean isRumble(Burst burst) {
        return burst.decibels() < note.decibels() + RUMBLE_DECIBELS
                && !isLow(note)
                && soundsLikeRumble(sound.part(burst.foot(), burst.end(), 0));
    }

    private boolean isLow(Burst burst) {
        Spectra spectra = Spectra.of(body(burst));
        return spectra.above(Pitch.THUMP_HZ).power() < (1 - LOW_SHARE) * spectra.power();
    }

    /** That takes a very great jump, or two of three signs: a jump, a lull, and another spectrum than just before. */
    private boolean standsApart(Burst burst) {
        int lull = (int) (LULL_SECONDS * sound.rate());
        boolean jumps = burst.jump() > JUMP_DECIBELS;
        boolean hasLull = burst.foot() - burst.lull() >= lull;
        if (burst.jump() > SURE_JUMP_DECIBELS || jumps == hasLull) {
            return jumps;
        }
        float[] before = sound.part(burst.foot() - lull, burst.foot(), 0).resampled(RATE);
        return !new Timbre(before).isLike(new Timbre(body(burst)));
    }

    private float[] body(Burst burst) {
        int length = (int) (Math.min(SAMPLE_SECONDS, burst.seconds()) * sound.rate());
        return sound.part(burst.foot(), Math.min(burst.end(), burst.foot() + length), 0)
                .resampled(RATE);
    }

    private float[] lull(Burst burst) {
        int from = Math.max(burst.lull(), burst.foot() - (int) (SAMPLE_SECONDS * sound.rate()));
        return sound.part(from, burst.foot(), 0).resampled(RATE);
    }
}

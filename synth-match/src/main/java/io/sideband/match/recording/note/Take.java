package io.sideband.match.recording.note;

import io.sideband.control.SynthOptions;
import io.sideband.match.recording.files.Mono;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A recording from the start of its first note on. Immutable. */
public final class Take {
    private static final double RATE = SynthOptions.DX7_RATE;
    private static final double LONGEST_SECONDS = 10;

    /** In a search for the note, what lies as low as a thump counts for this much of its amplitude. */
    private static final float THUMP_WEIGHT = 0.1f;

    /** What lies below the first counts for nothing, and what lies above the second for 6 dB less in each octave. */
    private static final double LOWEST_HZ = 20;

    private static final double HISS_HZ = 2000;

    /** Of its peak: a note has surely begun at −20 dB. Its attack is traced back to −30 dB, and its start to −70 dB. */
    private static final float SURE = 0.1f;

    private static final float FAINT = 0.03f;
    private static final float FAINTEST = 3e-4f;

    /** Longer than half a cycle of the lowest note. */
    private static final double GAP_SECONDS = 0.02;

    /** A lossy codec smears an attack over up to so many samples before it: a frame of MP3, and a half. */
    private static final int PRE_ECHO = 1728;

    /** Noise is looked for in the first half of the quiet before the note, if that lasts from so long to so long. */
    private static final double SHORTEST_LEAD_SECONDS = 0.06;

    private static final double LONGEST_LEAD_SECONDS = 2;

    /** Failing that, in so much of the recording's end, if it is this far under the note and keeps its power within this ratio. */
    private static final double TAIL_SECONDS = 0.4;

    private static final double TAIL_DECIBELS = -8;
    private static final double STEADY = 1.3;

    /** A note has to exceed the peaks of the noise by this ratio. */
    private static final float CLEARANCE = 1.3f;

    /** Rumble is looked for in so long before the note, and counts down to so far under the note's mean level. */
    private static final double RUMBLE_SECONDS = 0.3;

    private static final double RUMBLE_DECIBELS = -20;

    /** Unlike rumble, a thump loses power by more than this ratio from the first half of that time to the second. */
    private static final double THUMP_FALL = 10;

    private final Mono whole;
    private final Mono weighted;
    private final boolean isLossy;
    private final List<String> fileNotices;
    private final List<String> notices;
    private final Bursts bursts;
    private final Burst burst;
    private final Mono noise;
    private final int start;
    private final int attack;
    private final float offset;

    /** Takes whether a lossy codec has been at the sound, and what there is to say of its file. */
    public Take(Mono whole, boolean isLossy, List<String> fileNotices) {
        this(whole, isLossy, fileNotices, null);
    }

    private Take(Mono whole, boolean isLossy, List<String> fileNotices, @Nullable Bursts known) {
        this.whole = whole;
        this.isLossy = isLossy;
        this.fileNotices = List.copyOf(fileNotices);
        notices = new ArrayList<>(fileNotices);
        weighted = weighted(whole);
        bursts = known == null ? new Bursts(whole, weighted) : known;
        burst = bursts.note();

        int from = Math.max(burst.lull(), burst.foot() - samples(LONGEST_LEAD_SECONDS));
        int middle = (from + burst.foot()) / 2;
        boolean hasLead = burst.foot() - from >= samples(SHORTEST_LEAD_SECONDS);
        noise = hasLead ? whole.part(from, middle, 0) : hissAtEnd();
        offset = hasLead ? noise.mean() : whole.offsetAtStart();

        int gap = samples(GAP_SECONDS);
        float lastOfEarlierSound = burst.lull() > 0 ? weighted.peak(burst.foot() - gap, burst.foot()) : 0;
        float before = hasLead ? weighted.peak(from, middle) : lastOfEarlierSound;
        attack = onset(FAINT, CLEARANCE * before);
        int faintest = onset(FAINTEST, CLEARANCE * before);
        start = isLossy && attack - faintest < PRE_ECHO ? attack : faintest;
        if (bursts.passesOverSound()) {
            notices.add(String.format(
                    Locale.ROOT,
                    "what is heard before %.2f s is taken for noise; if it is the note, cut off the rest",
                    start / whole.rate()));
        }
    }

    /** Returns the sound from where the note is well under way, with no offset. */
    public Mono fromAttack() {
        return new Mono(whole.part(attack, attack + samples(LONGEST_SECONDS), 0).samples(), whole.rate());
    }

    /** Returns what a user should know of the file, and of what was passed over. */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    /** Returns the sound from the note's very start, however slowly it swells. An offset of its own, as FM can have, is kept. */
    Mono sound() {
        return Clicks.damped(whole.part(start, start + samples(LONGEST_SECONDS), offset));
    }

    /** Returns what was heard without the note, which may be nothing. */
    Mono noise() {
        return new Mono(noise.samples(), whole.rate());
    }

    /** Returns the time from the start within which the note has its peak, and no louder one has begun. */
    double firstSeconds() {
        return (burst.end() - start) / whole.rate();
    }

    /** Returns when the note starts in the recording. */
    double startSeconds() {
        return start / whole.rate();
    }

    /** Returns whether what comes just before the note is as low as a thump, and loud enough to hide a release. */
    boolean followsRumble() {
        int span = samples(RUMBLE_SECONDS);
        if (start < span) {
            return false;
        }
        Mono before = new Mono(whole.part(start - span, start, 0).samples(), whole.rate());
        double power = before.power(span / 2, span);
        return Bursts.soundsLikeRumble(before)
                && before.power(0, span / 2) < THUMP_FALL * power
                && 10 * StrictMath.log10(power / whole.power(start, burst.end())) > RUMBLE_DECIBELS;
    }

    /** Returns the same note, without what lies below a frequency. */
    Take above(double cutHz) {
        return new Take(whole.highPassed(cutHz), isLossy, fileNotices, bursts);
    }

    private static Mono weighted(Mono sound) {
        float[] weighted = sound.highPassed(Pitch.THUMP_HZ).samples();
        float[] deep = sound.highPassed(LOWEST_HZ).samples();
        double share = 1 - StrictMath.exp(-2 * Math.PI * HISS_HZ / sound.rate());
        double low = 0;
        for (int i = 0; i < weighted.length; i++) {
            low += share * (weighted[i] + THUMP_WEIGHT * deep[i] - low);
            weighted[i] = (float) low;
        }
        return Mono.withOffset(weighted, sound.rate());
    }

    private Mono hissAtEnd() {
        int end = whole.length();
        int half = samples(TAIL_SECONDS / 2);
        double earlier = weighted.power(end - 2 * half, end - half);
        double later = weighted.power(end - half, end);
        if (Math.max(earlier, later) < STEADY * Math.min(earlier, later)
                && 10 * StrictMath.log10(later) < burst.decibels() + TAIL_DECIBELS) {
            Mono tail = whole.part(end - 2 * half, end, 0);
            float[] ending = tail.resampled(RATE);
            float[] opening =
                    whole.part(burst.foot(), burst.foot() + 2 * half, 0).resampled(RATE);
            if (!Spectra.of(ending).hasLines() && !new Timbre(ending).isLike(new Timbre(opening))) {
                return tail;
            }
        }
        return whole.part(0, 0, 0);
    }

    /** Returns since when the note has exceeded a share of its peak and a floor, with no gap. */
    private int onset(float share, float floor) {
        float peak = weighted.peak(burst.foot(), burst.end());
        float sure = Math.min(peak, Math.max(SURE * peak, CLEARANCE * floor));
        int onset = burst.foot();
        while (weighted.peak(onset, onset + 1) < sure) {
            onset++;
        }
        float faint = Math.max(share * peak, floor);
        for (int at = onset - 1; at >= Math.max(burst.lull(), onset - samples(GAP_SECONDS)); at--) {
            onset = weighted.peak(at, at + 1) > faint ? at : onset;
        }
        return onset;
    }

    private int samples(double seconds) {
        return (int) (seconds * whole.rate());
    }
}

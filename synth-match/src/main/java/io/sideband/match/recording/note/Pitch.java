package io.sideband.match.recording.note;

import io.sideband.match.recording.spectrum.Partials;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The pitch of a sound, or for want of one its strongest partial.
 *
 * @param hz the frequency
 * @param isClear whether nearly all of the sound lies on its harmonics
 * @param rivalHz another pitch that is clear for part of the time, or 0
 */
record Pitch(double hz, boolean isClear, double rivalHz) {
    /** Thumps, footsteps and wind lie below this. */
    static final double THUMP_HZ = 150;

    private static final double CLEAR_SHARE = 0.75;
    private static final double LOWEST_HZ = 26;

    /** The strongest partial is taken for at most this harmonic. In a clavinet it is about the fourteenth. */
    private static final int HIGHEST_HARMONIC = 32;

    /** The share of the partials that a pitch an octave lower must explain besides, since it explains all the rest. */
    private static final double COST_OF_OCTAVE = 0.07;

    /** In semitones. Wide vibrato stays within it. */
    private static final double SAME_PITCH = 0.8;

    /** Under noise, the lines have to hold this share of the power. */
    private static final double LEAST_LINES = 0.25;

    /** A note above a thump has to hold this share of the power. */
    private static final double LEAST_ABOVE_THUMP = 0.02;

    /** A lone partial of a low note is at most this harmonic, as an electric piano's tine, and misses it by less than this. */
    private static final int HIGHEST_LONE_HARMONIC = 16;

    private static final double MISS = 0.06;

    /** Takes the median over the time up to an end, and passes over a noise that was heard without the sound. */
    static Pitch of(float[] samples, int end, float[] noise) {
        Spectra spectra = Spectra.of(samples, end, noise);
        Pitch plain = median(spectra.read(Pitch::of));
        // Within one window, a drum's noise has lines by chance.
        if (plain.isClear || end < 2 * Spectra.WINDOW) {
            return plain;
        }
        Spectra lines = spectra.lines();
        return lines.power() > LEAST_LINES * spectra.power() ? steady(lines).orElse(plain) : plain;
    }

    /** Returns the pitch of a note above a thump, if this is the pitch of the thump or of the two together. */
    Optional<Pitch> aboveThump(float[] samples, int end, float[] noise) {
        Spectra spectra = Spectra.of(samples, end, noise);
        Spectra upper = spectra.lines().above(THUMP_HZ);
        if (hz > THUMP_HZ || upper.power() < LEAST_ABOVE_THUMP * spectra.power()) {
            return Optional.empty();
        }
        return steady(upper).filter(high -> high.hz > Math.max(THUMP_HZ, 2 * hz) && !hasHarmonic(high.hz));
    }

    /** Returns the MIDI key, with its fraction. */
    double key() {
        return keyOf(hz);
    }

    static double keyOf(double hz) {
        return 69 + 12 * StrictMath.log(hz / 440) / StrictMath.log(2);
    }

    private boolean hasHarmonic(double partialHz) {
        double harmonic = Math.rint(partialHz / hz);
        return isClear && harmonic <= HIGHEST_LONE_HARMONIC && Math.abs(partialHz / hz - harmonic) < MISS;
    }

    private boolean isNear(Pitch other) {
        return Math.abs(key() - other.key()) < SAME_PITCH;
    }

    /** Returns a pitch that is clear and the same for most of the time. */
    private static Optional<Pitch> steady(Spectra spectra) {
        List<Pitch> found = spectra.read(Pitch::of);
        Pitch median = median(found);
        long agreeing =
                found.stream().filter(Pitch::isClear).filter(median::isNear).count();
        return median.isClear && agreeing > Spectra.FRAMES / 2 ? Optional.of(median) : Optional.empty();
    }

    private static Pitch median(List<Pitch> found) {
        if (found.isEmpty()) {
            return new Pitch(LOWEST_HZ, false, 0);
        }
        boolean isClear = found.stream().filter(Pitch::isClear).count() > found.size() / 2;
        List<Pitch> alike = found.stream()
                .filter(pitch -> pitch.isClear == isClear)
                .sorted(Comparator.comparingDouble(Pitch::hz))
                .toList();
        Pitch median = alike.get(alike.size() / 2);
        List<Pitch> rivals =
                alike.stream().filter(pitch -> !pitch.isNear(median)).toList();
        return new Pitch(median.hz, isClear, isClear && rivals.size() > 1 ? rivals.get(rivals.size() / 2).hz : 0);
    }

    private static Pitch of(Partials partials) {
        double strongest = partials.strongestHz();
        double best = strongest;
        double bestScore = -1;
        for (int harmonic = 1; harmonic <= HIGHEST_HARMONIC && strongest / harmonic >= LOWEST_HZ; harmonic++) {
            double hz = partials.fitted(strongest / harmonic);
            double score = partials.harmonicity(hz) - COST_OF_OCTAVE * StrictMath.log(harmonic) / StrictMath.log(2);
            if (score > bestScore) {
                bestScore = score;
                best = hz;
            }
        }
        boolean isClear = partials.harmonicity(best) >= CLEAR_SHARE;
        return new Pitch(isClear ? best : strongest, isClear, 0);
    }
}

package io.sideband.match.recording.note;

import io.sideband.match.recording.spectrum.Partials;
import io.sideband.match.recording.spectrum.Spectrum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The pitch of a sound, or for want of one its strongest partial.
 *
 * @param hz the frequency
 * @param isClear whether nearly all of the sound lies on its harmonics
 */
record Pitch(double hz, boolean isClear) {
    private static final int WINDOW = 8192;
    private static final int FRAMES = 7;
    private static final double CLEAR_SHARE = 0.75;
    private static final double LOWEST_HZ = 26;

    /** The strongest partial is taken for at most this harmonic. In a clavinet it is about the fourteenth. */
    private static final int HIGHEST_HARMONIC = 32;

    /** The share of the partials that a pitch an octave lower must explain besides, since it explains all the rest. */
    private static final double COST_OF_OCTAVE = 0.07;

    /** Takes the median over the time up to an end. */
    static Pitch of(float[] samples, int end) {
        Spectrum spectrum = new Spectrum(WINDOW);
        Partials partials = new Partials();
        List<Pitch> found = new ArrayList<>();
        for (int frame = 0; frame < FRAMES; frame++) {
            spectrum.analyse(samples, Math.max(0, Math.min(samples.length, end) - WINDOW) / FRAMES * frame);
            partials.find(spectrum);
            found.add(of(partials));
        }
        boolean isClear = found.stream().filter(Pitch::isClear).count() > FRAMES / 2;
        found.removeIf(pitch -> pitch.isClear != isClear);
        found.sort(Comparator.comparingDouble(Pitch::hz));
        return found.get(found.size() / 2);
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
        return new Pitch(isClear ? best : strongest, isClear);
    }

    /** Returns the MIDI key, with its fraction. */
    double key() {
        return 69 + 12 * StrictMath.log(hz / 440) / StrictMath.log(2);
    }
}

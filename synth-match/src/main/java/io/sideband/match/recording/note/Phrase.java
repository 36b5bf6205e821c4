package io.sideband.match.recording.note;

import io.sideband.control.SynthOptions;
import io.sideband.match.recording.spectrum.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** Finds where a second note begins: where much of the sound lies at frequencies that were far weaker just before. */
final class Phrase {
    private static final int WINDOW = 4096;
    private static final int HOP = 1024;

    /** A frame is compared with those from 60 to 250 ms before it. */
    private static final int NEAREST = 3;

    private static final int FARTHEST = 12;

    /** Vibrato moves a partial by up to this part of its frequency. */
    private static final double WAVER = 0.02;

    /** A partial is new by what it exceeds so many times its past amplitude, and a note by such a share of the power. */
    private static final float GROWTH = 1.5f;

    private static final double NEW_SHARE = 0.2;

    /** The first note has to have come this near to its own peak, and the second has to, in decibels. */
    private static final double FIRST_DECIBELS = -15;

    private static final double SECOND_DECIBELS = -30;

    /** What is this much softer than the note before it is the noise of its release. */
    private static final double SOFTER_DECIBELS = -10;

    private static final double SETTLED_DECIBELS = 1;

    /** The same pitch is played again where the level rises by this much. */
    private static final double ATTACK_DECIBELS = 6;

    /** For a fifth of a second, a note may have only the partials of its octave or its twelfth. */
    private static final int FORMING = (int) (SynthOptions.DX7_RATE / 5);

    private static final double LEAST_CORRELATION = 0.8;

    private Phrase() {}

    /** Looks from a sample on. The first note has its peak before another sample. */
    static OptionalInt secondNote(float[] samples, float[] noise, int firstEnd, int from) {
        Loudness loudness = new Loudness(samples, noise);
        double peak = loudness.most(0, firstEnd - HOP);
        int earliest = from;
        Spectrum spectrum = new Spectrum(WINDOW);
        List<float[]> past = new ArrayList<>();
        boolean hasBegun = false;
        for (int start = 0; start + WINDOW <= samples.length; start += HOP) {
            spectrum.analyse(samples, start);
            int centre = start + WINDOW / 2;
            // The first note's own attack is over once it has stopped growing.
            double before = loudness.at(centre - NEAREST * HOP);
            hasBegun |= past.size() >= NEAREST
                    && before > peak + FIRST_DECIBELS
                    && before < loudness.at(centre - (NEAREST + 2) * HOP) + SETTLED_DECIBELS;
            if (hasBegun
                    && centre >= earliest
                    && loudness.at(centre + WINDOW) > Math.max(peak + SECOND_DECIBELS, before + SOFTER_DECIBELS)
                    && loudness.most(centre, centre + WINDOW) > loudness.floor()
                    && novelty(spectrum.amplitudes, past) > NEW_SHARE * spectrum.power()) {
                if (!goesOn(samples, noise, loudness, centre)) {
                    return OptionalInt.of(centre - HOP);
                }
                earliest = centre + WINDOW + NEAREST * HOP;
            }
            past.add(0, spectrum.amplitudes.clone());
            past.subList(Math.min(past.size(), FARTHEST), past.size()).clear();
        }
        return OptionalInt.empty();
    }

    /** Returns whether only the timbre changes at a time, as when a bass's fundamental comes late. */
    private static boolean goesOn(float[] samples, float[] noise, Loudness loudness, int time) {
        if (loudness.most(time, time + WINDOW) > loudness.least(time - 2 * HOP, time + HOP) + ATTACK_DECIBELS) {
            return false;
        }
        float[] after = Arrays.copyOfRange(samples, time + HOP, Math.min(samples.length, time + HOP + Spectra.WINDOW));
        Pitch pitch = Pitch.of(after, after.length, noise);
        double period = SynthOptions.DX7_RATE / pitch.hz();
        int end = Math.max(NEAREST * HOP, time - NEAREST * HOP);
        boolean wasHigher = time > FORMING && (repeats(samples, end, period / 2) || repeats(samples, end, period / 3));
        return pitch.isClear() && repeats(samples, end, period) && !wasHigher;
    }

    /** Returns whether the sound before an end is much the same as a period earlier. */
    private static boolean repeats(float[] samples, int end, double period) {
        int lag = (int) Math.round(period);
        double product = 0;
        double power = 0;
        for (int i = Math.max(lag, end - 2 * HOP); i < end; i++) {
            product += 2 * samples[i] * samples[i - lag];
            power += samples[i] * samples[i] + samples[i - lag] * samples[i - lag];
        }
        return product > LEAST_CORRELATION * power;
    }

    private static double novelty(float[] amplitudes, List<float[]> past) {
        float[] most = new float[amplitudes.length];
        for (float[] earlier : past.subList(NEAREST - 1, past.size())) {
            for (int bin = 0; bin < most.length; bin++) {
                most[bin] = Math.max(most[bin], earlier[bin]);
            }
        }
        double novelty = 0;
        for (int bin = 0; bin < most.length; bin++) {
            float excess = amplitudes[bin];
            int reach = (int) (bin * WAVER);
            for (int near = bin - reach; excess > 0 && near <= Math.min(most.length - 1, bin + reach); near++) {
                excess = Math.min(excess, amplitudes[bin] - GROWTH * most[near]);
            }
            novelty += excess > 0 ? excess * excess : 0;
        }
        return novelty;
    }
}

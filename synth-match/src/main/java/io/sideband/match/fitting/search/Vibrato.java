package io.sideband.match.fitting.search;

import io.sideband.control.SynthOptions;
import io.sideband.match.fitting.candidate.Frequency;
import io.sideband.match.fitting.candidate.Modulation;
import io.sideband.match.recording.note.Note;
import io.sideband.match.recording.note.NoteEvent;
import io.sideband.match.recording.spectrum.Partials;
import io.sideband.match.recording.spectrum.Spectrum;
import io.sideband.patch.Parameter;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Reads a note's vibrato from the course of its pitch. The distance is no guide to it: an LFO that cannot stay in step
 * with a player's scores worse than none, and sounds better.
 */
final class Vibrato {
    private static final double RATE = SynthOptions.DX7_RATE;
    private static final int HOP = 512;

    /** The pitch is followed from 0.12 s on, for at least 0.5 s and at most 2 s. */
    private static final int FIRST = 12 * HOP;

    private static final int FEWEST_FRAMES = 48;
    private static final int MOST_FRAMES = 192;
    private static final int HARMONICS = 10;

    /** Of the strongest harmonic's amplitude. */
    private static final float WEAKEST = 0.03f;

    private static final double SLOWEST_HZ = 3.5;
    private static final double FASTEST_HZ = 9;

    /** One rate has to explain this share of the pitch's changes, and swing by this part of it: 3 cents. */
    private static final double LEAST_SHARE = 0.3;

    private static final double LEAST_SWING = 0.0017;

    /** The LFO gains about this with each step of its speed, and may miss the rate by so many. */
    private static final double HZ_PER_SPEED = 0.1615;

    private static final int SPEEDS_OFF = 2;
    private static final int[] DELAYS = {0, 25, 35, 45, 55};
    private static final int[] TRIANGLE_AND_SINE = {0, 4};
    private static final int TRIED_DEPTH = 20;

    private Vibrato() {}

    /** Returns a still modulation if there is none. */
    static Modulation of(Note note) {
        float[] samples = note.samples();
        NoteEvent event = note.event();
        Modulation still = Modulation.still(event);
        int window = Math.max(1024, Math.min(4096, 2 * Integer.highestOneBit((int) (4 * RATE / event.hz()))));
        int frames =
                Math.min(MOST_FRAMES, (Math.min(note.pitchedSamples(), samples.length) - FIRST - window / 2) / HOP);
        if (frames < FEWEST_FRAMES) {
            return still;
        }
        Spectrum spectrum = new Spectrum(window);
        double[] course = centred(IntStream.range(0, frames)
                .mapToDouble(frame -> {
                    spectrum.analyse(samples, FIRST + frame * HOP - window / 2);
                    return deviation(spectrum, event.hz());
                })
                .toArray());
        double hz = SLOWEST_HZ;
        for (double tried = SLOWEST_HZ; tried <= FASTEST_HZ; tried += HZ_PER_SPEED) {
            hz = powerAt(course, tried) > powerAt(course, hz) ? tried : hz;
        }
        double power = powerAt(course, hz);
        boolean isClear = power > LEAST_SHARE * product(course, course) && 2 * power > LEAST_SWING * LEAST_SWING;
        return isClear ? imitation(course, hz, power, still) : still;
    }

    /** Returns the LFO of about that rate that is most in step, with as much power. */
    private static Modulation imitation(double[] course, double hz, double power, Modulation still) {
        Modulation best = still;
        double closest = Double.NEGATIVE_INFINITY;
        for (int off = -SPEEDS_OFF; off <= SPEEDS_OFF; off++) {
            for (int delay : DELAYS) {
                for (int wave : TRIANGLE_AND_SINE) {
                    Modulation modulation = still.with(Parameter.LFO_PITCH_DEPTH, TRIED_DEPTH)
                            .with(Parameter.LFO_SPEED, (int) Math.round(hz / HZ_PER_SPEED) + off)
                            .with(Parameter.LFO_DELAY, delay)
                            .with(Parameter.LFO_WAVE, wave);
                    Modulation.Warp warp = modulation.warp(Frequency.near(1, still.event()));
                    double[] own = new double[course.length];
                    Arrays.setAll(
                            own, i -> (warp.of(FIRST + (i + 0.5) * HOP) - warp.of(FIRST + (i - 0.5) * HOP)) / HOP - 1);
                    double strength = Math.sqrt(product(own, own));
                    double likeness = product(own, course) / strength;
                    if (likeness > closest) {
                        closest = likeness;
                        best = modulation.with(
                                Parameter.LFO_PITCH_DEPTH, (int) Math.round(TRIED_DEPTH * Math.sqrt(power) / strength));
                    }
                }
            }
        }
        return best.pinned();
    }

    /** Returns the median over the harmonics, which the beating of a few does not move. */
    private static double deviation(Spectrum spectrum, double hz) {
        float[] bins = spectrum.amplitudes;
        int[] peaks = new int[(int) Math.max(1, Math.min(HARMONICS, bins.length * spectrum.binHz / hz - 1))];
        float strongest = 0;
        for (int i = 0; i < peaks.length; i++) {
            peaks[i] = Math.max(1, Math.min(bins.length - 2, (int) ((i + 0.7) * hz / spectrum.binHz)));
            for (int bin = peaks[i]; bin < Math.min(bins.length - 1, (i + 1.3) * hz / spectrum.binHz); bin++) {
                peaks[i] = bins[bin] > bins[peaks[i]] ? bin : peaks[i];
            }
            strongest = Math.max(strongest, bins[peaks[i]]);
        }
        float least = WEAKEST * strongest;
        double[] deviations = IntStream.range(0, peaks.length)
                .filter(i -> bins[peaks[i]] >= least)
                .mapToDouble(i -> Partials.peakHz(spectrum, peaks[i]) / (i + 1) / hz - 1)
                .sorted()
                .toArray();
        return (deviations[deviations.length / 2] + deviations[(deviations.length - 1) / 2]) / 2;
    }

    private static double[] centred(double[] course) {
        double mean = Arrays.stream(course).average().orElseThrow();
        return Arrays.stream(course).map(value -> value - mean).toArray();
    }

    private static double powerAt(double[] course, double hz) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < course.length; i++) {
            re += course[i] * StrictMath.cos(2 * Math.PI * hz * i * HOP / RATE) / course.length;
            im += course[i] * StrictMath.sin(2 * Math.PI * hz * i * HOP / RATE) / course.length;
        }
        return 2 * (re * re + im * im);
    }

    private static double product(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> a[i] * b[i])
                .average()
                .orElseThrow();
    }
}

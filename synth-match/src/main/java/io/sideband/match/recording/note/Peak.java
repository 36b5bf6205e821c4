package io.sideband.match.recording.note;

import io.sideband.match.recording.spectrum.Partials;
import io.sideband.match.recording.spectrum.Spectrum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A partial of a recording, at one time.
 *
 * @param hz its frequency
 * @param decibels its level, from the strongest of all
 * @param fall the decibels a sample by which it then fell
 */
public record Peak(double hz, double decibels, double fall) {
    private static final int WINDOW = 8192;
    private static final int FRAMES = 3;
    private static final double SEMITONE = StrictMath.log(2) / 12;
    private static final double WEAKEST_DECIBELS = -48;

    /** Returns the strongest in each semitone, of the attack and of later times up to an end; the strongest first. */
    static List<Peak> in(float[] samples, int end) {
        // The first frame has the attack near its centre.
        float[] padded = new float[samples.length + 2 * WINDOW];
        System.arraycopy(samples, 0, padded, WINDOW / 4, samples.length);
        Spectrum spectrum = new Spectrum(WINDOW);
        List<Peak> peaks = new ArrayList<>();
        for (int frame = 0; frame < FRAMES; frame++) {
            int start = Math.min(end, samples.length) / FRAMES / FRAMES * frame * frame;
            spectrum.analyse(padded, start + WINDOW / 2);
            float[] later = spectrum.amplitudes.clone();
            spectrum.analyse(padded, start);
            peaks.addAll(of(spectrum, later));
        }
        double top = peaks.stream().mapToDouble(Peak::decibels).max().orElse(0);
        return peaks.stream()
                .map(peak -> new Peak(peak.hz, peak.decibels - top, peak.fall))
                .filter(peak -> peak.decibels > WEAKEST_DECIBELS)
                .sorted(Comparator.comparingDouble(peak -> -peak.decibels))
                .toList();
    }

    /** Returns the share of the peaks' amplitude that lies within a seventh of a pitch from its harmonics. */
    static double shareOn(List<Peak> peaks, double pitchHz) {
        double on = 0;
        double all = Double.MIN_NORMAL;
        for (Peak peak : peaks) {
            double amplitude = StrictMath.pow(10, peak.decibels / 20);
            double ratio = peak.hz / pitchHz;
            on += Math.abs(ratio - Math.max(1, Math.rint(ratio))) < 1.0 / 7 ? amplitude : 0;
            all += amplitude;
        }
        return on / all;
    }

    /** Returns the frequency above which the sound holds less than the weakest partial of interest. */
    static double bandwidthHz(float[] samples, int end) {
        int window = WINDOW / 8;
        float[] padded = new float[samples.length + 2 * window];
        System.arraycopy(samples, 0, padded, window / 2, samples.length);
        Spectrum spectrum = new Spectrum(window);
        float[] most = new float[spectrum.amplitudes.length];
        double loudest = 0;
        for (int start = 0; start < Math.min(end, samples.length); start += window / 2 + start / 4) {
            spectrum.analyse(padded, start);
            loudest = Math.max(loudest, spectrum.power());
            for (int bin = 0; bin < most.length; bin++) {
                most[bin] = Math.max(most[bin], spectrum.amplitudes[bin]);
            }
        }
        int bin = most.length;
        for (double left = loudest * StrictMath.pow(10, WEAKEST_DECIBELS / 10); bin > 0 && left > 0; ) {
            bin--;
            left -= most[bin] * most[bin];
        }
        return bin * spectrum.binHz;
    }

    private static List<Peak> of(Spectrum spectrum, float[] later) {
        float[] bins = spectrum.amplitudes;
        List<Peak> peaks = new ArrayList<>();
        for (int bin = 1; bin < bins.length - 1; bin++) {
            if (bins[bin] > bins[bin - 1] && bins[bin] >= bins[bin + 1]) {
                double level = decibels(bins[bin]);
                peaks.add(new Peak(Partials.peakHz(spectrum, bin), level, (level - decibels(later[bin])) * 2 / WINDOW));
            }
        }
        peaks.sort(Comparator.comparingDouble(peak -> -peak.decibels));
        Set<Long> semitones = new HashSet<>();
        peaks.removeIf(peak -> !semitones.add(Math.round(StrictMath.log(peak.hz) / SEMITONE)));
        return peaks;
    }

    private static double decibels(float amplitude) {
        return 20 * StrictMath.log10(amplitude + 1e-10);
    }
}

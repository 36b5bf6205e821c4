package io.sideband.match.recording.note;

import io.sideband.control.SynthOptions;
import io.sideband.match.recording.spectrum.Partials;
import io.sideband.match.recording.spectrum.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The spectra of a sound at a few times, from which what is not the note can be taken out. Immutable. */
final class Spectra {
    static final int WINDOW = 8192;
    static final int FRAMES = 7;
    private static final double BIN_HZ = SynthOptions.DX7_RATE / WINDOW;

    /** Noise exceeds so many times its root mean square, or its lower quartile, in about one bin of 5,000. */
    private static final float OVER_MEAN = 3;

    private static final float OVER_QUARTILE = 5.5f;

    /** Noise is taken to be even across so many bins: 384 Hz. */
    private static final int BAND = 64;

    private final Spectrum spectrum;
    private final List<float[]> frames;

    private Spectra(Spectrum spectrum, List<float[]> frames) {
        this.spectrum = spectrum;
        this.frames = frames;
    }

    /** Covers the time up to an end, and leaves out what does not stand above a noise. */
    static Spectra of(float[] samples, int end, float[] noise) {
        Spectrum spectrum = new Spectrum(WINDOW);
        float[] padded = Arrays.copyOf(samples, Math.max(WINDOW, Math.min(samples.length, end)));
        float[] gates = spectrum.meanAmplitudes(noise, noise.length);
        List<float[]> frames = new ArrayList<>();
        for (int frame = 0; frame < FRAMES; frame++) {
            spectrum.analyse(padded, (padded.length - WINDOW) / FRAMES * frame);
            frames.add(gated(spectrum.amplitudes, gates, OVER_MEAN));
        }
        return new Spectra(spectrum, frames);
    }

    static Spectra of(float[] samples) {
        return of(samples, samples.length, new float[0]);
    }

    /** Returns whether most of the power lies in lines, as that of a note or a bell does. */
    boolean hasLines() {
        return 2 * lines().power() > power();
    }

    /** Returns only the lines that stand out from their surroundings, which is what repeats in the sound. */
    Spectra lines() {
        return changed(frame -> {
            float[] quartiles = new float[frame.length];
            for (int from = 0; from < frame.length; from += BAND) {
                float[] band = Arrays.copyOfRange(frame, from, Math.min(frame.length, from + BAND));
                Arrays.sort(band);
                Arrays.fill(quartiles, from, from + band.length, band[band.length / 4]);
            }
            return gated(frame, quartiles, OVER_QUARTILE);
        });
    }

    Spectra above(double hz) {
        return changed(frame -> {
            float[] upper = frame.clone();
            Arrays.fill(upper, 0, (int) (hz / BIN_HZ), 0);
            return upper;
        });
    }

    double power() {
        double power = Spectrum.TINY;
        for (float[] frame : frames) {
            for (float amplitude : frame) {
                power += amplitude * amplitude;
            }
        }
        return power;
    }

    /** Returns what is read from the partials of each frame that has any. */
    <T> List<T> read(Function<Partials, T> reader) {
        List<T> results = new ArrayList<>();
        Partials partials = new Partials();
        for (float[] frame : frames) {
            System.arraycopy(frame, 0, spectrum.amplitudes, 0, frame.length);
            partials.find(spectrum);
            if (partials.count() > 0) {
                results.add(reader.apply(partials));
            }
        }
        return results;
    }

    private Spectra changed(UnaryOperator<float[]> change) {
        return new Spectra(spectrum, frames.stream().map(change).toList());
    }

    /** A bin that passes takes its neighbours along, since they give the partial's exact place. */
    private static float[] gated(float[] amplitudes, float[] gates, float factor) {
        float[] passed = new float[amplitudes.length];
        for (int bin = 1; bin < passed.length - 1; bin++) {
            if (amplitudes[bin] > factor * gates[bin]) {
                System.arraycopy(amplitudes, bin - 1, passed, bin - 1, 3);
            }
        }
        return passed;
    }
}

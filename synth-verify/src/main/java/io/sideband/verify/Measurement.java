package io.sideband.verify;

import io.sideband.patch.Patch;
import io.sideband.verify.measurement.GaussianSpectrum;
import io.sideband.verify.measurement.NoteInRecording;
import io.sideband.verify.model.Models;
import io.sideband.verify.model.ReferenceModel;
import io.sideband.verify.prediction.PatchOscillators;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The spectrum of some samples through a Gaussian window, scaled so that a sine reads its own amplitude. A line leaks
 * less than −100 dB beyond 8·rate/length Hz to either side. Immutable.
 */
public final class Measurement {
    private static final double MODEL_SECONDS = 1 / 3.0;
    private static final double RECORDING_SECONDS = 1.3;

    final GaussianSpectrum spectrum;

    Measurement(GaussianSpectrum spectrum) {
        this.spectrum = spectrum;
    }

    /** Measures 16 to 4,194,304 samples, taken at a rate in Hz. Phases are those at the first sample. */
    public static Measurement of(float[] samples, double sampleRate) {
        return new Measurement(new GaussianSpectrum(i -> samples[i], 0, samples.length, sampleRate));
    }

    /**
     * Measures up to 1.3 s of the note in a recording, which may have silence before and after it. Phases are those at
     * the first sample.
     *
     * @param seconds how long after the note's onset the stretch begins; it begins earlier if the note does not last
     * @throws IllegalArgumentException if the recording is silent, or shorter than 0.05 s
     */
    public static Measurement ofRecording(float[] samples, double sampleRate, double seconds) {
        NoteInRecording note = new NoteInRecording(samples, sampleRate);
        return new Measurement(note.measure(note.stretch(note.onset() + seconds, RECORDING_SECONDS)));
    }

    /**
     * Measures a third of a second of one voice, as a model in double precision plays it. This is quick enough for a
     * display, and takes any feedback. The other arguments are as for {@link Tone#of(Patch, IntToDoubleFunction,
     * IntToDoubleFunction)}.
     *
     * @param aliases whether lines fold back at half the DX7's rate
     */
    public static Measurement ofModel(
            Patch patch, IntToDoubleFunction hz, IntToDoubleFunction attenuation, boolean aliases) {
        ReferenceModel sampled = Models.held(List.of(new PatchOscillators(patch, hz, attenuation)));
        return new Measurement(GaussianSpectrum.of(aliases ? sampled : sampled.withoutAliases(), 0, MODEL_SECONDS));
    }

    /** Returns the distance between bins in Hz, which is at most half of rate/length. */
    public double binHz() {
        return spectrum.binHz();
    }

    /** Returns the amplitude in each bin from 0 Hz to half the rate. A line between two reads at most 0.11 dB low. */
    public double[] amplitudes() {
        return spectrum.amplitudes();
    }

    /** Returns the amplitude and phase at any frequency from 0 Hz to half the rate. */
    public Line at(double hz) {
        return spectrum.at(hz);
    }

    /**
     * Returns the peaks in rising frequency. Lines too close to tell apart count as one.
     *
     * @param floorDecibels peaks further below the strongest than this, such as −80, are not listed
     */
    public List<Line> peaks(double floorDecibels) {
        return spectrum.peaks(floorDecibels);
    }

    /** Returns those of the {@link #peaks} that stand clear of the noise around them. */
    public List<Line> lines(double floorDecibels) {
        return spectrum.lines(floorDecibels);
    }
}

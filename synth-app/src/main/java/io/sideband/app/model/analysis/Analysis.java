package io.sideband.app.model.analysis;

import io.sideband.engine.readout.NoteState;
import io.sideband.verify.Measurement;
import java.util.Arrays;

/** One frame of what the displays show: the wave, its spectrum, the newest note's operators and their predicted. */
public final class Analysis {
    public static final Analysis NONE = silent(PredictedLines.NONE);

    /** The scope shows two cycles of the note, or this long where it knows of none. */
    private static final double DEFAULT_CYCLE_HZ = 220;

    private final float[] wave;
    private final double[] amplitudes;
    private final double binHz;
    private final NoteState note = new NoteState();
    private final PredictedLines predicted;

    private Analysis(float[] wave, double[] amplitudes, double binHz, PredictedLines predicted) {
        this.wave = wave;
        this.amplitudes = amplitudes;
        this.binHz = binHz;
        this.predicted = predicted;
    }

    static Analysis silent(PredictedLines predicted) {
        return new Analysis(new float[0], new double[0], 1, predicted);
    }

    static Analysis of(float[] samples, double sampleRate, NoteState note, PredictedLines predicted) {
        Measurement spectrum = Measurement.of(samples, sampleRate);
        double hz = note.isSounding() ? 440 * Math.pow(2, (note.key() - 69) / 12.0) : DEFAULT_CYCLE_HZ;
        Analysis analysis =
                new Analysis(steadied(samples, sampleRate / hz), spectrum.amplitudes(), spectrum.binHz(), predicted);
        analysis.note.copyFrom(note);
        return analysis;
    }

    public boolean isSounding() {
        return wave.length > 0;
    }

    /** Returns the samples for the scope. Do not change them. */
    public float[] wave() {
        return wave;
    }

    /** Returns the highest measured amplitude between two frequencies. */
    public double peakBetween(double fromHz, double toHz) {
        double position = (fromHz + toHz) / 2 / binHz;
        int below = (int) position;
        if (below + 1 >= amplitudes.length) {
            return 0;
        }
        double along = position - below;
        double peak = Math.pow(amplitudes[below], 1 - along) * Math.pow(amplitudes[below + 1], along);
        for (int bin = (int) Math.ceil(fromHz / binHz); bin <= toHz / binHz && bin < amplitudes.length; bin++) {
            peak = Math.max(peak, amplitudes[bin]);
        }
        return peak;
    }

    /** Returns an operator's level in the newest note; far below −96 dB when there is none. */
    public double decibels(int operator) {
        return note.isSounding() ? note.decibels(operator) : Double.NEGATIVE_INFINITY;
    }

    /** Returns the segment of an operator's envelope, 1 to 4, or 0 when there is no note. */
    public int segment(int operator) {
        return note.isSounding() ? note.segment(operator) : 0;
    }

    public PredictedLines predicted() {
        return predicted;
    }

    /** Returns the latest two cycles that start where the fundamental rises, so that a steady note stands still. */
    private static float[] steadied(float[] samples, double cycleFrames) {
        double cycle = Math.min(cycleFrames, samples.length / 3.0 - 1);
        int length = (int) (2 * cycle);
        int start = samples.length - length - (int) Math.ceil(cycle);
        double sine = 0;
        double cosine = 0;
        for (int i = 0; i < length; i++) {
            sine += samples[start + i] * Math.sin(2 * Math.PI * i / cycle);
            cosine += samples[start + i] * Math.cos(2 * Math.PI * i / cycle);
        }
        int rise = start + (int) ((1 - Math.atan2(cosine, sine) / (2 * Math.PI)) % 1 * cycle);
        return Arrays.copyOfRange(samples, rise, rise + length);
    }
}

package io.sideband.match;

import io.sideband.control.SynthOptions;
import io.sideband.match.recording.spectrum.Spectrum;

/** A sound's levels over time and pitch, to look at. Sounds are brought to equal power, as for a match's distance. */
public final class Spectrogram {
    /** The frequency at the bottom edge. Rows lie evenly in pitch. */
    public static final double LOWEST_HZ = 40;

    /** The frequency at the top edge. */
    public static final double HIGHEST_HZ = 15_000;

    /** Its size along time. */
    public static final int COLUMNS = 400;

    /** Its size along pitch. */
    public static final int ROWS = 320;

    private static final int WINDOW = 2048;

    private final float[][] decibels = new float[COLUMNS][ROWS];
    private final double seconds;
    private double peak = Double.NEGATIVE_INFINITY;

    /** Takes samples at {@link SynthOptions#DX7_RATE}. */
    public Spectrogram(float[] samples) {
        seconds = samples.length / SynthOptions.DX7_RATE;
        double energy = 1e-20;
        for (float sample : samples) {
            energy += sample * sample;
        }
        float[] padded = new float[samples.length + WINDOW];
        System.arraycopy(samples, 0, padded, WINDOW / 2, samples.length);
        Spectrum spectrum = new Spectrum(WINDOW);
        double[] edges = new double[ROWS + 1];
        for (int row = 0; row <= ROWS; row++) {
            edges[row] = LOWEST_HZ * Math.pow(HIGHEST_HZ / LOWEST_HZ, (double) row / ROWS) / spectrum.binHz;
        }
        for (int column = 0; column < COLUMNS; column++) {
            // The last frames end with the sound, which may have been cut off.
            spectrum.analyse(
                    padded,
                    Math.min(
                            (int) ((long) column * samples.length / COLUMNS),
                            Math.max(0, samples.length - WINDOW / 2)));
            for (int row = 0; row < ROWS; row++) {
                double amplitude = greatest(spectrum.amplitudes, edges[row], edges[row + 1]);
                decibels[column][row] = (float) (10 * Math.log10(amplitude * amplitude / energy + 1e-20));
                peak = Math.max(peak, decibels[column][row]);
            }
        }
    }

    /** Returns the length of the sound. */
    public double seconds() {
        return seconds;
    }

    /** Returns a cell's level, with row 0 at the bottom. Only differences between levels have a meaning. */
    public double decibels(int column, int row) {
        return decibels[column][row];
    }

    /** Returns the highest level. */
    public double peak() {
        return peak;
    }

    private static double greatest(float[] bins, double from, double to) {
        int below = Math.min(bins.length - 2, (int) from);
        double greatest = bins[below] + Math.min(1, from - below) * (bins[below + 1] - bins[below]);
        for (int bin = below + 1; bin < Math.min(to, bins.length); bin++) {
            greatest = Math.max(greatest, bins[bin]);
        }
        return greatest;
    }
}

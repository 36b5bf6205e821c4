package io.sideband.match.recording.spectrum;

import io.sideband.control.SynthOptions;
import org.jtransforms.fft.FloatFFT_1D;

/** The spectrum of one frame of sound at the DX7's rate. It is filled again and again, and allocates nothing. */
public final class Spectrum {
    /** Lossy files and low sample rates have nothing above this. */
    public static final double HIGHEST_HZ = 15_000;

    private static final double LOWEST_HZ = 20;

    /** Keeps the ratios of a silent frame finite. */
    public static final double TINY = 1e-20;

    /** Wider than a partial's lobe, so that every such run of bins holds a valley unless there is noise. */
    private static final int VALLEY_BINS = 12;

    public final double binHz;
    final int bins;
    public final float[] amplitudes;

    private final FloatFFT_1D transform;
    private final float[] window;
    private final float[] work;

    /** Sums over all lower bins. */
    private final double[] powerBelow;

    private final double[] amplitudeBelow;
    private double moment;

    public Spectrum(int length) {
        transform = new FloatFFT_1D(length);
        work = new float[length];
        window = new float[length];
        for (int i = 0; i < length; i++) {
            window[i] = (float) (0.5 - 0.5 * Math.cos(2 * Math.PI * (i + 0.5) / length));
        }
        binHz = SynthOptions.DX7_RATE / length;
        bins = (int) (HIGHEST_HZ / binHz);
        amplitudes = new float[bins];
        powerBelow = new double[bins + 1];
        amplitudeBelow = new double[bins + 1];
    }

    public void analyse(float[] track, int start) {
        System.arraycopy(track, start, work, 0, work.length);
        for (int i = 0; i < work.length; i++) {
            work[i] *= window[i];
        }
        transform.realForward(work);
        double power = 0;
        double amplitude = 0;
        double weighted = 0;
        for (int bin = (int) Math.ceil(LOWEST_HZ / binHz); bin < bins; bin++) {
            float square = work[2 * bin] * work[2 * bin] + work[2 * bin + 1] * work[2 * bin + 1];
            float root = (float) Math.sqrt(square);
            amplitudes[bin] = root;
            power += square;
            amplitude += root;
            weighted += root * bin;
            powerBelow[bin + 1] = power;
            amplitudeBelow[bin + 1] = amplitude;
        }
        moment = weighted;
    }

    /** Returns new amplitudes, of the mean power over the frames up to an end. A short sound lies amid one frame. */
    public float[] meanAmplitudes(float[] track, int end) {
        float[] padded = new float[Math.max(end, work.length)];
        System.arraycopy(track, 0, padded, (padded.length - end) / 2, end);
        int frames = (padded.length - work.length) / (work.length / 2) + 1;
        double[] powers = new double[bins];
        for (int frame = 0; frame < frames; frame++) {
            analyse(padded, frame * (work.length / 2));
            for (int bin = 0; bin < bins; bin++) {
                powers[bin] += amplitudes[bin] * amplitudes[bin];
            }
        }
        float[] mean = new float[bins];
        for (int bin = 0; bin < bins; bin++) {
            mean[bin] = (float) Math.sqrt(powers[bin] / frames);
        }
        return mean;
    }

    public double power() {
        return powerBelow[bins];
    }

    /** Returns the share of the power that lies between two frequencies. */
    public double share(double fromHz, double toHz) {
        return (powerBelow[bin(toHz)] - powerBelow[bin(fromHz)]) / (power() + TINY);
    }

    /** Returns the mean frequency, weighted by amplitude. */
    public double centroidHz() {
        return Math.max(LOWEST_HZ, binHz * moment / (amplitudeBelow[bins] + TINY));
    }

    /** Returns the frequency above which lies only this share of the power. */
    public double edgeHz(double share) {
        int low = 0;
        for (int step = Integer.highestOneBit(bins); step > 0; step /= 2) {
            if (low + step <= bins && powerBelow[low + step] < (1 - share) * power()) {
                low += step;
            }
        }
        return Math.max(LOWEST_HZ, low * binHz);
    }

    /** Returns the share of the amplitude that lies in the middle halves between the harmonics of a pitch. */
    public double betweenHarmonics(double pitchHz) {
        return onComb(pitchHz / 4, pitchHz / 2, pitchHz);
    }

    /** Returns the share of the amplitude that lies at the even harmonics of a pitch. */
    public double atEvenHarmonics(double pitchHz) {
        return onComb(1.5 * pitchHz, pitchHz, 2 * pitchHz);
    }

    /** Returns the share of the amplitude that lies under the valleys: near 0 for partials, and 0.3 for noise. */
    public double floor() {
        double sum = 0;
        for (int start = 0; start + VALLEY_BINS <= bins; start += VALLEY_BINS) {
            // Floats that are not negative have the order of their bits, which compare without a branch.
            int least = Integer.MAX_VALUE;
            for (int bin = start; bin < start + VALLEY_BINS; bin++) {
                least = Math.min(least, Float.floatToRawIntBits(amplitudes[bin]));
            }
            sum += Float.intBitsToFloat(least);
        }
        return VALLEY_BINS * sum / (amplitudeBelow[bins] + TINY);
    }

    private double onComb(double firstHz, double widthHz, double spacingHz) {
        double sum = 0;
        for (double hz = firstHz; hz < HIGHEST_HZ; hz += spacingHz) {
            sum += amplitudeBelow[bin(hz + widthHz)] - amplitudeBelow[bin(hz)];
        }
        return sum / (amplitudeBelow[bins] + TINY);
    }

    /** Returns the first bin above a frequency. */
    private int bin(double hz) {
        return Math.min(bins, (int) (hz / binHz) + 1);
    }
}

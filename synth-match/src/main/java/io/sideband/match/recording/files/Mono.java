package io.sideband.match.recording.files;

import java.util.Arrays;

/** One channel of sound, as a rule without an offset. Immutable. */
public final class Mono {
    static final double LOWEST_HZ = 1000;
    static final double HIGHEST_HZ = 768_000;

    /** Of full scale: −80 dB, above the dither of 16 bits. */
    private static final float SILENCE = 1e-4f;

    /** The dampings of the two halves of a Butterworth filter of the fourth order: 2 cos(π/8) and 2 cos(3π/8). */
    private static final double[] DAMPINGS = {1.8478, 0.7654};

    /** The resampling filter's zero crossings on each side, and its table's entries between two. */
    private static final int CROSSINGS = 12;

    private static final int ENTRIES = 1024;
    private static final float[] FILTER = filter();

    private final float[] samples;
    private final double rate;

    /** What was taken off every sample. */
    private final float offset;

    /** Takes samples at a rate in Hz. Those that are no numbers become 0. */
    public Mono(float[] raw, double rate) {
        this.rate = checkedRate(rate);
        samples = new float[raw.length];
        double sum = 0;
        for (int i = 0; i < raw.length; i++) {
            samples[i] = finite(raw[i]);
            sum += samples[i];
        }
        offset = (float) (sum / Math.max(1, raw.length));
        for (int i = 0; i < raw.length; i++) {
            samples[i] -= offset;
        }
    }

    private Mono(float[] samples, double rate, float offset) {
        this.samples = samples;
        this.rate = rate;
        this.offset = offset;
    }

    /** As the constructor, but leaves the offset in. */
    public static Mono withOffset(float[] raw, double rate) {
        Mono centred = new Mono(raw, rate);
        return centred.part(0, raw.length, -centred.offset);
    }

    /** The limit lies far above any real level, and far below where squares overflow. */
    static float finite(float sample) {
        return Math.abs(sample) < 1e10f ? sample : 0;
    }

    private static double checkedRate(double rate) {
        if (!(rate >= LOWEST_HZ && rate <= HIGHEST_HZ)) {
            throw new IllegalArgumentException("the sample rate must be from 1 to 768 kHz");
        }
        return rate;
    }

    public boolean isSilent() {
        return peak(0, samples.length) < SILENCE;
    }

    /** Returns the rate in Hz. */
    public double rate() {
        return rate;
    }

    public int length() {
        return samples.length;
    }

    /** Returns a copy. */
    public float[] samples() {
        return samples.clone();
    }

    /** Returns what there is between two samples, less an offset. */
    public Mono part(int from, int to, float less) {
        float[] part = Arrays.copyOfRange(samples, Math.max(0, from), Math.min(samples.length, to));
        for (int i = 0; i < part.length; i++) {
            part[i] -= less;
        }
        return new Mono(part, rate, 0);
    }

    public float mean() {
        return new Mono(samples, rate).offset;
    }

    /** Returns the level of rest, as the first sample suggests it: either the mean, or the zero of the raw samples. */
    public float offsetAtStart() {
        return Math.abs(samples[0] + offset) < Math.abs(samples[0]) ? -offset : 0;
    }

    /** Returns the greatest magnitude between two samples. There is silence before and after the sound. */
    public float peak(int from, int to) {
        float peak = 0;
        for (int i = Math.max(0, from); i < Math.min(samples.length, to); i++) {
            peak = Math.max(peak, Math.abs(samples[i]));
        }
        return peak;
    }

    /** Returns the mean square between two samples. There is silence before and after the sound. */
    public double power(int from, int to) {
        double sum = 0;
        for (int i = Math.max(0, from); i < Math.min(samples.length, to); i++) {
            sum += samples[i] * samples[i];
        }
        return sum / (to - from);
    }

    /** Returns the sound without what lies below a frequency. */
    public Mono highPassed(double hz) {
        float[] output = samples.clone();
        double gain = StrictMath.tan(Math.PI * Math.min(0.4, hz / rate));
        for (double damping : DAMPINGS) {
            // A state-variable filter, whose integrators begin at rest on the first sample.
            double band = 0;
            double low = output.length == 0 ? 0 : output[0];
            for (int i = 0; i < output.length; i++) {
                double high = (output[i] - (damping + gain) * band - low) / (1 + gain * (damping + gain));
                low += 2 * gain * (band + gain * high);
                band += 2 * gain * high;
                output[i] = (float) high;
            }
        }
        return new Mono(output, rate, 0);
    }

    /** Returns the samples at another rate, through a windowed sinc. */
    public float[] resampled(double newRate) {
        double band = Math.min(1, newRate / rate);
        double reach = CROSSINGS / band;
        float[] output = new float[(int) (samples.length * newRate / rate)];
        for (int n = 0; n < output.length; n++) {
            double centre = n * rate / newRate;
            int last = Math.min(samples.length - 1, (int) (centre + reach));
            float sum = 0;
            for (int i = Math.max(0, (int) Math.ceil(centre - reach)); i <= last; i++) {
                sum += samples[i] * FILTER[(int) (Math.abs(i - centre) * band * ENTRIES + 0.5)];
            }
            output[n] = (float) (sum * band);
        }
        return output;
    }

    private static float[] filter() {
        float[] filter = new float[CROSSINGS * ENTRIES + 1];
        filter[0] = 1;
        for (int i = 1; i < filter.length; i++) {
            double angle = Math.PI * i / ENTRIES;
            double blackman = 0.42 + 0.5 * Math.cos(angle / CROSSINGS) + 0.08 * Math.cos(2 * angle / CROSSINGS);
            filter[i] = (float) (blackman * Math.sin(angle) / angle);
        }
        return filter;
    }
}

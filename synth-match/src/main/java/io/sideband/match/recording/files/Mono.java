package io.sideband.match.recording.files;

import java.util.Arrays;

/** One channel of sound, as a rule without an offset. Immutable. */
public final class Mono {
    private static final double LOWEST_HZ = 1000;
    private static final double HIGHEST_HZ = 768_000;

    /** Of full scale: −80 dB, above the dither of 16 bits. */
    private static final float SILENCE = 1e-4f;

    /** Of the peak: the note has surely begun where it reaches −20 dB, and is traced back to −30 dB or the noise. */
    private static final float SURE = 0.1f;

    private static final float FAINT = 0.03f;

    /** Of the peak: −70 dB, to which a take is traced back. */
    private static final float FAINTEST = 3e-4f;

    /** Noise is looked for in the first half of this time before the note. Its peaks stay within this ratio. */
    private static final double LEAD_SECONDS = 2;

    private static final float STEADY = 1.3f;

    /** Longer than half a cycle of the lowest note. */
    private static final double QUIET_SECONDS = 0.02;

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
            // Far above any real level, and far below where squares overflow.
            samples[i] = Math.abs(raw[i]) < 1e10f ? raw[i] : 0;
            sum += samples[i];
        }
        offset = (float) (sum / Math.max(1, raw.length));
        for (int i = 0; i < raw.length; i++) {
            samples[i] -= offset;
        }
    }

    private Mono(Mono whole, int from, int to, float rest) {
        rate = whole.rate;
        offset = 0;
        samples = Arrays.copyOfRange(whole.samples, from, to);
        for (int i = 0; i < samples.length; i++) {
            samples[i] -= rest;
        }
    }

    /**
     * The first note, cut where its key was pressed.
     *
     * @param sound from there on
     * @param noise what was heard before, which may be nothing
     */
    public record Take(Mono sound, Mono noise) {}

    /** As the constructor, but leaves the offset in. */
    public static Mono withOffset(float[] raw, double rate) {
        Mono centred = new Mono(raw, rate);
        return new Mono(centred, 0, raw.length, -centred.offset);
    }

    static double checkedRate(double rate) {
        if (!(rate >= LOWEST_HZ && rate <= HIGHEST_HZ)) {
            throw new IllegalArgumentException("the sample rate must be from 1 to 768 kHz");
        }
        return rate;
    }

    public boolean isSilent() {
        return peak(0, samples.length) < SILENCE;
    }

    /** Returns at most so many seconds, without the silence or noise before the first note. */
    public Mono fromOnset(double seconds) {
        float peak = peak(0, samples.length);
        int onset = sureOnset();
        int quiet = (int) (QUIET_SECONDS * rate);
        float noise = onset < 2 * quiet ? 0 : peak(0, quiet);
        float faint = Math.max(FAINT * peak, 2 * noise);
        for (int at = onset - 1; at >= Math.max(0, onset - quiet); at--) {
            onset = Math.abs(samples[at]) > faint ? at : onset;
        }
        return new Mono(
                Arrays.copyOfRange(samples, onset, (int) Math.min(samples.length, onset + seconds * rate)), rate);
    }

    /**
     * Returns at most so many seconds from the very start of the first note, however slowly it swells. An offset that
     * belongs to the note, as FM can have one, is kept.
     */
    public Take take(double seconds) {
        int onset = sureOnset();
        int quiet = (int) (QUIET_SECONDS * rate);
        int from = Math.max(0, onset - (int) (LEAD_SECONDS * rate));
        Mono lead = new Mono(Arrays.copyOfRange(samples, from, from + (onset - from) / 2), rate);
        int half = lead.samples.length / 2;
        boolean isSteady = half >= quiet && lead.peak(half, 2 * half) <= STEADY * lead.peak(0, half);
        float rest = isSteady ? lead.offset : Math.abs(samples[0] + offset) < Math.abs(samples[0]) ? -offset : 0;
        float faint = Math.max(FAINTEST * peak(0, samples.length), isSteady ? STEADY * lead.peak(0, 2 * half) : 0);
        for (int at = onset - 1; at >= Math.max(0, onset - quiet); at--) {
            onset = Math.abs(samples[at] - rest) > faint ? at : onset;
        }
        Mono sound = new Mono(this, onset, (int) Math.min(samples.length, onset + seconds * rate), rest);
        return new Take(sound, isSteady ? lead : new Mono(new float[0], rate));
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

    private int sureOnset() {
        float sure = SURE * peak(0, samples.length);
        int onset = 0;
        while (onset < samples.length && Math.abs(samples[onset]) < sure) {
            onset++;
        }
        return onset;
    }

    private float peak(int from, int to) {
        float peak = 0;
        for (int i = from; i < to; i++) {
            peak = Math.max(peak, Math.abs(samples[i]));
        }
        return peak;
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

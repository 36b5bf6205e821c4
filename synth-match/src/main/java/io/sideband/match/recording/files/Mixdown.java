package io.sideband.match.recording.files;

import io.sideband.match.recording.spectrum.Spectrum;
import java.util.Arrays;

/**
 * Gathers the first {@link #MOST_SECONDS} of a file's channels into one. That is their mean, unless partials cancel in
 * it, as they do between spaced microphones. It is then one channel alone.
 */
final class Mixdown {
    static final int MOST_SECONDS = 40;
    private static final int MOST_CHANNELS = 64;

    /** Channels are compared by their loudest stretch of this length, which neither a click nor long hiss wins. */
    private static final double STRETCH_SECONDS = 0.25;

    /** In energy, 1 dB: a channel has to be so much louder than the first to be worth reading the file again. */
    private static final double LOUDER = 1.26;

    private static final int WINDOW = 4096;

    /** The sum may lack this share of one channel's spectrum. */
    private static final double MOST_CANCELLED = 0.01;

    private final int keptChannel;
    private double rate = Mono.LOWEST_HZ;
    private int channels = 1;
    private long length = Long.MAX_VALUE;
    private boolean isLossy;

    private final double[] energies = new double[MOST_CHANNELS];
    private final double[] greatestEnergies = new double[MOST_CHANNELS];
    private float[] sum = new float[1 << 16];
    private float[] kept = new float[sum.length];
    private int frames;
    private int channel;

    /** Takes the channel that stands for all if they cancel. */
    Mixdown(int keptChannel) {
        this.keptChannel = keptChannel;
    }

    /** Comes before the first sample. The rate is in Hz. */
    void begin(double rate, int channels) throws UnsupportedSound {
        if (!(rate > 0) || channels < 1) {
            throw new IllegalArgumentException("no rate, or no channels");
        }
        if (rate < Mono.LOWEST_HZ || rate > Mono.HIGHEST_HZ) {
            throw new UnsupportedSound(" at " + Math.round(rate) + " Hz (not 1 to 768 kHz)");
        }
        if (channels > MOST_CHANNELS) {
            throw new UnsupportedSound(" with " + channels + " channels (more than " + MOST_CHANNELS + ")");
        }
        this.rate = rate;
        this.channels = channels;
        endAt((long) (MOST_SECONDS * rate));
    }

    /** Drops the frames from one on, with which a codec fills up its last block. */
    void endAt(long frame) {
        length = Math.min(length, frame);
    }

    void setLossy() {
        isLossy = true;
    }

    /** Takes the next sample, of each channel in turn. Full scale is 1. */
    void add(float raw) {
        if (isFull()) {
            return;
        }
        if (frames == sum.length) {
            sum = Arrays.copyOf(sum, 2 * frames);
            kept = Arrays.copyOf(kept, 2 * frames);
        }
        float sample = Mono.finite(raw);
        sum[frames] += sample;
        kept[frames] = channel == keptChannel ? sample : kept[frames];
        energies[channel] += sample * sample;
        greatestEnergies[channel] = Math.max(greatestEnergies[channel], energies[channel]);
        if (++channel == channels) {
            channel = 0;
            if (++frames % (int) (STRETCH_SECONDS * rate) == 0) {
                Arrays.fill(energies, 0);
            }
        }
    }

    boolean isEmpty() {
        return frames == 0;
    }

    boolean isFull() {
        return frames >= length;
    }

    boolean isLossy() {
        return isLossy;
    }

    double seconds() {
        return frames / rate;
    }

    int loudestChannel() {
        int loudest = 0;
        for (int other = 1; other < channels; other++) {
            loudest = greatestEnergies[other] > greatestEnergies[loudest] ? other : loudest;
        }
        return greatestEnergies[loudest] > LOUDER * greatestEnergies[0] ? loudest : 0;
    }

    Mono mono() {
        if (channels == 1 || cancels()) {
            return new Mono(Arrays.copyOf(kept, frames), rate);
        }
        float[] mean = new float[frames];
        for (int i = 0; i < frames; i++) {
            mean[i] = sum[i] / channels;
        }
        return new Mono(mean, rate);
    }

    private boolean cancels() {
        Spectrum spectrum = new Spectrum(WINDOW);
        float[] ofSum = spectrum.meanAmplitudes(sum, frames);
        float[] ofKept = spectrum.meanAmplitudes(kept, frames);
        double lacking = 0;
        double all = 0;
        for (int bin = 0; bin < ofKept.length; bin++) {
            lacking += Math.max(0, ofKept[bin] - ofSum[bin]);
            all += ofKept[bin];
        }
        return lacking > MOST_CANCELLED * all;
    }
}

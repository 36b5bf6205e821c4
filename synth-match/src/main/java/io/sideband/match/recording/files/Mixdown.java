package io.sideband.match.recording.files;

import java.util.Arrays;

/** Gathers the first {@link #MOST_SECONDS} of a file's channels into one. */
final class Mixdown {
    static final int MOST_SECONDS = 40;
    private static final int MOST_CHANNELS = 64;

    private final double rate;
    private final int channels;
    private float[] sum = new float[1 << 16];
    private float[] first = new float[sum.length];
    private int frames;
    private int channel;

    Mixdown(double rate, int channels) {
        if (channels < 1 || channels > MOST_CHANNELS) {
            throw new IllegalArgumentException("there must be from 1 to " + MOST_CHANNELS + " channels");
        }
        this.rate = Mono.checkedRate(rate);
        this.channels = channels;
    }

    /** Takes the next sample, of each channel in turn. */
    void add(float sample) {
        if (frames == sum.length) {
            sum = Arrays.copyOf(sum, 2 * frames);
            first = Arrays.copyOf(first, 2 * frames);
        }
        first[frames] = channel == 0 ? sample : first[frames];
        sum[frames] += sample / channels;
        channel = (channel + 1) % channels;
        frames += channel == 0 ? 1 : 0;
    }

    boolean isFull() {
        return frames >= MOST_SECONDS * rate;
    }

    /** Returns the mean of the channels; or the first, if they are in opposite phase and all but cancel. */
    Mono mono() {
        boolean cancels = energy(sum) * 4 * channels * channels < energy(first);
        return new Mono(Arrays.copyOf(cancels ? first : sum, frames), rate);
    }

    private static double energy(float[] samples) {
        double energy = 0;
        for (float sample : samples) {
            energy += sample * sample;
        }
        return energy;
    }
}

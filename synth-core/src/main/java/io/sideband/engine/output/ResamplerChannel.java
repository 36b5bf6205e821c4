package io.sideband.engine.output;

import io.sideband.engine.filter.Filters;
import io.sideband.engine.kernel.Kernel;
import java.util.Arrays;

/** What the resampler holds of one side: the input of its first stage, and that of its second. */
final class ResamplerChannel {
    /** Two samples for each of the DX7's, from the first that the next frame reads. */
    final float[] doubled;

    private final float[][] taps;

    /** One for each place in the DX7's sample. Each begins with what the filter remembers. */
    private final float[][] streams;

    private final int remembered;
    private final float[] earlier;
    private final float[] later;
    private int filled;

    /** Begins with so many doubled samples of silence. */
    ResamplerChannel(ResamplingFilter filter, int mostSamples, int silence) {
        taps = filter.taps;
        remembered = filter.length - 1;
        earlier = new float[mostSamples + Filters.MOST_AT_ONCE];
        later = new float[earlier.length];
        streams = new float[taps.length][remembered + earlier.length];
        doubled = new float[silence + 2 * earlier.length];
        filled = silence;
    }

    /** Takes some of the DX7's samples through the first stage. */
    void append(Filters filters, long[] input, int offset, int samples) {
        split(input, offset, samples);
        Arrays.fill(earlier, 0, samples, 0);
        Arrays.fill(later, 0, samples, 0);
        for (int place = 0; place < streams.length; place++) {
            float[] stream = streams[place];
            filters.convolve(taps[place], stream, earlier, later, samples);
            System.arraycopy(stream, samples, stream, 0, remembered);
        }
        interleave(samples);
    }

    /** Drops the oldest doubled samples. */
    void drop(int count) {
        filled -= count;
        System.arraycopy(doubled, count, doubled, 0, filled);
    }

    /** Goes on from where another channel is. */
    void copy(ResamplerChannel other) {
        for (int place = 0; place < streams.length; place++) {
            System.arraycopy(other.streams[place], 0, streams[place], 0, remembered);
        }
        filled = other.filled;
        System.arraycopy(other.doubled, 0, doubled, 0, filled);
    }

    /** Returns the DX7's samples that can still affect a frame. */
    int memory() {
        return remembered + filled;
    }

    static void toFloats(long[] input, int from, float[] output, int offset, int count) {
        for (int i = 0; i < count; i++) {
            output[offset + i] = (float) input[from + i] * (float) Kernel.BUS_UNIT;
        }
    }

    private void split(long[] input, int offset, int samples) {
        if (streams.length == 1) {
            toFloats(input, offset, streams[0], remembered, samples);
            return;
        }
        for (int place = 0; place < streams.length; place++) {
            float[] stream = streams[place];
            for (int n = 0; n < samples; n++) {
                stream[remembered + n] = (float) input[offset + n * streams.length + place] * (float) Kernel.BUS_UNIT;
            }
        }
    }

    private void interleave(int samples) {
        for (int n = 0; n < samples; n++) {
            doubled[filled + 2 * n] = earlier[n];
            doubled[filled + 2 * n + 1] = later[n];
        }
        filled += 2 * samples;
    }
}

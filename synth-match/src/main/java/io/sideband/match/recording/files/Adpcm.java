package io.sideband.match.recording.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * WAV's two encodings of four bits. Each block opens with the state of every channel, and each code then gives a
 * sample's difference from a prediction, in steps that grow and shrink with the sound.
 */
abstract sealed class Adpcm {
    static final int BITS = 4;

    final int channels;
    private final int headerBytes;

    private Adpcm(int channels, int headerBytesOfChannel) {
        this.channels = channels;
        headerBytes = channels * headerBytesOfChannel;
    }

    /** Returns the samples of one channel in a block, whose position is at the first code. */
    abstract short[] decode(ByteBuffer block, int channel);

    void read(Chunk data, int blockBytes, Mixdown mix) throws IOException {
        if (blockBytes <= headerBytes) {
            throw new IllegalArgumentException("a block has no room for codes");
        }
        long length = Math.min(data.soundLength(), data.body().size());
        for (long at = 0; at + headerBytes <= length && !mix.isFull(); at += blockBytes) {
            ByteBuffer block = data.body().bytes(at, (int) Math.min(blockBytes, length - at));
            block.order(ByteOrder.LITTLE_ENDIAN).position(headerBytes);
            short[][] samples = new short[channels][];
            Arrays.setAll(samples, channel -> decode(block, channel));
            for (int frame = 0; frame < samples[0].length; frame++) {
                for (short[] channel : samples) {
                    mix.add(channel[frame] * 0x1p-15f);
                }
            }
        }
    }

    private static short clipped(long sample) {
        return (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, sample));
    }

    /** The Interactive Multimedia Association's. The channels take turns with four bytes, whose low halves come first. */
    static final class Ima extends Adpcm {
        private static final int[] STEPS = {
            7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73, 80, 88, 97,
            107, 118, 130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494, 544, 598, 658, 724,
            796, 876, 963, 1060, 1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499, 2749, 3024, 3327, 3660, 4026,
            4428, 4871, 5358, 5894, 6484, 7132, 7845, 8630, 9493, 10442, 11487, 12635, 13899, 15289, 16818, 18500,
            20350, 22385, 24623, 27086, 29794, 32767
        };

        Ima(int channels) {
            super(channels, 4);
        }

        @Override
        short[] decode(ByteBuffer block, int channel) {
            short[] samples = new short[1 + block.remaining() / (4 * channels) * 8];
            samples[0] = block.getShort(4 * channel);
            int index = block.get(4 * channel + 2);
            for (int i = 0; i < samples.length - 1; i++) {
                int code = block.getInt(block.position() + 4 * (i / 8 * channels + channel)) >> (BITS * (i % 8));
                int step = STEPS[index];
                // Each bit's share is rounded by itself.
                int change = step / 8 + (code & 1) * (step / 4) + (code >> 1 & 1) * (step / 2) + (code >> 2 & 1) * step;
                samples[i + 1] = clipped((long) samples[i] + ((code & 8) == 0 ? change : -change));
                index += (code & 4) == 0 ? -1 : 2 * (code & 3) + 2;
                index = Math.max(0, Math.min(STEPS.length - 1, index));
            }
            return samples;
        }
    }

    /** Microsoft's, which predicts from two samples. The channels take turns with each code, high halves first. */
    static final class Microsoft extends Adpcm {
        /** Where the format chunk lists the pairs of weights. They and the step's growth are in 256ths. */
        private static final int WEIGHTS_AT = 22;

        private static final int[] GROWTH_BY_MAGNITUDE = {230, 230, 230, 230, 307, 409, 512, 614, 768};
        private static final int LEAST_STEP = 16;

        private final ByteBuffer format;

        Microsoft(int channels, ByteBuffer format) {
            super(channels, 7);
            this.format = format;
        }

        @Override
        short[] decode(ByteBuffer block, int channel) {
            int weights = WEIGHTS_AT + 4 * (block.get(channel) & 0xFF);
            long step = block.getShort(channels + 2 * channel);
            short[] samples = new short[2 + 2 * block.remaining() / channels];
            samples[1] = block.getShort(3 * channels + 2 * channel);
            samples[0] = block.getShort(5 * channels + 2 * channel);
            for (int i = 2; i < samples.length; i++) {
                int half = (i - 2) * channels + channel;
                int code = (byte) (block.get(block.position() + half / 2) << (BITS * (half % 2))) >> BITS;
                int prediction =
                        samples[i - 1] * format.getShort(weights) + samples[i - 2] * format.getShort(weights + 2);
                samples[i] = clipped((prediction >> 8) + code * step);
                step = Math.max(LEAST_STEP, (step * GROWTH_BY_MAGNITUDE[Math.abs(code)]) >> 8);
            }
            return samples;
        }
    }
}

package io.sideband.match.recording.files;

import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;

/** Reads FLAC, as RFC 9639 defines it. A frame counts only if its CRC is right. */
final class Flac {
    /** In the file: the first block of metadata, and the rate in that block. */
    private static final int METADATA_AT = 4;

    private static final int RATE_AT = 18;

    /** A frame's first 15 bits. */
    private static final int SYNC = 0x7FFC;

    /** The ways of storing a pair as one channel and the difference. Lower numbers are channels that stand alone. */
    private static final int LEFT_SIDE = 8;

    private static final int SIDE_RIGHT = 9;
    private static final int MID_SIDE = 10;

    /** The kinds of subframe. To the last two, the order of the prediction is added. */
    private static final int CONSTANT = 0;

    private static final int VERBATIM = 1;
    private static final int FIXED = 8;
    private static final int LINEAR = 31;
    private static final long[][] FIXED_WEIGHTS = {{}, {1}, {2, -1}, {3, -3, 1}, {4, -6, 4, -1}};

    private final FlacBits in;
    private final int channels;
    private final int depth;

    private Flac(FlacBits in, int channels, int depth) {
        this.in = in;
        this.channels = channels;
        this.depth = depth;
    }

    static void read(Input file, Mixdown mix) throws IOException {
        FlacBits info = new FlacBits(file.from(RATE_AT).stream());
        int rate = info.field(20);
        int channels = info.field(3) + 1;
        int depth = info.field(5) + 1;
        long length = info.unsigned(36);
        mix.begin(rate, channels);
        // An encoder that wrote to a pipe gives no length.
        mix.endAt(length > 0 ? length : Long.MAX_VALUE);
        Flac flac = new Flac(new FlacBits(afterMetadata(file).stream()), channels, depth);
        while (!mix.isFull()) {
            if (!flac.findsFrame(length > 0)) {
                return;
            }
            long[][] frame = flac.frame();
            for (int i = 0; i < frame[0].length; i++) {
                for (long[] channel : frame) {
                    mix.add(Math.scalb((float) channel[i], 1 - depth));
                }
            }
        }
    }

    private static Input afterMetadata(Input file) throws IOException {
        Input rest = file.from(METADATA_AT);
        for (boolean isLast = false; !isLast; ) {
            if (rest.size() < Integer.BYTES) {
                throw new EOFException();
            }
            int header = rest.bytes(0, Integer.BYTES).getInt();
            isLast = header < 0;
            rest = rest.from(Integer.BYTES + (header & 0xFF_FFFF));
        }
        return rest;
    }

    /** Where no frame is due, the file may end, or go on with a tag. */
    private boolean findsFrame(boolean isDue) throws IOException {
        try {
            boolean isFound = in.field(15) == SYNC;
            check(isFound || !isDue);
            return isFound;
        } catch (EOFException end) {
            if (isDue) {
                throw end;
            }
            return false;
        }
    }

    /** Reads on from a frame's sync. The header's rate and depth repeat those of the stream. */
    private long[][] frame() throws IOException {
        in.field(1);
        int sizeCode = in.field(4);
        int rateCode = in.field(4);
        int layout = in.field(4);
        in.field(4);
        // The frame's number, whose leading ones count its bytes, as in UTF-8.
        int numberBytes = Integer.numberOfLeadingZeros(~in.field(8) << 24);
        check(numberBytes < 8
                && sizeCode > 0
                && layout <= MID_SIDE
                && channels == (layout < LEFT_SIDE ? layout + 1 : 2));
        in.unsigned(Byte.SIZE * Math.max(0, numberBytes - 1));
        int size =
                switch (sizeCode) {
                    case 1 -> 192;
                    case 2, 3, 4, 5 -> 144 << sizeCode;
                    case 6 -> in.field(8) + 1;
                    case 7 -> in.field(16) + 1;
                    default -> 1 << sizeCode;
                };
        in.field(rateCode == 12 ? 8 : rateCode > 12 ? 16 : 0);
        // The header's own CRC, which the frame's covers.
        in.field(8);
        long[][] samples = new long[channels][];
        for (int channel = 0; channel < channels; channel++) {
            boolean isSide = layout >= LEFT_SIDE && channel == (layout == SIDE_RIGHT ? 0 : 1);
            samples[channel] = subframe(size, isSide ? depth + 1 : depth);
        }
        check(in.endsWhole());
        if (layout >= LEFT_SIDE) {
            toLeftAndRight(samples[0], samples[1], layout);
        }
        return samples;
    }

    private static void toLeftAndRight(long[] first, long[] second, int layout) {
        for (int i = 0; i < first.length; i++) {
            long side = layout == SIDE_RIGHT ? first[i] : second[i];
            second[i] = layout == LEFT_SIDE ? first[i] - side : layout == MID_SIDE ? first[i] - (side >> 1) : second[i];
            first[i] = second[i] + side;
        }
    }

    private long[] subframe(int size, int fullBits) throws IOException {
        int kind = in.field(7);
        int unusedBits = in.field(1) == 0 ? 0 : in.unary() + 1;
        int bits = fullBits - unusedBits;
        int order = kind > LINEAR ? kind - LINEAR : kind - FIXED;
        check(bits > 0 && (kind <= VERBATIM || (order >= 0 && order <= (kind > LINEAR ? 32 : 4))));
        long[] samples = new long[size];
        if (kind == CONSTANT) {
            Arrays.fill(samples, in.signed(bits));
        } else if (kind == VERBATIM) {
            fill(samples, 0, size, bits);
        } else {
            fill(samples, 0, order, bits);
            if (kind > LINEAR) {
                int precision = in.field(4) + 1;
                int shift = in.field(5);
                long[] weights = new long[order];
                fill(weights, 0, order, precision);
                predict(samples, weights, shift);
            } else {
                predict(samples, FIXED_WEIGHTS[order], 0);
            }
        }
        Arrays.setAll(samples, i -> samples[i] << unusedBits);
        return samples;
    }

    private void predict(long[] samples, long[] weights, int shift) throws IOException {
        readResiduals(samples, weights.length);
        for (int i = weights.length; i < samples.length; i++) {
            long sum = 0;
            for (int back = 0; back < weights.length; back++) {
                sum += weights[back] * samples[i - 1 - back];
            }
            samples[i] += sum >> shift;
        }
    }

    /** They lie in partitions of equal size, each in a Rice code of its own or else in plain numbers. */
    private void readResiduals(long[] samples, int from) throws IOException {
        int parameterBits = 4 + in.field(2);
        int partitions = 1 << in.field(4);
        check(parameterBits <= 5 && samples.length % partitions == 0);
        for (int partition = 0, at = from; partition < partitions; partition++) {
            int end = samples.length / partitions * (partition + 1);
            int parameter = in.field(parameterBits);
            if (parameter == (1 << parameterBits) - 1) {
                fill(samples, at, end, in.field(5));
                at = end;
            }
            for (; at < end; at++) {
                long folded = (long) in.unary() << parameter | in.unsigned(parameter);
                samples[at] = folded >> 1 ^ -(folded & 1);
            }
        }
    }

    private void fill(long[] numbers, int from, int to, int bits) throws IOException {
        for (int i = from; i < to; i++) {
            numbers[i] = in.signed(bits);
        }
    }

    private static void check(boolean isRight) {
        if (!isRight) {
            throw new IllegalArgumentException("a frame is damaged");
        }
    }
}

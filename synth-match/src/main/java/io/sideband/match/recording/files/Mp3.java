package io.sideband.match.recording.files;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Decoder;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.JavaLayerException;
import javazoom.jl.decoder.SampleBuffer;

/**
 * Reads MP3 with JLayer, and takes off what the codec put before and after the sound. JLayer is given only an unbroken
 * run of frames, since it would look for more in a cover or in damage.
 */
final class Mp3 {
    /** More than {@link Mixdown#MOST_SECONDS} at the highest bit rate. */
    private static final int MOST_BYTES = 1 << 21;

    /** Holds the rest of a frame, and {@link #SURE_FRAMES} of the longest. */
    private static final int OPENING_BYTES = 1 << 13;

    /** So many frames in a row are no chance. */
    private static final int SURE_FRAMES = 3;

    /** In samples: the delay of every decoder, and that of LAME, which is assumed where a file gives none. */
    private static final int DECODER_DELAY = 529;

    private static final int USUAL_ENCODER_DELAY = 576;

    /** The lengths of the fields that a Xing header may have, one for each of its flags. The first counts the frames. */
    private static final int[] XING_FIELD_BYTES = {4, 4, 100, 4};

    /** Where LAME's tag, which follows them, has 12 bits each for the delay and the padding. */
    private static final int DELAY_AT = 21;

    private final Input input;
    private final ByteBuffer bytes;

    private Mp3(Input input, long length) throws IOException {
        this.input = input;
        bytes = input.bytes(0, (int) Math.min(length, MOST_BYTES));
    }

    /** Returns whether frames begin near a file's start, as in a recording of a stream, or after padding. */
    static boolean beginsSoon(Input file) throws IOException {
        return new Mp3(file, Math.min(file.size(), OPENING_BYTES)).firstFrame(0) > 0;
    }

    static void read(Input file, Mixdown mix) throws IOException {
        read(file, file.size(), mix);
    }

    static void read(Input input, long length, Mixdown mix) throws IOException {
        new Mp3(input, length).read(mix);
    }

    private void read(Mixdown mix) throws IOException {
        int start = firstFrame(0);
        if (start < 0) {
            if (frameAt(0).isValid() && frameAt(0).hasFreeBitRate()) {
                throw new UnsupportedSound(" with a free bit rate");
            }
            throw new IllegalArgumentException("no frames");
        }
        Mp3Frame first = frameAt(start);
        mix.begin(first.rate(), first.channels());
        mix.setLossy();
        int end = endOfRun(start, Integer.MAX_VALUE);
        int xing = start + first.headBytes();
        boolean hasXing = input.text(xing, 4).matches("Xing|Info");
        int delay = hasXing ? readXing(xing, first, mix) : USUAL_ENCODER_DELAY;
        // A frame with such a header, or with Fraunhofer's, holds no sound.
        boolean isHeader = hasXing || input.text(start + 36, 4).equals("VBRI");
        decode(isHeader ? start + first.bytes() : start, end, (delay + DECODER_DELAY) * first.channels(), mix);
        if (!mix.isFull() && firstFrame(end) >= 0) {
            throw new IllegalArgumentException("the frames break off, and go on");
        }
        if (!mix.isFull() && frameAt(end).continues(first)) {
            throw new EOFException();
        }
    }

    /** Ends the mix before the padding, and returns the encoder's delay. */
    private int readXing(int xing, Mp3Frame frame, Mixdown mix) throws IOException {
        int flags = bytes.getInt(xing + 4);
        int tag = xing + 8;
        for (int field = 0; field < XING_FIELD_BYTES.length; field++) {
            tag += (flags >> field & 1) * XING_FIELD_BYTES[field];
        }
        if (!input.text(tag, 4).matches("LAME|Lav[cf]")) {
            return USUAL_ENCODER_DELAY;
        }
        int delay = bytes.getInt(tag + DELAY_AT) >>> 20;
        int padding = bytes.getInt(tag + DELAY_AT) >> 8 & 0xFFF;
        long length = (flags & 1) * (long) bytes.getInt(xing + 8) * frame.samples() - delay - padding;
        mix.endAt(length > 0 ? length : Long.MAX_VALUE);
        return delay;
    }

    private void decode(int from, int to, int skippedSamples, Mixdown mix) {
        Bitstream frames =
                new Bitstream(new ByteArrayInputStream(bytes.array(), bytes.arrayOffset() + from, to - from));
        Decoder decoder = new Decoder();
        try {
            int count = 0;
            for (Header header = frames.readFrame(); header != null && !mix.isFull(); header = frames.readFrame()) {
                SampleBuffer decoded = (SampleBuffer) decoder.decodeFrame(header, frames);
                for (int i = 0; i < decoded.getBufferLength(); i++) {
                    if (count++ >= skippedSamples) {
                        mix.add(decoded.getBuffer()[i] * 0x1p-15f);
                    }
                }
                frames.closeFrame();
            }
        } catch (JavaLayerException damage) {
            throw new IllegalArgumentException(damage);
        }
    }

    /** Returns where the next run of frames begins, or −1. */
    private int firstFrame(int from) {
        for (int at = from; at < bytes.limit(); at++) {
            int end = endOfRun(at, SURE_FRAMES);
            if (end > endOfRun(at, SURE_FRAMES - 1) || (at == 0 && end == bytes.limit())) {
                return at;
            }
        }
        return -1;
    }

    /** Returns the end of up to so many whole frames that follow each other. */
    private int endOfRun(int start, int mostFrames) {
        int end = start;
        for (int count = 0; count < mostFrames; count++) {
            Mp3Frame frame = frameAt(end);
            if (!frame.continues(frameAt(start)) || end + frame.bytes() > bytes.limit()) {
                break;
            }
            end += frame.bytes();
        }
        return end;
    }

    private Mp3Frame frameAt(int at) {
        return new Mp3Frame(at + Integer.BYTES <= bytes.limit() ? bytes.getInt(at) : 0);
    }
}

package io.sideband.app.files;

import io.sideband.engine.output.Dither;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;

/** Streams stereo sound to a WAV file. After each {@link #flush} the file is whole and valid. */
public final class WavWriter {
    private static final int CHANNELS = 2;
    private static final int INTEGER_HEADER_BYTES = 44;

    /** A float file also has an empty format extension and a "fact" chunk. */
    private static final int FLOAT_HEADER_BYTES = 58;

    private static final long MOST_BYTES = 0xFFFF_FFFFL;
    private static final int BUFFER_FRAMES = 1 << 14;

    private final FileChannel file;
    private final int sampleRate;
    private final SampleFormat format;
    private final ByteBuffer buffer;
    private final float[] interleaved = new float[CHANNELS * BUFFER_FRAMES];
    private final Dither dither = new Dither();
    private long framesOnDisk;

    public WavWriter(FileChannel file, int sampleRate, SampleFormat format) throws IOException {
        this.file = file;
        this.sampleRate = sampleRate;
        this.format = format;
        buffer = ByteBuffer.allocateDirect(BUFFER_FRAMES * frameBytes(format)).order(ByteOrder.LITTLE_ENDIAN);
        writeHeader();
    }

    /** Returns the most frames that fit WAV's 4 GiB. */
    public static long mostFrames(SampleFormat format) {
        return (MOST_BYTES - FLOAT_HEADER_BYTES) / frameBytes(format);
    }

    /** Appends frames. For an integer format they must have been limited to ±1. */
    public void write(float[] left, float[] right, int offset, int frames) throws IOException {
        int done = 0;
        while (done < frames) {
            int count = Math.min(frames - done, buffer.remaining() / frameBytes(format));
            encode(left, right, offset + done, offset + done + count);
            done += count;
            if (!buffer.hasRemaining()) {
                writeBuffer();
            }
        }
    }

    /** Writes what is buffered, and then the header that counts it. */
    public void flush() throws IOException {
        writeBuffer();
        writeHeader();
    }

    private void encode(float[] left, float[] right, int from, int to) {
        switch (format) {
            case S16 -> {
                for (int i = from; i < to; i++) {
                    buffer.putShort(dither.toShort(left[i])).putShort(dither.toShort(right[i]));
                }
            }
            case S24 -> {
                for (int i = from; i < to; i++) {
                    put24(left[i]);
                    put24(right[i]);
                }
            }
            case F32 -> putFloats(left, right, from, to);
        }
    }

    /** One copy of many floats is quicker than the buffer's checks on each. */
    private void putFloats(float[] left, float[] right, int from, int to) {
        for (int i = from; i < to; i++) {
            interleaved[CHANNELS * (i - from)] = left[i];
            interleaved[CHANNELS * (i - from) + 1] = right[i];
        }
        buffer.asFloatBuffer().put(interleaved, 0, CHANNELS * (to - from));
        buffer.position(buffer.position() + (to - from) * frameBytes(format));
    }

    private void put24(float sample) {
        int value = Math.max(-0x7F_FFFF, Math.min(0x7F_FFFF, (int) Math.rint(sample * 0x80_0000)));
        buffer.putShort((short) value).put((byte) (value >> 16));
    }

    private void writeBuffer() throws IOException {
        long frames = framesOnDisk + buffer.flip().remaining() / frameBytes(format);
        try {
            if (frames > mostFrames(format)) {
                throw new IOException("a WAV file cannot pass 4 GiB");
            }
            writeAt(headerBytes() + framesOnDisk * frameBytes(format), buffer);
            framesOnDisk = frames;
        } finally {
            // After a failure, a flush can still count what reached the disk before it.
            buffer.clear();
        }
    }

    private void writeHeader() throws IOException {
        long dataBytes = framesOnDisk * frameBytes(format);
        ByteBuffer header = ByteBuffer.allocate(headerBytes()).order(ByteOrder.LITTLE_ENDIAN);
        header.put(tag("RIFF")).putInt((int) (headerBytes() - 8 + dataBytes)).put(tag("WAVEfmt "));
        header.putInt(format.isInteger() ? 16 : 18).putShort((short) (format.isInteger() ? 1 : 3));
        header.putShort((short) CHANNELS).putInt(sampleRate).putInt(sampleRate * frameBytes(format));
        header.putShort((short) frameBytes(format)).putShort((short) (8 * format.bytes));
        if (!format.isInteger()) {
            header.putShort((short) 0).put(tag("fact")).putInt(4).putInt((int) framesOnDisk);
        }
        writeAt(0, header.put(tag("data")).putInt((int) dataBytes).flip());
    }

    private void writeAt(long position, ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            file.write(bytes, position + bytes.position());
        }
    }

    private int headerBytes() {
        return format.isInteger() ? INTEGER_HEADER_BYTES : FLOAT_HEADER_BYTES;
    }

    private static int frameBytes(SampleFormat format) {
        return CHANNELS * format.bytes;
    }

    private static byte[] tag(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}

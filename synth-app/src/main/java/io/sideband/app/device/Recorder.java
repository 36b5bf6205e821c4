package io.sideband.app.device;

import io.sideband.app.files.SampleFormat;
import io.sideband.app.files.WavWriter;
import io.sideband.live.session.LiveSession;
import io.sideband.live.session.Tap;
import io.sideband.live.threads.Threads;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * Writes what the instrument plays to a WAV file, on a thread of its own. The file is written in place, and is valid
 * after each tenth of a second, so that a crash leaves the take and not a draft.
 */
final class Recorder {
    private static final long PAUSE_NANOS = 100_000_000;
    private static final int CHUNK_FRAMES = 4096;

    /** Where a WAV file says how many bytes follow that number. */
    private static final int SIZE_OFFSET = 4;

    private final Path path;
    private final FileChannel file;
    private final LiveSession session;
    private final Consumer<String> notices;
    private final double sampleRate;
    private final WavWriter wav;
    private final float[] left = new float[CHUNK_FRAMES];
    private final float[] right = new float[CHUNK_FRAMES];
    private final Thread thread;
    private long frame;
    private volatile boolean isStopping;
    private volatile boolean hasFailed;

    /** Starts to record into an empty file, which it will close. */
    Recorder(Path path, FileChannel file, LiveSession session, Consumer<String> notices) throws IOException {
        this.path = path;
        this.file = file;
        this.session = session;
        this.notices = notices;
        sampleRate = session.options().sampleRate();
        try {
            wav = new WavWriter(file, (int) sampleRate, SampleFormat.S16);
        } catch (IOException full) {
            file.close();
            throw new IOException(path + ": " + full.getMessage() + "; free some space, or record elsewhere", full);
        }
        frame = session.tap().frames();
        thread = Threads.start("recorder", this::run);
    }

    /** Creates or empties a file to record into. */
    static FileChannel create(Path path) throws IOException {
        Path folder = path.toAbsolutePath().getParent();
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new IOException(path + ": is not an ordinary file; name a WAV file to record into");
        }
        if (folder == null || !Files.isDirectory(folder)) {
            throw new IOException(path + ": its folder does not exist; create that first");
        }
        return FileChannel.open(
                path,
                StandardOpenOption.CREATE,
                StandardOpenOption.TRUNCATE_EXISTING,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE);
    }

    boolean isRunning() {
        return !isStopping && !hasFailed;
    }

    boolean hasFailed() {
        return hasFailed;
    }

    /** Writes the rest, and closes the file. */
    void stop() {
        isStopping = true;
        Threads.await(thread);
    }

    private void run() {
        try (file) {
            try {
                boolean isLast = false;
                while (!isLast) {
                    LockSupport.parkNanos(PAUSE_NANOS);
                    isLast = isStopping;
                    copy();
                }
            } catch (IOException failure) {
                notices.accept(path + ": " + failure.getMessage() + "; the recording stopped, and is whole up to here");
                hasFailed = true;
                wav.flush();
                cutToStatedSize();
            }
        } catch (IOException unmendable) {
            hasFailed = true;
            notices.accept(path + ": " + unmendable.getMessage() + "; check the end of the recording");
        }
    }

    private void copy() throws IOException {
        Tap tap = session.tap();
        long end = tap.frames();
        if (session.options().sampleRate() != sampleRate) {
            throw new IOException("the output's sample rate changed");
        }
        while (frame < end) {
            int count = (int) Math.min(CHUNK_FRAMES, end - frame);
            if (tap.read(frame, left, right, count)) {
                wav.write(left, right, 0, count);
                frame += count;
            } else {
                notices.accept(path + ": the sound came faster than it could be written, and some seconds are missing;"
                        + " the recording goes on");
                frame = tap.frames();
            }
        }
        wav.flush();
    }

    /** A write that fills the disk leaves a piece behind, which the header does not count. */
    private void cutToStatedSize() throws IOException {
        ByteBuffer size = ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        file.read(size, SIZE_OFFSET);
        file.truncate(SIZE_OFFSET + Integer.BYTES + Integer.toUnsignedLong(size.getInt(0)));
    }
}

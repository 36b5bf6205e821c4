package io.sideband.bench;

import com.sun.management.ThreadMXBean;
import io.sideband.live.output.AudioOutput;
import io.sideband.live.output.AudioStream;
import io.sideband.live.output.SoundSource;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.HdrHistogram.Histogram;

/** Sits between a real output and its source, and times the callback. Times are in nanoseconds. */
final class Stopwatch implements AudioOutput {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final long LONGEST_NANOS = TimeUnit.MINUTES.toNanos(1);
    private static final int WARMING_CALLS = 100_000;
    private static final long NO_PROBE = Long.MIN_VALUE;

    /** Silence before a probe, in frames, which tells it from the tail of the last one. */
    private static final int QUIET_FRAMES = 256;

    /** How long each block took to render, by the clock and in processor time. */
    final Histogram rendering = histogram();

    final Histogram working = histogram();

    /** How long after it was due each block was handed over. */
    final Histogram lateness = histogram();

    /** From sending a probe to the hand-over of its block, plus its place within that block. */
    final Histogram latency = histogram();

    private final AtomicLong allocated = new AtomicLong();
    private final Histogram spare = histogram();
    private final AudioOutput output;
    private volatile double sampleRate = 1;
    private volatile boolean isTiming;
    private volatile long probeNanos = NO_PROBE;

    private int quietFrames;

    Stopwatch(AudioOutput output) {
        this.output = output;
        // When the JIT first takes up a class, it interns its strings on the calling thread. Let that be this one.
        for (int i = 0; i < WARMING_CALLS; i++) {
            record(spare, THREADS.getCurrentThreadCpuTime() % nanosOf(1));
        }
    }

    void setTiming(boolean on) {
        isTiming = on;
    }

    void probeSent(long nanos) {
        probeNanos = nanos;
    }

    /** Returns all that the audio threads have allocated while they were timed, in bytes. */
    long allocated() {
        return allocated.get();
    }

    @Override
    public String name() {
        return output.name();
    }

    @Override
    public AudioStream open(double wishedRate, int bufferFrames) throws IOException {
        AudioStream stream = output.open(wishedRate, bufferFrames);
        sampleRate = stream.sampleRate();
        return new Stream(stream);
    }

    private void listen(float[] right, int frames, long now) {
        for (int frame = 0; frame < frames; frame++) {
            if (right[frame] != 0 && quietFrames >= QUIET_FRAMES && probeNanos != NO_PROBE) {
                record(latency, now + nanosOf(frame) - probeNanos);
            }
            quietFrames = right[frame] == 0 ? quietFrames + 1 : 0;
        }
    }

    private void record(Histogram histogram, long nanos) {
        // Always recorded somewhere, so that nothing is used for the first time while timing.
        (isTiming ? histogram : spare).recordValue(Math.max(0, Math.min(LONGEST_NANOS, nanos)));
    }

    private long nanosOf(int frames) {
        return (long) (frames * 1e9 / sampleRate);
    }

    private static Histogram histogram() {
        return new Histogram(LONGEST_NANOS, 3);
    }

    private final class Stream implements AudioStream {
        private final AudioStream loop;

        /** What the thread had allocated by the last block, so that all between two blocks counts too; or -1. */
        private long bytesBefore = -1;

        Stream(AudioStream loop) {
            this.loop = loop;
        }

        @Override
        public double sampleRate() {
            return sampleRate;
        }

        @Override
        public int latencyFrames() {
            return loop.latencyFrames();
        }

        @Override
        public void start(SoundSource source) throws IOException {
            loop.start((left, right, frames, startNanos) -> {
                long worked = THREADS.getCurrentThreadCpuTime();
                long began = System.nanoTime();
                source.render(left, right, frames, startNanos);
                long now = System.nanoTime();
                record(rendering, now - began);
                record(lateness, now - startNanos - nanosOf(frames));
                listen(right, frames, now);
                record(working, THREADS.getCurrentThreadCpuTime() - worked);
                long bytes = THREADS.getCurrentThreadAllocatedBytes();
                allocated.addAndGet(isTiming && bytesBefore >= 0 ? bytes - bytesBefore : 0);
                bytesBefore = bytes;
            });
        }

        @Override
        public boolean resize(int frames) {
            return loop.resize(frames);
        }

        @Override
        public long dropouts() {
            return loop.dropouts();
        }

        @Override
        public boolean isLost() {
            return loop.isLost();
        }

        @Override
        public void close() {
            loop.close();
        }
    }
}

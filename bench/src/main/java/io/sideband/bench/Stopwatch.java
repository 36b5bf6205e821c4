package io.sideband.bench;

import com.sun.management.ThreadMXBean;
import io.sideband.live.output.AudioOutput;
import io.sideband.live.output.AudioStream;
import io.sideband.live.output.Device;
import io.sideband.live.output.PacedStream;
import io.sideband.live.output.SoundSource;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import org.HdrHistogram.Histogram;

/** Sits on both sides of the real audio loop, at its source and at its device, and times it. Times are in nanoseconds. */
final class Stopwatch implements AudioOutput, Device {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final long LONGEST_NANOS = TimeUnit.MINUTES.toNanos(1);
    private static final int WARMING_CALLS = 100_000;
    private static final long NO_PROBE = Long.MIN_VALUE;

    /** Silence before a probe, in frames, which tells it from the tail of the last one. */
    private static final int QUIET_FRAMES = 256;

    /** How long each block took to render, by the clock and in processor time. */
    final Histogram rendering = histogram();

    final Histogram working = histogram();

    /** How long after it was due each block reached the device. */
    final Histogram lateness = histogram();

    /** From sending a probe to the hand-over of its block, plus its place within that block. */
    final Histogram latency = histogram();

    private final Histogram spare = histogram();
    private final Device device;
    private final double sampleRate;
    private final PacedStream loop;
    private volatile boolean isTiming;
    private volatile long probeNanos = NO_PROBE;
    private volatile long audioThread;
    private long dueNanos;
    private int quietFrames;

    Stopwatch(Device device, double sampleRate) {
        this.device = device;
        this.sampleRate = sampleRate;
        loop = new PacedStream(this, sampleRate);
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

    /** Returns all that the audio thread has allocated so far, in bytes. */
    long allocated() {
        return THREADS.getThreadAllocatedBytes(audioThread);
    }

    @Override
    public String name() {
        return "stopwatch";
    }

    @Override
    public AudioStream open(double wishedRate, int bufferFrames) {
        return new Stream();
    }

    @Override
    public int bufferFrames() {
        return device.bufferFrames();
    }

    @Override
    public int room() {
        return device.room();
    }

    @Override
    public boolean write(float[] left, float[] right, int frames) {
        boolean isThere = device.write(left, right, frames);
        long now = System.nanoTime();
        record(lateness, now - dueNanos);
        for (int frame = 0; frame < frames; frame++) {
            if (right[frame] != 0 && quietFrames >= QUIET_FRAMES && probeNanos != NO_PROBE) {
                record(latency, now + nanosOf(frame) - probeNanos);
            }
            quietFrames = right[frame] == 0 ? quietFrames + 1 : 0;
        }
        return isThere;
    }

    @Override
    public void close() {
        device.close();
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
        @Override
        public double sampleRate() {
            return sampleRate;
        }

        @Override
        public int latencyFrames() {
            return loop.latencyFrames();
        }

        @Override
        @SuppressWarnings("deprecation") // Java 17 has no threadId().
        public void start(SoundSource source) {
            loop.start((left, right, frames, startNanos) -> {
                audioThread = Thread.currentThread().getId();
                dueNanos = startNanos + nanosOf(frames);
                long worked = THREADS.getCurrentThreadCpuTime();
                long began = System.nanoTime();
                source.render(left, right, frames, startNanos);
                record(rendering, System.nanoTime() - began);
                record(working, THREADS.getCurrentThreadCpuTime() - worked);
            });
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

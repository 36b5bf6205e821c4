package io.sideband.bench;

import io.sideband.live.output.AudioOutput;
import io.sideband.live.output.AudioStream;
import io.sideband.live.output.SoundSource;
import io.sideband.live.threads.Threads;
import java.util.concurrent.atomic.AtomicLong;

/** A thread that wakes once a block and has no device, to show what the machine itself adds. A whole block late is a dropout. */
final class EmptyLoop implements AudioOutput, AudioStream {
    private final AtomicLong dropouts = new AtomicLong();
    private double sampleRate;
    private int frames;
    private volatile boolean isClosed;

    @Override
    public String name() {
        return "empty loop";
    }

    @Override
    public AudioStream open(double rate, int bufferFrames) {
        sampleRate = rate;
        frames = bufferFrames;
        return this;
    }

    @Override
    public double sampleRate() {
        return sampleRate;
    }

    @Override
    public int latencyFrames() {
        return frames;
    }

    @Override
    public void start(SoundSource source) {
        float[] silence = new float[frames];
        long blockNanos = (long) (frames * 1e9 / sampleRate);
        Threads.start("empty-loop", () -> {
            for (long due = System.nanoTime(); !isClosed; due += blockNanos) {
                Threads.sleepUntil(due);
                source.render(silence, silence, frames, due - blockNanos);
                if (System.nanoTime() - due > blockNanos) {
                    dropouts.incrementAndGet();
                    due = System.nanoTime();
                }
            }
        });
    }

    @Override
    public long dropouts() {
        return dropouts.get();
    }

    @Override
    public boolean isLost() {
        return false;
    }

    @Override
    public void close() {
        isClosed = true;
    }
}

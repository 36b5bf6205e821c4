package io.sideband.live.output;

import io.sideband.live.threads.RealTime;
import io.sideband.live.threads.Threads;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The audio thread for a {@link Device}: it renders small blocks at an even pace, and hands each over at once. */
public final class PacedStream implements AudioStream {
    /** The length of a block in frames, unless the buffer is too small for four of them. */
    public static final int LONGEST_BLOCK = 128;

    private static final int SHORTEST_BLOCK = 32;
    private static final long SHORTEST_NAP_NANOS = 100_000;
    private static final long LONGEST_NAP_NANOS = 20_000_000;

    private final Device device;
    private final double sampleRate;
    private final int bufferFrames;
    private final int blockFrames;
    private volatile @Nullable Pacer pacer;
    private volatile @Nullable Thread thread;
    private volatile boolean isClosed;
    private volatile boolean isLost;

    public PacedStream(Device device, double sampleRate) {
        this.device = device;
        this.sampleRate = sampleRate;
        bufferFrames = device.bufferFrames();
        blockFrames = Math.max(SHORTEST_BLOCK, Math.min(LONGEST_BLOCK, bufferFrames / 4));
    }

    @Override
    public double sampleRate() {
        return sampleRate;
    }

    @Override
    public int latencyFrames() {
        return blockFrames + bufferFrames;
    }

    @Override
    public void start(SoundSource source) {
        thread = Threads.startUrgent("audio", RealTime.AUDIO_PRIORITY, () -> {
            try {
                play(source);
            } finally {
                isLost = true;
            }
        });
    }

    @Override
    public long dropouts() {
        Pacer running = pacer;
        return running == null ? 0 : running.dropouts();
    }

    @Override
    public boolean isLost() {
        return isLost;
    }

    @Override
    public void close() {
        isClosed = true;
        Threads.await(thread);
        device.close();
    }

    private void play(SoundSource source) {
        float[] left = new float[blockFrames];
        float[] right = new float[blockFrames];
        long blockNanos = (long) (blockFrames * 1e9 / sampleRate);
        Pacer clock = new Pacer(blockNanos, (long) (bufferFrames * 1e9 / sampleRate), System.nanoTime());
        pacer = clock;
        while (!isClosed) {
            Threads.sleepUntil(clock.due());
            source.render(left, right, blockFrames, clock.due() - blockNanos);
            boolean waited = awaitRoom();
            if (isClosed || !device.write(left, right, blockFrames)) {
                return;
            }
            clock.handedOver(System.nanoTime(), waited);
        }
    }

    /** Java's own wait for room is coarse, takes a monitor, and on a lost device may never end. */
    private boolean awaitRoom() {
        long start = System.nanoTime();
        boolean waited = false;
        while (!isClosed && device.room() < blockFrames) {
            waited = true;
            long nap = (System.nanoTime() - start) / 8;
            LockSupport.parkNanos(Math.max(SHORTEST_NAP_NANOS, Math.min(LONGEST_NAP_NANOS, nap)));
        }
        return waited;
    }
}

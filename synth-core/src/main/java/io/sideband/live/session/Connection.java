package io.sideband.live.session;

import io.sideband.live.output.AudioStream;
import io.sideband.live.output.SoundSource;
import io.sideband.live.threads.Threads;
import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;

/** Lends the renderer to one stream. It can be taken back even while that stream's thread hangs in its driver. */
final class Connection implements SoundSource {
    /** A sound server that was idle can take two seconds to start playing. */
    private static final long STALL_NANOS = 3_000_000_000L;

    private static final long NAP_NANOS = 100_000;

    private enum State {
        IDLE,
        RENDERING,
        CUT
    }

    final AudioStream stream;
    private final SoundSource renderer;
    private final AtomicReference<State> state = new AtomicReference<>(State.IDLE);
    private volatile long lastCallNanos = System.nanoTime();

    Connection(AudioStream stream, SoundSource renderer) {
        this.stream = stream;
        this.renderer = renderer;
    }

    void start() throws IOException {
        stream.start(this);
    }

    @Override
    public void render(float[] left, float[] right, int frames, long startNanos) {
        render(left, right, frames, startNanos, /* isOffline= */ false);
    }

    @Override
    public void renderOffline(float[] left, float[] right, int frames, long startNanos) {
        render(left, right, frames, startNanos, /* isOffline= */ true);
    }

    private void render(float[] left, float[] right, int frames, long startNanos, boolean isOffline) {
        lastCallNanos = System.nanoTime();
        if (state.compareAndSet(State.IDLE, State.RENDERING)) {
            try {
                if (isOffline) {
                    renderer.renderOffline(left, right, frames, startNanos);
                } else {
                    renderer.render(left, right, frames, startNanos);
                }
            } finally {
                state.set(State.IDLE);
            }
        } else {
            Arrays.fill(left, 0, frames, 0);
            Arrays.fill(right, 0, frames, 0);
        }
    }

    boolean isLost() {
        return stream.isLost() || System.nanoTime() - lastCallNanos > STALL_NANOS;
    }

    /** Takes the renderer back, and closes the stream on a thread that may hang for ever. Returns that thread. */
    Thread cut() {
        while (state.compareAndExchange(State.IDLE, State.CUT) == State.RENDERING) {
            LockSupport.parkNanos(NAP_NANOS);
        }
        return Threads.start("closing", stream::close);
    }
}

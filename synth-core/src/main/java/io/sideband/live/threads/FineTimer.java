package io.sideband.live.threads;

import org.jspecify.annotations.Nullable;

/**
 * Has Windows wake threads to the millisecond, until it is closed. Its timer otherwise ticks every 15.6 ms, which is longer
 * than a small buffer. Parking a thread does not ask for the finer one, but HotSpot does while any thread sleeps for a
 * time that is no multiple of 10 ms.
 */
public final class FineTimer implements AutoCloseable {
    private final @Nullable Thread sleeper;

    public FineTimer() {
        this(System.getProperty("os.name"));
    }

    FineTimer(String system) {
        sleeper = system.startsWith("Windows") ? Threads.start("timer", FineTimer::sleep) : null;
    }

    @Override
    public void close() {
        if (sleeper != null) {
            sleeper.interrupt();
        }
    }

    private static void sleep() {
        try {
            while (true) {
                Thread.sleep(Integer.MAX_VALUE);
            }
        } catch (InterruptedException closed) {
            // The timer goes back to its coarse tick.
        }
    }
}

package io.sideband.app;

import static org.assertj.core.api.Assertions.fail;

import io.sideband.live.threads.Threads;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** Waits for what other threads and processes do, long enough for a loaded machine. */
public final class Waiting {
    private Waiting() {}

    public static void await(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(90);
        while (!condition.call()) {
            if (System.nanoTime() - deadline > 0) {
                fail("waited in vain for " + what);
            }
            Threads.sleepUntil(System.nanoTime() + 10_000_000);
        }
    }
}

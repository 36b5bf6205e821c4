package io.sideband.app.cli;

import io.sideband.live.threads.Threads;
import java.lang.management.ManagementFactory;

/**
 * Keeps the heap near what is alive in it. ZGC waits for a tenth of the heap's limit before it collects at all, and its
 * own soft limit is fixed, so that a large library would keep it collecting without pause.
 */
final class HeapTrimmer {
    private static final long LOOK_NANOS = 100_000_000;
    private static final long LEAST_GARBAGE_BYTES = 16 << 20;

    /** As ZGC counts it, with a page of 32 MB that is mostly untouched. */
    private static final long ALIVE_AT_FIRST_BYTES = 52 << 20;

    private HeapTrimmer() {}

    static void start() {
        Threads.start("heap", HeapTrimmer::run);
    }

    private static void run() {
        long alive = ALIVE_AT_FIRST_BYTES;
        while (true) {
            Threads.sleepUntil(System.nanoTime() + LOOK_NANOS);
            if (bytesInUse() > alive + Math.max(LEAST_GARBAGE_BYTES, alive / 4)) {
                if (!collectsWithoutPause()) {
                    return;
                }
                System.gc();
                // What is in use includes the garbage made meanwhile, so a rise is believed only step by step.
                alive = Math.min(alive + alive / 8, bytesInUse());
            }
        }
    }

    private static boolean collectsWithoutPause() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .anyMatch(collector -> collector.getName().startsWith("ZGC"));
    }

    private static long bytesInUse() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}

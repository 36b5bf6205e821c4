package io.sideband.app.cli;

import io.sideband.live.threads.Threads;
import java.lang.management.ManagementFactory;

/**
 * Keeps the heap near what is alive in it. ZGC waits for a tenth of the heap's limit before it collects at all, and its
 * own soft limit is fixed, so that a large library would keep it collecting without pause.
 */
final class HeapTrimmer {
    private static final long LOOK_NANOS = 200_000_000;
    private static final long LEAST_GARBAGE_BYTES = 24 << 20;

    private HeapTrimmer() {}

    static void start() {
        Threads.start("heap", HeapTrimmer::run);
    }

    private static void run() {
        long alive = 0;
        while (true) {
            Threads.sleepUntil(System.nanoTime() + LOOK_NANOS);
            if (bytesInUse() > alive + Math.max(LEAST_GARBAGE_BYTES, alive / 2)) {
                if (!collectsWithoutPause()) {
                    return;
                }
                System.gc();
                alive = bytesInUse();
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

package io.sideband.match.library.index;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;

/** Starts threads that give way to others, as do the threads that they start. */
public final class LowPriority {
    /** Not the lowest: the collector's pauses, and so the audio thread, wait for every thread to get its turn. */
    private static final String NICENESS = "8";

    private LowPriority() {}

    @SuppressWarnings("ThreadPriorityCheck")
    public static void start(Runnable work) {
        Thread thread = new Thread(
                () -> {
                    renice();
                    work.run();
                },
                "sideband-index");
        thread.setDaemon(true);
        thread.setPriority(Thread.MIN_PRIORITY);
        thread.start();
    }

    /** Java's priorities do nothing on Linux. */
    private static void renice() {
        try {
            String id = String.valueOf(Path.of("/proc/thread-self").toRealPath().getFileName());
            new ProcessBuilder("renice", "-n", NICENESS, "-p", id)
                    .redirectErrorStream(true)
                    .redirectOutput(Redirect.DISCARD)
                    .start()
                    .waitFor();
        } catch (IOException otherSystem) {
            // Java's own priority has to do.
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}

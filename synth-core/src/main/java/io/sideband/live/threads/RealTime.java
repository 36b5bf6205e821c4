package io.sideband.live.threads;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Asks Linux for real-time scheduling, which Java's own priorities do not reach there. It is granted to users whose
 * {@code rtprio} limit allows it. It is off unless {@code -Dsideband.realtime=true} is given, since it would put us
 * ahead of a sound server that does not have it too.
 */
public final class RealTime {
    /** Low ones, which leave sound servers and the kernel's own threads above us. */
    public static final int AUDIO_PRIORITY = 4;

    public static final int CONTROL_PRIORITY = 3;

    private static final Path THREADS = Path.of("/proc/self/task");

    /** Characters that Linux keeps of a thread's name. */
    private static final int NAME_LENGTH = 15;

    /** Time for a new thread to give the system its name. */
    private static final long NAMING_NANOS = 50_000_000;

    private RealTime() {}

    /** Returns at once: the asking is done on a thread of its own. */
    static void request(Thread thread, int priority) {
        if (!Boolean.getBoolean("sideband.realtime")) {
            return;
        }
        String name = thread.getName()
                .substring(0, Math.min(NAME_LENGTH, thread.getName().length()));
        Threads.start("scheduling", () -> {
            Threads.sleepUntil(System.nanoTime() + NAMING_NANOS);
            try (DirectoryStream<Path> tasks = Files.newDirectoryStream(THREADS)) {
                for (Path task : tasks) {
                    if (isNamed(task, name)) {
                        // Threads that it starts go back to ordinary scheduling.
                        new ProcessBuilder(
                                        "chrt",
                                        "--fifo",
                                        "--reset-on-fork",
                                        "--pid",
                                        "" + priority,
                                        "" + task.getFileName())
                                .redirectErrorStream(true)
                                .redirectOutput(Redirect.DISCARD)
                                .start();
                    }
                }
            } catch (IOException notLinuxOrNoChrt) {
                // Java's priority is all there is.
            }
        });
    }

    private static boolean isNamed(Path task, String name) {
        try {
            return Files.readString(task.resolve("comm")).strip().equals(name);
        } catch (IOException ended) {
            return false;
        }
    }
}

package io.sideband.app.device.natives;

import io.sideband.live.threads.Threads;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The one thread that talks to a sound library. The library may hang or raise its priority, and the callers are spared both. */
public final class DriverThread {
    /** A driver that has not answered by then is taken to hang. */
    private static final long LONGEST_CALL_SECONDS = 10;

    private final String library;
    private final ExecutorService thread;

    public DriverThread(String library) {
        this.library = library;
        thread = Executors.newSingleThreadExecutor(work -> Threads.create(library, work));
    }

    /** As {@link #call}, with an answer for a driver that fails or hangs. The task runs when that wakes, if it ever does. */
    public <T> T callOr(T fallback, Callable<T> task) {
        try {
            return call(task);
        } catch (IOException failedOrHung) {
            return fallback;
        }
    }

    /** Runs a task there, and waits for it. */
    public <T> T call(Callable<T> task) throws IOException {
        try {
            return thread.submit(task).get(LONGEST_CALL_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof IOException refused) {
                throw refused;
            }
            throw new IOException(
                    failed.getCause() instanceof LinkageError
                            ? library + "'s native library does not load on this system"
                            : library + " failed with " + failed.getCause(),
                    failed);
        } catch (TimeoutException hung) {
            throw new IOException("the sound driver does not answer", hung);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the wait for the sound driver was interrupted");
        }
    }
}

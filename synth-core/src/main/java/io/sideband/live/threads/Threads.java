package io.sideband.live.threads;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Starts and waits for the instrument's threads. None of them keeps the JVM alive, and no wait for one is endless. */
public final class Threads {
    private static final long LONGEST_WAIT_MILLISECONDS = 1000;
    private static final long NAP_NANOS = 20_000;

    private Threads() {}

    public static Thread start(String name, Runnable work) {
        Thread thread = create(name, work);
        thread.start();
        return thread;
    }

    public static Thread create(String name, Runnable work) {
        Thread thread = new Thread(work, "sideband-" + name);
        thread.setDaemon(true);
        return thread;
    }

    /** Starts a thread that should run ahead of others, as far as the system allows. The rank is a {@link RealTime} one. */
    @SuppressWarnings("ThreadPriorityCheck")
    public static Thread startUrgent(String name, int rank, Runnable work) {
        Thread thread = create(name, work);
        thread.setPriority(Thread.MAX_PRIORITY);
        thread.start();
        RealTime.request(thread, rank);
        return thread;
    }

    /** Gives a thread a second to end. One that hangs in a driver is left behind. */
    public static void await(@Nullable Thread thread) {
        if (thread == null || thread.equals(Thread.currentThread())) {
            return;
        }
        LockSupport.unpark(thread);
        try {
            thread.join(LONGEST_WAIT_MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Gives another thread a second to bring about what takes it only a moment. */
    public static void awaitBriefly(BooleanSupplier isDone) {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(LONGEST_WAIT_MILLISECONDS);
        while (!isDone.getAsBoolean() && deadline - System.nanoTime() > 0) {
            LockSupport.parkNanos(NAP_NANOS);
        }
    }

    /** Sleeps until {@link System#nanoTime} reaches a value, or the thread is interrupted. It allocates nothing. */
    public static void sleepUntil(long nanos) {
        while (nanos - System.nanoTime() > 0 && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(nanos - System.nanoTime());
        }
    }
}

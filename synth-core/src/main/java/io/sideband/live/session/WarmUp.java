package io.sideband.live.session;

import com.sun.management.ThreadMXBean;
import io.sideband.engine.kernel.KernelChoice;
import io.sideband.live.threads.Threads;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;

/**
 * Plays every path of the engine, unheard, once in the life of a JVM. Its first part is the short {@link ScalarWarmUp},
 * so that playing can begin on that kernel. Vector code is hundreds of times slower and allocates until the JIT has
 * compiled it; so the second part goes on until a long stretch has allocated nothing.
 */
public final class WarmUp {
    /** Steps in a row that must allocate nothing. */
    private static final int CLEAN_STEPS = 400;

    private static final int CALLS_TO_BE_HOT = 50_000;

    /** A JVM that never stops allocating must still play. It is the thread's own time, so a busy machine changes no kernel. */
    private static final long LONGEST_NANOS = 60_000_000_000L;

    /** Unless it is waited for, the second part leaves the processors to the window's start for this long. */
    private static final long DELAY_NANOS = 1_500_000_000L;

    /** After a step that allocated, it rests so many times as long: more of them would only make garbage for the JIT to wait for. */
    private static final int REST = 2;

    private static final CountDownLatch WAITED_FOR = new CountDownLatch(1);
    private static final CompletableFuture<Boolean> OVER =
            CompletableFuture.supplyAsync(WarmUp::warmUp, work -> Threads.start("warm-up", work));

    private WarmUp() {}

    /** Starts the warm-up on a thread of its own, unless that has been done. The sooner, the sooner there is sound. */
    public static void begin() {
        // Initialising the class has done it.
    }

    /** Waits for its end, and returns whether the engine had stopped allocating by then. */
    public static boolean await() {
        WAITED_FOR.countDown();
        return OVER.join();
    }

    /** Returns whether it has ended, and no longer keeps the processors busy. */
    public static boolean isOver() {
        return OVER.isDone();
    }

    /** Returns the quickest kernel that is fit for the audio thread by now. */
    static KernelChoice kernel() {
        return OVER.isDone() && !OVER.isCompletedExceptionally() && OVER.join()
                ? KernelChoice.best()
                : KernelChoice.SCALAR;
    }

    private static boolean warmUp() {
        ScalarWarmUp.ensure();
        try {
            boolean unused = WAITED_FOR.await(DELAY_NANOS, TimeUnit.NANOSECONDS);
        } catch (InterruptedException hurried) {
            Thread.currentThread().interrupt();
        }
        Tap tap = new Tap();
        boolean isClean = playUntilClean(WarmUpScene.all(KernelChoice.best(), tap));
        // The JIT interns a class's strings on whichever thread first makes it hot. Let that be this one.
        WarmUpScene idle = WarmUpScene.ofCommands(KernelChoice.best(), tap);
        for (int call = 0; call < CALLS_TO_BE_HOT; call++) {
            idle.renderFrame();
            // Long counts too: the engine finds its lanes with it.
            Threads.sleepUntil(System.nanoTime() - Long.numberOfTrailingZeros(call));
            LockSupport.parkNanos(0);
        }
        return isClean;
    }

    private static boolean playUntilClean(List<WarmUpScene> scenes) {
        LongSupplier clock = threadClock();
        long deadline = clock.getAsLong() + LONGEST_NANOS;
        LongSupplier allocated = allocationCounter();
        scenes.forEach(WarmUpScene::queueEverything);
        int cleanSteps = 0;
        for (int step = 0; cleanSteps < CLEAN_STEPS && clock.getAsLong() - deadline < 0; step++) {
            WarmUpScene scene = scenes.get(step % scenes.size());
            scene.queueSomething();
            long before = allocated.getAsLong();
            long began = System.nanoTime();
            scene.renderSomething();
            cleanSteps = allocated.getAsLong() == before ? cleanSteps + 1 : 0;
            if (cleanSteps == 0 && WAITED_FOR.getCount() > 0) {
                LockSupport.parkNanos(REST * (System.nanoTime() - began));
            }
        }
        return cleanSteps == CLEAN_STEPS;
    }

    private static LongSupplier threadClock() {
        var threads = ManagementFactory.getThreadMXBean();
        return threads.isCurrentThreadCpuTimeSupported() && threads.isThreadCpuTimeEnabled()
                ? threads::getCurrentThreadCpuTime
                : System::nanoTime;
    }

    private static LongSupplier allocationCounter() {
        return ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads
                        && threads.isThreadAllocatedMemorySupported()
                ? threads::getCurrentThreadAllocatedBytes
                : () -> 0;
    }
}

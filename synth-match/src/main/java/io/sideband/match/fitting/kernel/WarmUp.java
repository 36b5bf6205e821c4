package io.sideband.match.fitting.kernel;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** Has the kernel compiled, on arrays that are small enough to bear the interpreter, where vector code crawls. */
public final class WarmUp {
    private static final int ROWS = 2 * Kernel.BLOCK;

    /** Compiled, a pass takes a few microseconds. One loop that is not takes longer than this. */
    private static final long QUICK_NANOS = 25_000;

    private static final long LONGEST_NANOS = 1_500_000_000;
    private static final long PAUSE_NANOS = 500_000;

    private static final CountDownLatch DONE = new CountDownLatch(1);
    private static final AtomicBoolean HAS_BEGUN = new AtomicBoolean();

    private WarmUp() {}

    /** Starts it in the background, the first time. */
    public static void begin() {
        if (!HAS_BEGUN.getAndSet(true)) {
            Thread thread = new Thread(WarmUp::run, "sideband-match-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    public static void await() {
        begin();
        try {
            DONE.await();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static void run() {
        try {
            Runnable pass = pass(Kernel.best());
            long began = System.nanoTime();
            for (long took = Long.MAX_VALUE; took > QUICK_NANOS && System.nanoTime() - began < LONGEST_NANOS; ) {
                LockSupport.parkNanos(PAUSE_NANOS);
                long before = System.nanoTime();
                pass.run();
                took = System.nanoTime() - before;
            }
        } finally {
            DONE.countDown();
        }
    }

    private static Runnable pass(Kernel kernel) {
        Oscillator oscillator = new Oscillator(kernel.width(), ROWS / Kernel.BLOCK);
        oscillator.pitches = oscillator.gains.clone();
        Oscillator[] chain = {oscillator, oscillator};
        Transform transform = new Transform(kernel, ROWS);
        float[] signal = new float[ROWS * kernel.width()];
        float[][] signals = {signal, signal};
        float[] weights = new float[ROWS];
        int[] edges = IntStream.range(0, ROWS / 4).map(edge -> edge * 2).toArray();
        float[] floors = new float[edges.length - 1];
        float[] cells = new float[floors.length * kernel.width()];
        float[] sums = oscillator.phases.clone();
        return () -> {
            kernel.gains(weights, 4, cells, cells, 0, signal);
            kernel.operate(oscillator, signal, signal);
            kernel.feedBack(chain, signals, 1, 0);
            kernel.feedBack(chain, signals, 2, 0);
            kernel.mix(signal, signal, signal, weights, signal);
            transform.powers(signal, edges, cells);
            kernel.levels(cells, 1, floors, 0, signal);
            kernel.dot(cells, cells, cells, sums, 0);
            kernel.distance(cells, cells, sums);
        };
    }
}

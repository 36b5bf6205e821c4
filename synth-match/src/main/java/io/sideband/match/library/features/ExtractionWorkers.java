package io.sideband.match.library.features;

import io.sideband.patch.Patch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Describes many patches, on a thread for each processor. */
public final class ExtractionWorkers {
    /** Each holds a {@link FeatureExtractor}, and more would add to the memory what they take from the time. */
    private static final int MOST_THREADS = 4;

    private final int[] order;
    private final IntFunction<Patch> patches;
    private final byte[] rows;
    private final IntPredicate progress;
    private final AtomicInteger next = new AtomicInteger();
    private int done;
    private volatile boolean stopped;

    private ExtractionWorkers(int[] order, IntFunction<Patch> patches, byte[] rows, IntPredicate progress) {
        this.order = order;
        this.patches = patches;
        this.rows = rows;
        this.progress = progress;
    }

    /**
     * Writes the descriptions of some patches to their rows.
     *
     * @param order the patches' numbers, best with those of one algorithm together
     * @param progress is told how many are done, by one thread at a time, and returns whether to go on
     * @return how many were described, from the start of the order
     */
    public static int describe(int[] order, IntFunction<Patch> patches, byte[] rows, IntPredicate progress) {
        ExtractionWorkers workers = new ExtractionWorkers(order, patches, rows, progress);
        int batches = (order.length + FeatureExtractor.MOST_PATCHES - 1) / FeatureExtractor.MOST_PATCHES;
        int threads = Math.min(Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()), batches);
        // New threads take the caller's priority.
        Executor starter = work -> new Thread(work, "sideband-extractor").start();
        CompletableFuture<?>[] running = new CompletableFuture<?>[threads];
        Arrays.setAll(running, unused -> CompletableFuture.runAsync(workers::work, starter));
        CompletableFuture.allOf(running).join();
        return Math.min(order.length, workers.next.get());
    }

    private void work() {
        FeatureExtractor extractor = new FeatureExtractor(order.length);
        List<Patch> batch = new ArrayList<>();
        while (!stopped) {
            int start = next.getAndAdd(FeatureExtractor.MOST_PATCHES);
            if (start >= order.length) {
                return;
            }
            batch.clear();
            for (int i = start; i < Math.min(order.length, start + FeatureExtractor.MOST_PATCHES); i++) {
                batch.add(patches.apply(order[i]));
            }
            byte[] described = extractor.describe(batch);
            for (int i = 0; i < batch.size(); i++) {
                System.arraycopy(
                        described,
                        i * Description.LENGTH,
                        rows,
                        order[start + i] * Description.LENGTH,
                        Description.LENGTH);
            }
            report(batch.size());
        }
    }

    private synchronized void report(int more) {
        done += more;
        if (!progress.test(done)) {
            stopped = true;
        }
    }
}

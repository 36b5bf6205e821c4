package io.sideband.match.fitting.search;

import io.sideband.match.fitting.loss.Detail;
import io.sideband.match.fitting.loss.SpectralLoss;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;

/** Threads that run tasks, each with a loss and random numbers of its own. No result depends on the number of threads. */
final class Workers implements AutoCloseable {
    interface Task<T> {
        T run(int index, SpectralLoss loss, SplittableRandom random);
    }

    private final ExecutorService threads;
    private final SplittableRandom seeds;
    private final Queue<SpectralLoss> idleLosses = new ConcurrentLinkedQueue<>();
    private final AtomicLong trials = new AtomicLong();
    private Detail detail;

    Workers(int count, long seed, Detail detail) {
        this.detail = detail;
        seeds = new SplittableRandom(seed);
        threads = Executors.newFixedThreadPool(count, work -> {
            Thread thread = new Thread(work, "sideband-match");
            thread.setDaemon(true);
            return thread;
        });
    }

    void useDetail(Detail other) {
        detail = other;
        idleLosses.clear();
    }

    /** Returns the trials of the tasks that have ended. */
    long trials() {
        return trials.get();
    }

    <T> List<T> run(int count, Task<T> task) {
        List<CompletableFuture<T>> results = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int index = i;
            SplittableRandom random = seeds.split();
            results.add(CompletableFuture.supplyAsync(() -> run(task, index, random), threads));
        }
        return results.stream().map(CompletableFuture::join).toList();
    }

    private <T> T run(Task<T> task, int index, SplittableRandom random) {
        SpectralLoss loss = Objects.requireNonNullElseGet(idleLosses.poll(), () -> new SpectralLoss(detail));
        loss.resetTrials();
        T result = task.run(index, loss, random);
        trials.addAndGet(loss.trials());
        idleLosses.add(loss);
        return result;
    }

    @Override
    public void close() {
        threads.shutdown();
    }
}

package io.sideband.match.search;

import io.sideband.match.hearing.Detail;
import io.sideband.match.hearing.Ear;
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

/** Threads that run tasks, each with an ear and random numbers of its own. No result depends on the number of threads. */
final class Crew implements AutoCloseable {
    interface Task<T> {
        T run(int index, Ear ear, SplittableRandom random);
    }

    private final ExecutorService threads;
    private final SplittableRandom seeds;
    private final Queue<Ear> idleEars = new ConcurrentLinkedQueue<>();
    private final AtomicLong trials = new AtomicLong();
    private Detail detail;

    Crew(int count, long seed, Detail detail) {
        this.detail = detail;
        seeds = new SplittableRandom(seed);
        threads = Executors.newFixedThreadPool(count, work -> {
            Thread thread = new Thread(work, "sideband-match");
            thread.setDaemon(true);
            return thread;
        });
    }

    void listenIn(Detail other) {
        detail = other;
        idleEars.clear();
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
        Ear ear = Objects.requireNonNullElseGet(idleEars.poll(), () -> new Ear(detail));
        ear.resetTrials();
        T result = task.run(index, ear, random);
        trials.addAndGet(ear.trials());
        idleEars.add(ear);
        return result;
    }

    @Override
    public void close() {
        threads.shutdown();
    }
}

package io.sideband.song;

import io.sideband.control.SynthOptions;
import io.sideband.engine.kernel.KernelChoice;
import io.sideband.engine.output.Resampler;
import io.sideband.song.SongGenerator.Chunk;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Generators on threads of their own. Each follows the whole song and renders its share of the voices, so they never
 * wait for each other; their chunks add up to the same bits as one generator's.
 */
final class ParallelSongGenerator implements AutoCloseable {
    /** Chunks that a generator may be ahead, which evens out the moments when one has more voices. */
    private static final int LEAD = 8;

    private record Worker(SongGenerator generator, ExecutorService thread, Queue<Future<Chunk>> chunks) {
        void request(Chunk empty) {
            chunks.add(thread.submit(() -> {
                generator.fill(empty);
                return empty;
            }));
        }
    }

    private final List<Worker> workers = new ArrayList<>();

    ParallelSongGenerator(SongPlan plan, SynthOptions options, KernelChoice kernel, Resampler clock, int threads) {
        for (int index = 0; index < threads; index++) {
            SongGenerator generator = new SongGenerator(plan, options, kernel, clock, index, threads);
            Worker worker = new Worker(generator, Executors.newSingleThreadExecutor(), new ArrayDeque<>());
            workers.add(worker);
            for (int i = 0; i < LEAD; i++) {
                worker.request(new Chunk(clock, options));
            }
        }
    }

    void fill(Chunk sum) throws InterruptedIOException {
        sum.clear();
        for (Worker worker : workers) {
            Chunk share = await(worker.chunks().remove());
            sum.add(share);
            worker.request(share);
        }
    }

    @Override
    public void close() {
        workers.forEach(worker -> worker.thread().shutdownNow());
    }

    private static Chunk await(Future<Chunk> chunk) throws InterruptedIOException {
        try {
            return chunk.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("rendering was interrupted");
        } catch (ExecutionException failed) {
            throw new IllegalStateException(failed);
        }
    }
}

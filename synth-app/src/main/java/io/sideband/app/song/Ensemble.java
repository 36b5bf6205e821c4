package io.sideband.app.song;

import io.sideband.app.song.Performer.Passage;
import io.sideband.control.SynthOptions;
import io.sideband.engine.Resampler;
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
 * Performers on threads of their own. Each follows the whole song and renders its share of the voices, so they never
 * wait for each other; their passages add up to the same bits as one performer's.
 */
final class Ensemble implements AutoCloseable {
    /** Passages that a performer may be ahead, which evens out the moments when one has more voices. */
    private static final int LEAD = 8;

    private record Seat(Performer performer, ExecutorService thread, Queue<Future<Passage>> passages) {
        void request(Passage empty) {
            passages.add(thread.submit(() -> {
                performer.fill(empty);
                return empty;
            }));
        }
    }

    private final List<Seat> seats = new ArrayList<>();

    Ensemble(Performance performance, SynthOptions options, Resampler clock, int threads) {
        for (int index = 0; index < threads; index++) {
            Performer performer = new Performer(performance, options, clock, index, threads);
            Seat seat = new Seat(performer, Executors.newSingleThreadExecutor(), new ArrayDeque<>());
            seats.add(seat);
            for (int i = 0; i < LEAD; i++) {
                seat.request(new Passage(clock));
            }
        }
    }

    void fill(Passage sum) throws InterruptedIOException {
        boolean first = true;
        for (Seat seat : seats) {
            Passage share = await(seat.passages().remove());
            if (first) {
                sum.steps = share.steps;
                sum.length = share.length;
                sum.isLast = share.isLast;
                System.arraycopy(share.left, 0, sum.left, 0, share.length);
                System.arraycopy(share.right, 0, sum.right, 0, share.length);
            } else {
                add(share.left, sum.left, share.length);
                add(share.right, sum.right, share.length);
            }
            first = false;
            seat.request(share);
        }
    }

    @Override
    public void close() {
        seats.forEach(seat -> seat.thread().shutdownNow());
    }

    private static void add(long[] share, long[] sum, int length) {
        for (int i = 0; i < length; i++) {
            sum[i] += share[i];
        }
    }

    private static Passage await(Future<Passage> passage) throws InterruptedIOException {
        try {
            return passage.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("rendering was interrupted");
        } catch (ExecutionException failed) {
            throw new IllegalStateException(failed);
        }
    }
}

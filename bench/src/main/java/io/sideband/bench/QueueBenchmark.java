package io.sideband.bench;

import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import org.jctools.queues.atomic.MpscUnboundedAtomicArrayQueue;
import org.jctools.queues.atomic.SpscAtomicArrayQueue;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One message into and out of each queue on a note's way, with no contention, beside the JDK's locking queue. */
@SuppressWarnings("NullAway.Init") // JMH fills the parameter and calls the set-up.
public class QueueBenchmark extends Timed {
    private static final int CAPACITY = 4096;

    @Param({"mpsc", "spsc", "locking"})
    public String kind;

    private Queue<String> queue;

    @Setup
    public void build() {
        queue = switch (kind) {
            case "mpsc" -> new MpscUnboundedAtomicArrayQueue<>(CAPACITY);
            case "spsc" -> new SpscAtomicArrayQueue<>(CAPACITY);
            default -> new ArrayBlockingQueue<>(CAPACITY);
        };
    }

    @Benchmark
    public @Nullable String pass() {
        queue.add(kind);
        return queue.poll();
    }
}

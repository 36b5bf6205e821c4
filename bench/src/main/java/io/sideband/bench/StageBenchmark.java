package io.sideband.bench;

import io.sideband.app.device.audio.AudioOutputs;
import io.sideband.app.device.audio.AutomaticBuffer;
import io.sideband.app.device.audio.BufferMemory;
import io.sideband.app.device.audio.CallbackOutput;
import io.sideband.control.SynthOptions;
import io.sideband.live.output.AudioStream;
import io.sideband.live.session.LiveSession;
import io.sideband.live.session.WarmUp;
import io.sideband.live.threads.Threads;
import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;

/** A hard night's playing through the real threads and the default sound device, beside an empty loop as the floor. */
final class StageBenchmark {

    /** Lets the device start, and the benchmark's own code load. The instrument is timed from its first note. */
    private static final long SETTLING_NANOS = TimeUnit.SECONDS.toNanos(3);

    private static final int LONGEST_RELEASE_SECONDS = 30;

    /** The heap's churn: 1 KiB arrays at 50 MB a second, of which one in fifty joins 16 MB that stay alive. */
    private static final int ARRAYS_PER_MILLISECOND = 50;

    private static final int ARRAY_BYTES = 1024;
    private static final int KEPT_ARRAYS = 16_384;

    private final IntSummaryStatistics voices = new IntSummaryStatistics();
    private boolean holds = true;

    private StageBenchmark() {}

    /** Prints the figures, and returns whether no note was lost or stuck, and nothing allocated. The buffer may be automatic. */
    static boolean run(int seconds, int bufferFrames) throws IOException {
        WarmUp.await();
        try (LiveSession session = new LiveSession(SynthOptions.DEFAULT, StageBenchmark::tell)) {
            CallbackOutput output = new CallbackOutput(null, false);
            Stopwatch watch = new Stopwatch(output);
            boolean isAutomatic = bufferFrames == AudioOutputs.AUTOMATIC;
            session.setOutput(watch, isAutomatic ? CallbackOutput.firstFrames() : bufferFrames);
            Path memory = Files.createTempDirectory("sideband-bench");
            AutomaticBuffer automatic = isAutomatic
                    ? new AutomaticBuffer(session, output, new BufferMemory(memory), StageBenchmark::tell)
                    : null;
            try (automatic) {
                return new StageBenchmark().measure(session, watch, seconds);
            } finally {
                try (Stream<Path> files = Files.list(memory)) {
                    files.forEach(file -> file.toFile().delete());
                }
                Files.delete(memory);
            }
        }
    }

    private boolean measure(LiveSession session, Stopwatch watch, int seconds) throws IOException {
        int firstFrames = session.bufferFrames();
        Stopwatch floor = new Stopwatch(new EmptyLoop());
        AudioStream emptyLoop = floor.open(session.options().sampleRate(), firstFrames);
        emptyLoop.start((left, right, frames, startNanos) -> {});
        Thread churn = Threads.start("churn", StageBenchmark::churn);
        Threads.sleepUntil(System.nanoTime() + SETTLING_NANOS);

        long dropouts = -session.status().dropouts();
        long emptyDropouts = -emptyLoop.dropouts();
        watch.setTiming(true);
        floor.setTiming(true);
        MidiLoad load = new MidiLoad(session, nanos -> {
            watch.probeSent(nanos);
            voices.accept(session.status().voices());
        });
        load.play(seconds);
        watch.setTiming(false);
        floor.setTiming(false);

        dropouts += session.status().dropouts();
        emptyDropouts += emptyLoop.dropouts();
        churn.interrupt();
        emptyLoop.close();
        int stuck = stuckNotes(session);

        print(
                "%d s, buffer %d at first and %d at the end, %.1f voices on average",
                seconds, firstFrames, session.bufferFrames(), voices.getAverage());
        for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
            print("%s: %d, %d ms", collector.getName(), collector.getCollectionCount(), collector.getCollectionTime());
        }
        print("%-34s %8s %8s %8s %8s %8s %8s", "ms", "count", "1%", "50%", "99%", "99.99%", "most");
        row("rendering a block", watch.rendering);
        row("  of which processor time", watch.working);
        row("block due to hand-over", watch.lateness);
        row("  the same for the empty loop", floor.lateness);
        row("MIDI arrival to hand-over", watch.latency);
        print("dropouts: %d; in the empty loop: %d", dropouts, emptyDropouts);
        check(
                "probes not heard, %",
                100 - 100.0 * (double) watch.latency.getTotalCount() / (double) voices.getCount(), 1);
        check("bytes allocated on the audio thread", (double) watch.allocated(), 0);
        check("notes stuck", stuck, 0);
        return holds;
    }

    private static void tell(String notice) {
        print("%s", notice);
    }

    private static void churn() {
        byte[][] kept = new byte[KEPT_ARRAYS][];
        byte[][] passing = new byte[ARRAYS_PER_MILLISECOND][];
        SplittableRandom random = new SplittableRandom(2);
        for (long nanos = System.nanoTime(); !Thread.currentThread().isInterrupted(); nanos += 1_000_000) {
            Threads.sleepUntil(nanos);
            for (int i = 0; i < passing.length; i++) {
                passing[i] = new byte[ARRAY_BYTES];
            }
            kept[random.nextInt(kept.length)] = passing[0];
        }
    }

    private static int stuckNotes(LiveSession session) {
        for (int tenths = 0;
                tenths < 10 * LONGEST_RELEASE_SECONDS && session.status().voices() > 0;
                tenths++) {
            Threads.sleepUntil(System.nanoTime() + 100_000_000);
        }
        return session.status().voices();
    }

    private void check(String figure, double value, double most) {
        holds &= value <= most;
        print("%-36s %10.3f  at most %.3f: %s", figure, value, most, value <= most ? "met" : "MISSED");
    }

    private static void row(String name, Histogram nanos) {
        print(
                "%-34s %8d %8.3f %8.3f %8.3f %8.3f %8.3f",
                name,
                nanos.getTotalCount(),
                at(nanos, 1),
                at(nanos, 50),
                at(nanos, 99),
                at(nanos, 99.99),
                at(nanos, 100));
    }

    private static double at(Histogram nanos, double percentile) {
        return (double) nanos.getValueAtPercentile(percentile) / 1e6;
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}

package io.sideband.app.cli;

import com.sun.management.ThreadMXBean;
import io.sideband.app.device.jack.JackOutput;
import io.sideband.app.device.midi.MidiInputs;
import io.sideband.live.output.AudioStream;
import java.lang.management.ManagementFactory;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A JACK client that prints the fewest bytes that its audio thread allocates during 20 MIDI messages, of five tries. The
 * JVM itself allocates there now and then, as it links and compiles.
 */
final class JackAllocation {
    private JackAllocation() {}

    public static void main(String[] arguments) throws Exception {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Semaphore messages = new Semaphore(0);
        AtomicLong bytes = new AtomicLong();
        long fewest = Long.MAX_VALUE;
        try (MidiInputs inputs = new MidiInputs((message, nanos) -> messages.release(), notice -> {})) {
            AudioStream stream = new JackOutput(inputs, notice -> {}).open(48_000, 256);
            stream.start((left, right, frames, startNanos) -> bytes.set(threads.getCurrentThreadAllocatedBytes()));
            messages.acquire(20);
            for (int i = 0; i < 5; i++) {
                messages.drainPermits();
                long before = bytes.get();
                messages.acquire(20);
                fewest = Math.min(fewest, bytes.get() - before);
            }
            stream.close();
        }
        System.out.println(fewest);
    }
}

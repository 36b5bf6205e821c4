package io.sideband.app.device.audio;

import io.sideband.live.session.LiveSession;
import io.sideband.live.session.WarmUp;
import io.sideband.live.threads.Threads;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps a session's buffer at the size that {@link BufferRule} finds for the device, on a thread of its own. */
public final class AutomaticBuffer implements AutoCloseable {
    private static final long LOOK_NANOS = 250_000_000;

    private final LiveSession session;
    private final CallbackOutput output;
    private final BufferMemory memory;
    private final Consumer<String> notices;
    private @Nullable CallbackStream watched;
    private @Nullable BufferRule rule;
    private String place = "";
    private int provenFrames;
    private int grantedFrames;
    private long dropouts;
    private long frame;
    private boolean isClosed;

    /** The session must be playing through that output. The size to start with is taken before this returns. */
    public AutomaticBuffer(LiveSession session, CallbackOutput output, BufferMemory memory, Consumer<String> notices) {
        this.session = session;
        this.output = output;
        this.memory = memory;
        this.notices = notices;
        look();
        Threads.start("buffer", () -> {
            do {
                LockSupport.parkNanos(LOOK_NANOS);
            } while (look());
        });
    }

    /** After this, the buffer is left alone. */
    @Override
    public synchronized void close() {
        isClosed = true;
    }

    private synchronized boolean look() {
        CallbackStream stream = output.stream();
        if (!isClosed && stream != null && session.status().trouble() == null) {
            follow(stream);
        }
        return !isClosed;
    }

    private void follow(CallbackStream stream) {
        BufferRule.Observation seen = observe(stream);
        if (!stream.place().equals(place)) {
            place = stream.place();
            rule = null;
            provenFrames = memory.framesOf(place).orElse(stream.system().firstFrames);
            session.setBuffer(Math.max(provenFrames, stream.system().firstFrames));
        } else if (rule != null) {
            tellOfGrowth(seen.grantedFrames());
            rule.changeAfter(seen, System.nanoTime()).ifPresent(frames -> {
                session.setBuffer(frames);
                memory.keep(place, frames);
            });
        } else if (WarmUp.isOver()) {
            // Until now, stalls said nothing of the device.
            rule = new BufferRule(session.bufferFrames(), provenFrames, System.nanoTime());
        }
        grantedFrames = seen.grantedFrames();
    }

    private void tellOfGrowth(int frames) {
        if (frames > grantedFrames) {
            notices.accept("audio output " + output.name() + ": kept dropping out, so its buffer is now " + frames
                    + " frames");
        }
    }

    private BufferRule.Observation observe(CallbackStream stream) {
        long before = stream.equals(watched) ? dropouts : 0;
        watched = stream;
        dropouts = stream.dropouts();
        boolean wasSounding = session.status().voices() > 0 || session.tap().lastSoundingFrame() > frame;
        frame = session.tap().frames();
        return new BufferRule.Observation(
                stream.grantedFrames(), stream.clock().takeLongestStallFrames(), dropouts > before, wasSounding);
    }
}

package io.sideband.live.stage;

import io.sideband.control.SynthOptions;
import io.sideband.engine.Command;
import io.sideband.engine.Engine;
import io.sideband.engine.Limiter;
import io.sideband.engine.ToneGenerator;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongSupplier;
import org.jctools.queues.atomic.SpscAtomicArrayQueue;
import org.jspecify.annotations.Nullable;

/** The audio thread's work: it applies each command at the frame that its time stands for, and renders in between. */
final class Renderer implements SoundSource {
    static final int QUEUE_LENGTH = 1 << 13;

    /** A flood is spread over several blocks, so that it cannot make one late. */
    private static final int MOST_COMMANDS_PER_FRAME = 4;

    private static final double LOAD_SECONDS = 0.25;

    private record Cue(long nanos, Command command) {}

    /** All that is built anew when the options change. */
    record Works(SynthOptions options, Engine engine, Limiter limiter, Governor governor) {
        Works(SynthOptions options) {
            this(options, new Engine(options), new Limiter(options.sampleRate()), new Governor(options.polyphony()));
        }
    }

    private final Queue<Cue> cues = new SpscAtomicArrayQueue<>(QUEUE_LENGTH);
    private final AtomicReference<@Nullable RuntimeException> failure = new AtomicReference<>();
    private final Tap tap;
    private final LongSupplier clock;
    private volatile Works works;
    private volatile @Nullable Works spoilt;
    private volatile int voices;
    private volatile double load;

    /** The clock is read only to measure the load. */
    Renderer(SynthOptions options, Tap tap, LongSupplier clock) {
        this.tap = tap;
        this.clock = clock;
        works = new Works(options);
    }

    /** Queues a command, unless the queue is full. Only the control thread calls. */
    boolean offer(long nanos, Command command) {
        return cues.offer(new Cue(nanos, command));
    }

    /** Returns the command that puts another engine in this one's place. */
    Command changeTo(Works next) {
        return unused -> works = next;
    }

    int voices() {
        return voices;
    }

    double load() {
        return load;
    }

    int latencyFrames() {
        return works.engine.latencyFrames();
    }

    /** Returns what the engine has thrown since the last call. */
    @Nullable
    RuntimeException takeFailure() {
        return failure.getAndSet(null);
    }

    /** Returns whether the engine has failed in the middle of rendering, and so has to be replaced. */
    boolean isSpoilt() {
        return works.equals(spoilt);
    }

    @Override
    public void render(float[] left, float[] right, int frames, long startNanos) {
        long began = clock.getAsLong();
        play(left, right, frames, startNanos);
        Works present = works;
        ToneGenerator generator = present.engine.generator();
        present.limiter.process(left, right, 0, frames);
        voices = generator.activeVoices();
        tap.publish(left, right, frames, generator);

        double seconds = frames / present.options.sampleRate();
        double share = (double) (clock.getAsLong() - began) / 1e9 / seconds;
        double before = load;
        load = before + (Math.min(1, share) - before) * seconds / (seconds + LOAD_SECONDS);
        generator.limitVoices(present.governor.limitAfter(share, voices));
    }

    private void play(float[] left, float[] right, int frames, long startNanos) {
        double framesPerNano = works.options.sampleRate() / 1e9;
        int done = 0;
        for (int applied = 0; applied < MOST_COMMANDS_PER_FRAME * frames; applied++) {
            Cue cue = cues.peek();
            long frame = cue == null ? frames : Math.round((double) (cue.nanos - startNanos) * framesPerNano);
            if (cue == null || frame >= frames) {
                break;
            }
            cues.poll();
            if (frame > done) {
                renderSafely(left, right, done, (int) frame);
                done = (int) frame;
            }
            try {
                works.engine.apply(cue.command);
            } catch (RuntimeException broken) {
                failure.set(broken);
            }
        }
        renderSafely(left, right, done, frames);
    }

    private void renderSafely(float[] left, float[] right, int from, int to) {
        try {
            works.engine.render(left, right, from, to - from);
        } catch (RuntimeException broken) {
            failure.set(broken);
            spoilt = works;
            Arrays.fill(left, from, to, 0);
            Arrays.fill(right, from, to, 0);
        }
    }
}

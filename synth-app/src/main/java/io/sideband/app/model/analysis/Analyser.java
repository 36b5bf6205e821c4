package io.sideband.app.model.analysis;

import io.sideband.app.model.editing.Editor;
import io.sideband.control.SoundMode;
import io.sideband.engine.readout.NoteState;
import io.sideband.live.session.LiveSession;
import io.sideband.live.threads.Threads;
import io.sideband.patch.Patch;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * Feeds the displays. One thread measures the sound and another predicts it, so that neither the window nor the audio
 * waits for them. Both rest while nothing sounds.
 */
public final class Analyser implements AutoCloseable {
    /** 85 ms at 48 kHz: long enough to part the harmonics of a low note, and short enough to follow its decay. */
    private static final int WINDOW_FRAMES = 4096;

    private static final long FRAME_NANOS = 40_000_000;
    private static final long IDLE_NANOS = 100_000_000;
    private static final long PREDICTION_NANOS = 80_000_000;

    /** Prediction rests so many times as long as it worked, which leaves most of a core to others. */
    private static final int REST_PER_WORK = 4;

    private record Subject(Patch patch, int operatorsOn) {}

    private final LiveSession session;
    private final Executor modelThread;
    private final Runnable changed;
    private final AtomicBoolean delivering = new AtomicBoolean();
    private volatile Subject subject = new Subject(Patch.initial(), 0);
    private volatile PredictedLines predicted = PredictedLines.NONE;
    private volatile boolean closed;
    private volatile boolean watched = true;
    private Analysis latest = Analysis.NONE;

    /** {@code changed} is called on the model's thread, with each new {@link #latest()}. */
    public Analyser(LiveSession session, Executor modelThread, Runnable changed) {
        this.session = session;
        this.modelThread = modelThread;
        this.changed = changed;
    }

    public void start() {
        Threads.start("spectrum", this::measure);
        Threads.start("prediction", this::predict);
    }

    public Analysis latest() {
        return latest;
    }

    /** Follows the editor's part. While nobody can see the displays, no work is done. */
    public void follow(Editor editor, boolean visible) {
        session.tap().watch(editor.partNumber());
        subject = new Subject(editor.patch(), editor.part().operatorsOn());
        watched = visible;
    }

    @Override
    public void close() {
        closed = true;
    }

    private void measure() {
        float[] left = new float[WINDOW_FRAMES];
        float[] right = new float[WINDOW_FRAMES];
        NoteState note = new NoteState();
        Analysis last = Analysis.NONE;
        while (!closed) {
            boolean sounding = watched && session.status().voices() > 0;
            if (!delivering.get()
                    && (sounding || last.isSounding() || !last.predicted().equals(predicted))) {
                session.tap().latest(left, right);
                session.tap().note(note);
                for (int i = 0; i < left.length; i++) {
                    left[i] = (left[i] + right[i]) / 2;
                }
                last = sounding
                        ? Analysis.of(left, session.options().sampleRate(), note, predicted)
                        : Analysis.silent(predicted);
                deliver(last);
            }
            LockSupport.parkNanos(sounding ? FRAME_NANOS : IDLE_NANOS);
        }
    }

    private void deliver(Analysis analysis) {
        delivering.set(true);
        modelThread.execute(() -> {
            latest = analysis;
            delivering.set(false);
            changed.run();
        });
    }

    private void predict() {
        NoteState note = new NoteState();
        List<Object> atRest = List.of();
        while (!closed) {
            long began = System.nanoTime();
            Subject now = subject;
            SoundMode mode = session.options().soundMode();
            session.tap().note(note);
            if (watched && note.isSounding()) {
                predicted = PredictedLines.of(now.patch(), note, mode);
                atRest = List.of();
            } else if (watched && !atRest.equals(List.of(now, mode))) {
                predicted = PredictedLines.atPeak(now.patch(), now.operatorsOn(), mode);
                atRest = List.of(now, mode);
            }
            LockSupport.parkNanos(Math.max(PREDICTION_NANOS, REST_PER_WORK * (System.nanoTime() - began)));
        }
    }
}

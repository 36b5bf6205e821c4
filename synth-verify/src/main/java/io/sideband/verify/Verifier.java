package io.sideband.verify;

import io.sideband.verify.checks.EngineChecks;
import io.sideband.verify.checks.FeedbackChecks;
import io.sideband.verify.checks.FeedbackSweep;
import io.sideband.verify.checks.LawChecks;
import io.sideband.verify.checks.NoteCheck;
import io.sideband.verify.checks.PublishedChecks;
import io.sideband.verify.checks.RoadToNoise;
import io.sideband.verify.measurement.NoteInRecording;
import io.sideband.verify.measurement.NoteSource;
import io.sideband.verify.recording.RecordingCheck;
import java.util.List;

/** Holds the prediction to published figures, and the engine or another instrument to the prediction. */
public final class Verifier {
    private Verifier() {}

    /** Runs the built-in checks, which take some seconds. */
    public static Report run() {
        return run(NoteSource.SYNTH);
    }

    /** Compares the engine's sound for one note with the prediction from Bessel's functions, where they reach. */
    public static Verdict check(Note note, Effort effort) {
        return check(note, effort, NoteSource.HELD);
    }

    /** Gives a verdict on any note that sounds. Where Bessel's functions do not reach, it rests on other evidence. */
    public static Judgement judge(Note note, Effort effort) {
        return new NoteCheck(note, effort, NoteSource.HELD).judge();
    }

    /**
     * Holds another instrument's sound of a patch to the prediction, whatever its gain, start, phases and master tuning.
     * This takes some seconds, and longer for a failure, which it explains.
     *
     * @param note its moment says how long after key-down the compared stretch begins
     * @param samples of that one note, held for a second or more
     * @throws IllegalArgumentException if the recording or the note is silent, the recording is shorter than 0.05 s,
     *     or the patch plays in unison, which each instrument detunes and pans in its own way
     */
    public static RecordingVerdict checkRecording(Note note, float[] samples, double sampleRate, Tolerance tolerance) {
        return new RecordingCheck(new NoteInRecording(samples, sampleRate), tolerance).of(note);
    }

    /**
     * Does the same for a steady tone. If that is not sampled, the recording may have the aliases of its own rate, those
     * of a DX7, or none. Explanations name the oscillators by their numbers, which should therefore differ.
     */
    public static RecordingVerdict checkRecording(Tone tone, float[] samples, double sampleRate, Tolerance tolerance) {
        return new RecordingCheck(new NoteInRecording(samples, sampleRate), tolerance).of(tone);
    }

    static Report run(NoteSource source) {
        try {
            return Report.of(List.of(
                    PublishedChecks.run(),
                    EngineChecks.levels(source),
                    EngineChecks.algorithms(source),
                    LawChecks.run(source),
                    FeedbackChecks.series(source),
                    EngineChecks.delayedFeedback(source),
                    FeedbackSweep.run(source),
                    EngineChecks.strongFeedback(source),
                    RoadToNoise.run()));
        } catch (OutOfReachException unexpected) {
            throw new IllegalStateException("a built-in check is out of theory's reach", unexpected);
        }
    }

    static Verdict check(Note note, Effort effort, NoteSource source) {
        return new NoteCheck(note, effort, source).byBessel();
    }
}

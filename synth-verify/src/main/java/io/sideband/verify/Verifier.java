package io.sideband.verify;

import io.sideband.verify.checks.EngineChecks;
import io.sideband.verify.checks.FeedbackChecks;
import io.sideband.verify.checks.FeedbackSweep;
import io.sideband.verify.checks.LawChecks;
import io.sideband.verify.checks.NoteCheck;
import io.sideband.verify.checks.PublishedChecks;
import io.sideband.verify.checks.RoadToNoise;
import io.sideband.verify.measurement.NoteSource;
import java.util.List;

/** Holds the prediction to published figures, and the engine to the prediction. */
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

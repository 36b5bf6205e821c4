package io.sideband.verify;

import io.sideband.verify.OutOfReachException.Reason;
import io.sideband.verify.checks.Comparison;
import io.sideband.verify.checks.EngineChecks;
import io.sideband.verify.checks.FeedbackChecks;
import io.sideband.verify.checks.FeedbackSweep;
import io.sideband.verify.checks.LawChecks;
import io.sideband.verify.checks.PublishedChecks;
import io.sideband.verify.measurement.GaussianSpectrum;
import io.sideband.verify.measurement.NoteSource;
import io.sideband.verify.measurement.Window;
import io.sideband.verify.prediction.Expansion;
import java.util.List;
import java.util.Optional;

/** Holds the prediction to published figures, and the engine to the prediction. */
public final class Verifier {
    /** A third of a second. A line 0.02 Hz off has turned by more than a degree at its centre. */
    private static final Window WINDOW = new Window(16_384);

    private Verifier() {}

    /** Runs the built-in checks, which take some seconds. */
    public static Report run() {
        return run(NoteSource.SYNTH);
    }

    /** Compares the engine's sound for one note with its prediction. */
    public static Verdict check(Note note, Effort effort) {
        return check(note, effort, NoteSource.HELD);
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
                    FeedbackSweep.run(source)));
        } catch (OutOfReachException unexpected) {
            throw new IllegalStateException("a built-in check is out of theory's reach", unexpected);
        }
    }

    static Verdict check(Note note, Effort effort, NoteSource source) {
        try {
            Tone tone = note.tone();
            Comparison comparison = new Comparison(note.patch().name());
            GaussianSpectrum expected = WINDOW.expect(tone, effort);
            comparison.add(expected, WINDOW.measure(source.play(note, WINDOW.frames())), "key " + note.key());
            Verdict verdict = new Verdict(comparison.checks(), Optional.empty());
            if (verdict.status() == Verdict.Status.FAILED) {
                requireSettledSeries(tone, expected, effort);
            }
            // Sound where theory has none is a failure, but silence on both sides proves nothing.
            if (tone.carriers().isEmpty() && verdict.status() == Verdict.Status.VERIFIED) {
                throw new OutOfReachException(Reason.SILENT, 1, "and all other carriers are silent at this moment");
            }
            return verdict;
        } catch (OutOfReachException outOfReach) {
            return new Verdict(List.of(), Optional.of(outOfReach));
        }
    }

    /** A wave's series is cut where it is still falling slowly. Unless half of it says the same, it accuses nobody. */
    private static void requireSettledSeries(Tone tone, GaussianSpectrum expected, Effort effort)
            throws OutOfReachException {
        Optional<Oscillator> shaped = firstShaped(tone.carriers());
        if (shaped.isPresent()) {
            Comparison halves = new Comparison("");
            halves.add(expected, WINDOW.expect(tone, effort, Expansion.WAVE_HARMONICS / 2), "");
            if (!halves.checks().stream().allMatch(Check::passed)) {
                String why = "has a wave whose series settles too slowly for this sound";
                throw new OutOfReachException(Reason.WAVE, shaped.get().operator(), why);
            }
        }
    }

    private static Optional<Oscillator> firstShaped(List<Oscillator> oscillators) {
        return oscillators.stream()
                .flatMap(each -> (each.wave() > 0 ? Optional.of(each) : firstShaped(each.modulators())).stream())
                .findFirst();
    }
}

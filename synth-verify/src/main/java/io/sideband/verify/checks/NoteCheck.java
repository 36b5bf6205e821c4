package io.sideband.verify.checks;

import io.sideband.verify.Check;
import io.sideband.verify.Effort;
import io.sideband.verify.Judgement;
import io.sideband.verify.Judgement.Evidence;
import io.sideband.verify.Note;
import io.sideband.verify.Oscillator;
import io.sideband.verify.OutOfReachException;
import io.sideband.verify.OutOfReachException.Reason;
import io.sideband.verify.Tone;
import io.sideband.verify.Verdict;
import io.sideband.verify.Verdict.Status;
import io.sideband.verify.measurement.GaussianSpectrum;
import io.sideband.verify.measurement.NoteReadout;
import io.sideband.verify.measurement.NoteSource;
import io.sideband.verify.measurement.Window;
import io.sideband.verify.model.ReferenceModel;
import io.sideband.verify.prediction.Expansion;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Holds the sound of one note to theory. */
public record NoteCheck(Note note, Effort effort, NoteSource source) {
    /** A third of a second. A line 0.02 Hz off has turned by more than a degree at its centre. */
    private static final Window WINDOW = new Window(16_384);

    /** So many disturbed runs of the model must give its lines, before the engine is expected to. */
    private static final int REPEATS = 3;

    /** Returns the verdict of Bessel's functions alone, on a single voice. */
    public Verdict byBessel() {
        try {
            return byBessel(note.tone());
        } catch (OutOfReachException why) {
            return new Verdict(List.of(), Optional.of(why));
        }
    }

    /** Returns the verdict of the strongest evidence that there is. */
    public Judgement judge() {
        Verdict bessel;
        try {
            bessel = byBessel(NoteReadout.tone(note));
        } catch (OutOfReachException why) {
            bessel = new Verdict(List.of(), Optional.of(why));
        }
        ReferenceModel model = NoteReadout.held(note);
        if (bessel.status() == Status.VERIFIED || model.operators().isEmpty()) {
            return new Judgement(bessel, Evidence.BESSEL, Optional.empty());
        }
        GaussianSpectrum solved = WINDOW.measure(model.render(0, WINDOW.frames()));
        boolean hasSeries = bessel.status() == Status.FAILED;
        Verdict lines = hasSeries ? bessel : compare(solved, measure());
        // Lines cannot agree by accident. Where they differ, the model alone decides whether they could have agreed.
        if (lines.status() == Status.VERIFIED || repeats(model, solved)) {
            return new Judgement(lines, hasSeries ? Evidence.BESSEL : Evidence.SOLVED_WAVE, Optional.empty());
        }
        String name = note.patch().name();
        float[] sound = source.play(note, BandComparison.FRAMES);
        BandComparison bands = new BandComparison(model, sound);
        List<Check> checks = new ArrayList<>(bands.checks(name));
        checks.add(FirstSamples.check(name, model, sound));
        Verdict verdict = new Verdict(checks, Optional.empty());
        return new Judgement(verdict, Evidence.BANDS, Optional.of(bands.figure(name + ": power in bands")));
    }

    private boolean repeats(ReferenceModel model, GaussianSpectrum solved) {
        return IntStream.range(0, REPEATS)
                .mapToObj(seed -> WINDOW.measure(model.renderDisturbed(WINDOW.frames(), 1, seed)))
                .allMatch(run -> compare(solved, run).status() == Status.VERIFIED);
    }

    private Verdict byBessel(Tone tone) throws OutOfReachException {
        GaussianSpectrum expected = WINDOW.expect(tone, effort);
        Verdict verdict = compare(expected, measure());
        if (verdict.status() == Status.FAILED) {
            requireSettledSeries(tone, expected);
        }
        // Sound where theory has none is a failure, but silence on both sides proves nothing.
        if (tone.carriers().isEmpty() && verdict.status() == Status.VERIFIED) {
            throw new OutOfReachException(Reason.SILENT, 1, "and all other carriers are silent at this moment");
        }
        return verdict;
    }

    private GaussianSpectrum measure() {
        return WINDOW.measure(source.play(note, WINDOW.frames()));
    }

    private Verdict compare(GaussianSpectrum expected, GaussianSpectrum measured) {
        Comparison comparison = new Comparison(note.patch().name());
        comparison.add(expected, measured, "key " + note.key());
        return new Verdict(comparison.checks(), Optional.empty());
    }

    /** A wave's series is cut where it is still falling slowly. Unless half of it says the same, it accuses nobody. */
    private void requireSettledSeries(Tone tone, GaussianSpectrum expected) throws OutOfReachException {
        Optional<Oscillator> shaped = firstShaped(tone.carriers());
        if (shaped.isPresent()) {
            GaussianSpectrum half = WINDOW.expect(tone, effort, Expansion.WAVE_HARMONICS / 2);
            if (compare(expected, half).status() != Status.VERIFIED) {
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

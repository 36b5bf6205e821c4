package io.sideband.verify.checks;

import io.sideband.control.SynthOptions;
import io.sideband.verify.Figure;
import io.sideband.verify.Figure.Point;
import io.sideband.verify.Figure.Style;
import io.sideband.verify.Figure.Trace;
import io.sideband.verify.Line;
import io.sideband.verify.Oscillator;
import io.sideband.verify.OutOfReachException;
import io.sideband.verify.Report;
import io.sideband.verify.maths.Decibels;
import io.sideband.verify.measurement.GaussianSpectrum;
import io.sideband.verify.measurement.NoteSource;
import io.sideband.verify.measurement.Window;
import io.sideband.verify.prediction.Bessel;
import io.sideband.verify.prediction.FeedbackWave;
import io.sideband.verify.prediction.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Holds feedback on low notes to the series 2·J(k, kβ)/(kβ), which knows no delay.
 *
 * <p>Let y be the series, Y the engine's wave and D the delay. As the sine never steepens a difference, and D never
 * amplifies, |Y − y| ≤ β·|DY − y| ≤ β·|Y − y| + β·|Dy − y|, in root mean square. So |Y − y| ≤ β/(1 − β)·|Dy − y|, which
 * is the tolerance.
 */
public final class FeedbackChecks {
    /** Tells apart the harmonics of key 24, which are 33 Hz from each other. */
    private static final Window WINDOW = new Window(16_384);

    /** At the largest β here, the harmonics have fallen below −120 dB by then. */
    private static final int HARMONICS = 150;

    private static final int DRAWN_HARMONICS = 30;
    private static final double DRAWN_DECIBELS = -100;
    private static final int LOW_KEY = 24;

    private FeedbackChecks() {}

    public static Report series(NoteSource source) throws OutOfReachException {
        Tally tally = new Tally("Feedback series, against the delay's bound", 1, "x");
        List<Trace> traces = new ArrayList<>();
        List<Point> dots = new ArrayList<>();
        for (int setting = 1; setting <= 7; setting++) {
            for (int key : new int[] {LOW_KEY, LOW_KEY + 12}) {
                Probe probe = Probe.of(32, key).with(6, 1, 96).withFeedback(setting);
                Oscillator loop = probe.tone().carriers().get(0);
                GaussianSpectrum measured = probe.measure(source, WINDOW);
                String beta = String.format(Locale.ROOT, "%.2f rad", loop.feedback());
                tally.add(shareOfBound(loop, measured), beta + " on key " + key);
                if (key == LOW_KEY && setting >= 5) {
                    traces.add(new Trace("series at " + beta, Style.CURVE, draw(loop, measured, dots)));
                }
            }
        }
        traces.add(new Trace("the engine on key " + LOW_KEY, Style.DOTS, dots));
        Figure figure = new Figure("Feedback follows its series", "harmonic k", "level, dB", traces);
        return new Report(List.of(tally.check()), List.of(figure));
    }

    private static double shareOfBound(Oscillator loop, GaussianSpectrum measured) {
        double beta = loop.feedback();
        double errorPower = 0;
        double delayPower = 0;
        for (int k = 1; k <= HARMONICS; k++) {
            double series = Bessel.feedbackHarmonic(k, beta);
            Line line = measured.at(k * loop.hz());
            Term heard = Term.constant(line.amplitude() / loop.level()).turned(line.phase());
            errorPower += Math.pow(heard.re() - series, 2) + Math.pow(heard.im(), 2);
            Term delay = FeedbackWave.delay(2 * Math.PI * k * loop.hz() / SynthOptions.DX7_RATE);
            delayPower += series * series * (Math.pow(delay.re() - 1, 2) + Math.pow(delay.im(), 2));
        }
        return Math.sqrt(errorPower) / (beta / (1 - beta) * Math.sqrt(delayPower));
    }

    /** Returns the series as a curve, and adds what was measured to the dots. */
    private static List<Point> draw(Oscillator loop, GaussianSpectrum measured, List<Point> dots) {
        List<Point> curve = new ArrayList<>();
        for (int k = 1; k <= DRAWN_HARMONICS; k++) {
            double level = Decibels.of(Bessel.feedbackHarmonic(k, loop.feedback()));
            if (level > DRAWN_DECIBELS) {
                curve.add(new Point(k, level));
                dots.add(new Point(k, Decibels.of(measured.at(k * loop.hz()).amplitude() / loop.level())));
            }
        }
        return curve;
    }
}

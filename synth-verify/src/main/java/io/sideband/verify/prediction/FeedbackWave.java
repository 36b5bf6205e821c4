package io.sideband.verify.prediction;

import io.sideband.verify.Oscillator;
import io.sideband.verify.OutOfReachException;
import io.sideband.verify.OutOfReachException.Reason;
import io.sideband.verify.maths.Fourier;
import java.util.ArrayList;
import java.util.List;

/**
 * The steady wave of an operator that modulates itself: y(x) = sin(x + β·(y(x − w) + y(x − 2w))/2), where w is the phase
 * of one sample. At w = 0 its harmonics are 2·J(k, kβ)/(kβ). The delay only multiplies each harmonic by a factor of at
 * most 1, so for β < 1 the equation is a contraction, and repeating it on that series leads to its one solution.
 * From 1 rad on, {@link StrongFeedback} looks for one.
 */
public final class FeedbackWave {
    private static final int FIRST_POINTS = 64;

    private final Oscillator oscillator;
    private final double samplePhase;
    private final double tolerance;
    private final TermBudget budget;
    /** The coefficients of e^(ikx), laid out as {@link Fourier} does. */
    private double[] harmonics = new double[2 * FIRST_POINTS];

    /** Solves the loop so that it errs far less than the smallest term. An infinite sample rate means no delay. */
    FeedbackWave(Oscillator oscillator, double sampleRate, double smallestTerm, TermBudget budget)
            throws OutOfReachException {
        double beta = oscillator.feedback();
        if (oscillator.wave() > 0) {
            String why = "feeds back a wave that is no sine, and theory has no series for that";
            throw new OutOfReachException(Reason.WAVE, oscillator.operator(), why);
        }
        this.oscillator = oscillator;
        this.samplePhase = 2 * Math.PI * oscillator.hz() / sampleRate;
        this.tolerance = smallestTerm / 100;
        this.budget = budget;
        if (beta >= 1) {
            harmonics = StrongFeedback.harmonics(oscillator, samplePhase, tolerance, budget);
            return;
        }
        for (int k = 1; k < FIRST_POINTS / 2; k++) {
            double half = Bessel.feedbackHarmonic(k, beta) / 2;
            harmonics[Fourier.place(harmonics, k) + 1] = -half;
            harmonics[Fourier.place(harmonics, -k) + 1] = half;
        }
        solve();
    }

    /** Returns what the loop's two-sample mean does to a harmonic that advances by this phase in a sample. */
    public static Term delay(double radians) {
        return Term.constant(Math.cos(radians / 2)).turned(-1.5 * radians);
    }

    /** Returns terms whose imaginary part is y. */
    Series output() {
        List<Term> terms = new ArrayList<>();
        for (int k = 0; k < harmonics.length / 4; k++) {
            double sides = k == 0 ? 1 : 2;
            terms.add(Term.sideband(oscillator, k, -sides * harmonics[2 * k + 1], sides * harmonics[2 * k]));
        }
        return new Series(terms, tolerance);
    }

    /** Returns e^(i·index·y), which takes the place of the Bessel functions when this operator modulates another. */
    Series sidebands(double index) throws OutOfReachException {
        // A sine would reach to about the order of the index; the steeper wave of feedback reaches further.
        int points = Math.max(harmonics.length / 2, Fourier.pointsFor(3 * Bessel.lastOrder(index)));
        double[] wave = exponential(index, points);
        while (edge(wave) > tolerance * (1 + Math.abs(index))) {
            wave = exponential(index, wave.length);
        }
        List<Term> terms = new ArrayList<>();
        double error = tolerance * (1 + Math.abs(index));
        for (int k = -wave.length / 4; k < wave.length / 4; k++) {
            int at = Fourier.place(wave, k);
            double size = Math.sqrt(wave[at] * wave[at] + wave[at + 1] * wave[at + 1]);
            if (size < tolerance) {
                error += size;
            } else {
                terms.add(Term.sideband(oscillator, k, wave[at], wave[at + 1]));
            }
        }
        return new Series(terms, error);
    }

    private void solve() throws OutOfReachException {
        while (true) {
            budget.spend(harmonics.length);
            double[] next = oncePastTheLoop();
            double change = 0;
            for (int i = 0; i < next.length; i++) {
                change += (next[i] - harmonics[i]) * (next[i] - harmonics[i]);
            }
            harmonics = next;
            double distance = Math.sqrt(change) / (1 - oscillator.feedback());
            double edge = edge(harmonics);
            if (distance <= tolerance && edge <= tolerance) {
                return;
            }
            if (distance < edge) {
                harmonics = widened(harmonics.length);
            }
        }
    }

    private double[] oncePastTheLoop() {
        int points = harmonics.length / 2;
        double[] wave = new double[harmonics.length];
        for (int k = 0; k < points / 2; k++) {
            Term delayed =
                    new Term(0, harmonics[2 * k], harmonics[2 * k + 1], Origin.NONE).times(delay(k * samplePhase));
            // The negative harmonics mirror these, so the real part of twice one side is the whole wave.
            wave[2 * k] = (k == 0 ? 1 : 2) * delayed.re();
            wave[2 * k + 1] = 2 * delayed.im();
        }
        Fourier.synthesize(wave);
        for (int j = 0; j < points; j++) {
            wave[2 * j] = Math.sin(2 * Math.PI * j / points + oscillator.feedback() * wave[2 * j]);
            wave[2 * j + 1] = 0;
        }
        Fourier.analyse(wave);
        return wave;
    }

    private double[] exponential(double index, int points) throws OutOfReachException {
        budget.spend(2.0 * points);
        double[] wave = widened(points);
        Fourier.synthesize(wave);
        for (int j = 0; j < points; j++) {
            double angle = index * wave[2 * j];
            wave[2 * j] = Math.cos(angle);
            wave[2 * j + 1] = Math.sin(angle);
        }
        Fourier.analyse(wave);
        return wave;
    }

    /** Returns the same harmonics with room for higher ones. */
    private double[] widened(int points) throws OutOfReachException {
        budget.hold(points);
        double[] wider = new double[2 * points];
        int half = harmonics.length / 2;
        System.arraycopy(harmonics, 0, wider, 0, half);
        System.arraycopy(harmonics, half, wider, wider.length - half, half);
        return wider;
    }

    /** Returns the largest coefficient in the highest eighth of the orders. Unless it is tiny, more are needed. */
    static double edge(double[] coefficients) {
        double largest = 0;
        for (int i = coefficients.length / 16 * 7; i < coefficients.length / 16 * 9; i++) {
            largest = Math.max(largest, Math.abs(coefficients[i]));
        }
        return largest;
    }
}

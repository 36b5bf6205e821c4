package io.sideband.verify.prediction;

import io.sideband.verify.Oscillator;
import io.sideband.verify.OutOfReachException;
import io.sideband.verify.OutOfReachException.Reason;
import io.sideband.verify.maths.Fourier;
import io.sideband.verify.maths.Lagrange;
import java.util.Locale;

/**
 * Solves the equation of a {@link FeedbackWave} from 1 rad on, where it is no contraction. The delay makes each value
 * follow from earlier ones, so the equation is stepped along x on a fine grid. Where the loop settles, it forgets its
 * start, and each cycle is the same smooth wave.
 */
final class StrongFeedback {
    /** In which the loop must forget its start. */
    private static final int SETTLING_SAMPLES = 512;

    /** Steps for each point of the wave, so that reading between steps errs by less than −180 dB. */
    private static final int STEPS_PER_POINT = 4;

    /** A wave that needs more points for each sample than this is as good as noise. */
    private static final int MOST_POINTS_PER_SAMPLE = 128;

    private static final int FIRST_POINTS = 256;

    private StrongFeedback() {}

    /** Returns the coefficients of e^(ikx), laid out as {@link Fourier} does. */
    static double[] harmonics(Oscillator oscillator, double samplePhase, double tolerance, TermBudget budget)
            throws OutOfReachException {
        double samplesPerCycle = 2 * Math.PI / samplePhase;
        double mostPoints = samplePhase > 0 ? MOST_POINTS_PER_SAMPLE * samplesPerCycle : 0;
        for (int points = FIRST_POINTS; points <= mostPoints; points *= 2) {
            int stepsPerSample = (int) Math.ceil(STEPS_PER_POINT * points / samplesPerCycle);
            double stepsPerCycle = stepsPerSample * samplesPerCycle;
            double settled = Math.ceil(SETTLING_SAMPLES / samplesPerCycle);
            long steps = (long) ((settled + 2) * stepsPerCycle) + Lagrange.REACH + 1;
            budget.hold(steps);
            budget.spend((double) steps);
            double[] y = step(oscillator.feedback(), samplePhase / stepsPerSample, stepsPerSample, (int) steps);
            double[] wave = new double[2 * points];
            double change = 0;
            for (int j = 0; j < points; j++) {
                double position = (settled + (double) j / points) * stepsPerCycle;
                wave[2 * j] = Lagrange.at(i -> y[i], position + stepsPerCycle);
                change = Math.max(change, Math.abs(wave[2 * j] - Lagrange.at(i -> y[i], position)));
            }
            Fourier.analyse(wave);
            if (change <= tolerance && FeedbackWave.edge(wave) <= tolerance) {
                return wave;
            }
        }
        String why =
                String.format(Locale.ROOT, "feeds back %.2f rad, and settles on no smooth wave", oscillator.feedback());
        throw new OutOfReachException(Reason.STRONG_FEEDBACK, oscillator.operator(), why);
    }

    private static double[] step(double beta, double stepPhase, int delay, int steps) {
        double[] y = new double[steps];
        for (int i = 2 * delay; i < steps; i++) {
            y[i] = Math.sin(i * stepPhase + beta * (y[i - delay] + y[i - 2 * delay]) / 2);
        }
        return y;
    }
}

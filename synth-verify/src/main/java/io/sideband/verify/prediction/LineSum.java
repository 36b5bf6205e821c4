package io.sideband.verify.prediction;

import io.sideband.verify.maths.Fourier;

/**
 * Sums any number of lines into a stretch of samples, in fixed memory and a few operations for each line. A line goes to
 * the nearest point of a frequency grid; the rest of its frequency is a slow turn e^(i·δ·t), which a short power series
 * in t follows. So each point keeps a few moments of δ, and one inverse FFT for each moment gives the samples.
 */
public final class LineSum extends Sink {
    /** With two points to a bin, δ·t ≤ π/4: a line errs by 4e-6 at the ends, and 1e-9 where the window has weight. */
    private static final int MOMENTS = 8;

    private final int length;
    private final int points;
    private final double pointsPerHz;
    private final double[] moments;

    /** Prepares for a power of two of samples, with time 0 at sample {@code length / 2}. */
    public LineSum(int length, double sampleRate) {
        this.length = length;
        this.points = 2 * length;
        this.pointsPerHz = points / sampleRate;
        this.moments = new double[2 * MOMENTS * points];
    }

    @Override
    void add(double hz, double re, double im, Origin first, Origin second) {
        double position = hz * pointsPerHz;
        double nearest = Math.rint(position);
        double offset = position - nearest;
        // The grid wraps round at the sample rate, which is all that aliasing is.
        int at = 2 * MOMENTS * (int) ((long) nearest & (points - 1));
        double power = 1;
        for (int moment = 0; moment < MOMENTS; moment++) {
            moments[at + 2 * moment] += re * power;
            moments[at + 2 * moment + 1] += im * power;
            power *= offset;
        }
    }

    @Override
    int lines() {
        return 0;
    }

    /** Returns the complex samples, as real and imaginary parts in turn. */
    public double[] samples() {
        double[] sum = new double[2 * length];
        double[] wave = new double[2 * points];
        for (int moment = MOMENTS - 1; moment >= 0; moment--) {
            for (int point = 0; point < points; point++) {
                wave[2 * point] = moments[2 * (MOMENTS * point + moment)];
                wave[2 * point + 1] = moments[2 * (MOMENTS * point + moment) + 1];
            }
            Fourier.synthesize(wave);
            double turnPerSample = 2 * Math.PI / points / (moment + 1);
            for (int i = 0; i < length; i++) {
                // Horner's rule for the series of e^(i·δ·t).
                int time = i - length / 2;
                int at = Fourier.place(wave, time);
                double re = sum[2 * i];
                sum[2 * i] = wave[at] - turnPerSample * time * sum[2 * i + 1];
                sum[2 * i + 1] = wave[at + 1] + turnPerSample * time * re;
            }
        }
        return sum;
    }
}

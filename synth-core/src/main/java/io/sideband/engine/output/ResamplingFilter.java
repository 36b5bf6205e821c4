package io.sideband.engine.output;

import io.sideband.control.SoundMode;
import io.sideband.control.SynthOptions;
import io.sideband.engine.dx7.Vintage;
import io.sideband.engine.filter.Interpolation;
import java.util.function.DoubleUnaryOperator;

/**
 * The resampler's two Kaiser-windowed sincs. The first is long: it stops everything above half of the lower rate, so that
 * neither images nor aliases remain, and gives two samples for each of the DX7's. In vintage sound it has the analogue
 * filter folded in, which is thus the same at every rate. The second has an octave to fall in, and can be short.
 */
final class ResamplingFilter {
    private static final double PASS_HZ = 20_000;

    /** Of the output rate, where that is too low for {@link #PASS_HZ}. At 44.1 kHz the two agree. */
    private static final double WIDEST_PASS = PASS_HZ / 44_100;

    private static final double STOP_DECIBELS = 100;

    /** What Kaiser's formula allows the second filter's length. */
    private static final double SECOND_STOP_DECIBELS = 117;

    /** Points of the first response in one of the DX7's samples: enough for the analogue filter, and for any oversampling. */
    private static final int VINTAGE_POINTS = 128;

    /** The DX7's samples that one output of the first filter reads. */
    final int length;

    /** The sinc's own length. Its delay is half of that. */
    final int window;

    /** For each place in one of the DX7's samples: the taps of the earlier output and the later in turn, oldest first. */
    final float[][] taps;

    ResamplingFilter(SynthOptions options, int oversampling) {
        double rate = SynthOptions.DX7_RATE;
        double passHz = Math.min(PASS_HZ, WIDEST_PASS * options.sampleRate());
        double stopHz = Math.min(rate, options.sampleRate()) / 2;
        window = 1 + (int) Math.ceil((STOP_DECIBELS - 7.95) / (14.36 * (stopHz - passHz) / rate));
        boolean vintage = options.soundMode() == SoundMode.VINTAGE;
        length = window + (int) Math.ceil(vintage ? Vintage.RING_SECONDS * rate : oversampling > 1 ? 1 : 0);

        int points = vintage ? VINTAGE_POINTS : Math.max(2, oversampling);
        DoubleUnaryOperator sinc = sinc(window, (passHz + stopHz) / rate, STOP_DECIBELS);
        double[] response = new double[length * points + 1];
        for (int i = 0; 2 * i <= window * points; i++) {
            response[i] = sinc.applyAsDouble(window / 2.0 - (double) i / points);
            response[window * points - i] = response[i];
        }
        if (vintage) {
            Vintage.filter(response, rate * points);
        }
        taps = new float[oversampling][2 * length];
        for (int place = 0; place < oversampling; place++) {
            for (int tap = 0; tap < length; tap++) {
                int later = (length - tap) * points - place * points / oversampling;
                int earlier = later - points / 2;
                taps[place][2 * tap] = earlier < 0 ? 0 : (float) (response[earlier] / oversampling);
                taps[place][2 * tap + 1] = (float) (response[later] / oversampling);
            }
        }
    }

    /** Returns the second filter, as {@link Interpolation} takes it. */
    static DoubleUnaryOperator second() {
        return sinc(2 * Interpolation.SAMPLES - 1, 1, SECOND_STOP_DECIBELS);
    }

    /** Returns a response by the samples from the middle of its window. A cutoff of 1 is half the rate. */
    private static DoubleUnaryOperator sinc(int window, double cutoff, double stopDecibels) {
        double beta = 0.1102 * (stopDecibels - 8.7);
        double peak = besselI0(beta);
        return samples -> {
            double place = 2 * samples / window;
            double sinc = samples == 0 ? cutoff : StrictMath.sin(Math.PI * cutoff * samples) / (Math.PI * samples);
            return Math.abs(place) > 1 ? 0 : sinc * besselI0(beta * Math.sqrt(1 - place * place)) / peak;
        };
    }

    private static double besselI0(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-12 * sum; k++) {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }
}

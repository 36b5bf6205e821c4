package io.sideband.engine.output;

import io.sideband.control.SoundMode;
import io.sideband.control.SynthOptions;
import io.sideband.engine.dx7.Vintage;
import io.sideband.engine.kernel.FilterPlan;
import io.sideband.engine.kernel.Kernel;

/**
 * A Kaiser-windowed sinc, cut into phases. It stops everything above half of the lower rate, so that neither images nor
 * aliases remain. In vintage sound it has the analogue filter folded in, which is thus the same at every rate.
 */
final class ResamplingFilter {
    private static final double PASS_HZ = 20_000;

    /** Of the output rate, where that is too low for {@link #PASS_HZ}. At 44.1 kHz the two agree. */
    private static final double WIDEST_PASS = PASS_HZ / 44_100;

    private static final double STOP_DECIBELS = 100;
    private static final double KAISER_BETA = 0.1102 * (STOP_DECIBELS - 8.7);

    /** Phases in one of the DX7's samples. Straight lines between them err by −100 dB at 20 kHz, and less below. */
    private static final int PHASES = 128;

    /** Input samples that one output sample reads. */
    final int length;

    /** How many of them lie after its own time. */
    final int lookAhead;

    /** One phase after another and one more to close, each with its oldest sample first. */
    final float[] taps;

    ResamplingFilter(SynthOptions options, int oversampling) {
        double inputRate = SynthOptions.DX7_RATE * oversampling;
        double passHz = Math.min(PASS_HZ, WIDEST_PASS * options.sampleRate());
        double stopHz = Math.min(SynthOptions.DX7_RATE, options.sampleRate()) / 2;
        int window = roundUp((STOP_DECIBELS - 7.95) / (14.36 * (stopHz - passHz) / inputRate), Kernel.WIDEST);
        boolean vintage = options.soundMode() == SoundMode.VINTAGE;
        length = roundUp(window + (vintage ? Vintage.RING_SECONDS * inputRate : 0), FilterPlan.TAPS_AT_ONCE);
        lookAhead = window / 2;

        int phases = PHASES / oversampling;
        double[] response = new double[length * phases + 1];
        double windowPeak = besselI0(KAISER_BETA);
        double cutoff = (passHz + stopHz) / inputRate;
        for (int i = 0; i <= lookAhead * phases; i++) {
            double samples = lookAhead - (double) i / phases;
            double place = samples / lookAhead;
            double sinc = samples == 0 ? cutoff : StrictMath.sin(Math.PI * cutoff * samples) / (Math.PI * samples);
            response[i] = sinc * besselI0(KAISER_BETA * Math.sqrt(1 - place * place)) / windowPeak;
            response[window * phases - i] = response[i];
        }
        if (vintage) {
            Vintage.filter(response, inputRate * phases);
        }
        taps = new float[(phases + 1) * length];
        for (int phase = 0; phase <= phases; phase++) {
            for (int tap = 0; tap < length; tap++) {
                int at = (length - 1 - tap) * phases + phase;
                taps[phase * length + tap] = (float) response[at];
            }
        }
    }

    private static int roundUp(double samples, int unit) {
        return (int) Math.ceil(samples / unit) * unit;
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

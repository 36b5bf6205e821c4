package io.sideband.engine.effects;

import io.sideband.engine.dx7.Octaves;

/** One of the reverb's delays. Its length drifts, so that no frequency can ring, and it loses most in the highs. */
final class ReverbLine {
    /** In samples each way: about two cents of pitch. */
    private static final double DRIFT = 12;

    private static final double OCTAVES_IN_60_DB = 3 / StrictMath.log10(2);

    /** Of the frequency at which the damping is set, 8 kHz. */
    private static final double COSINE = StrictMath.cos(2 * Math.PI * 8000 / Effect.RATE);

    /** A gentle filter that took more than 12 dB there would shorten the middle too. */
    private static final double LEAST_HIGH_POWER = 1.0 / 16;

    /** What {@link #read} gives, and {@link #write} takes. */
    final float[] signal = new float[Effect.TICK];

    private final int length;
    private final double cyclesPerTick;
    private final DelayLine line;
    private final Ramp allPass = new Ramp();
    private double cycles;
    private int whole;
    private float gain;
    private float pole;
    private float shifted;
    private float low;

    ReverbLine(int length, double driftHz) {
        this.length = length;
        cyclesPerTick = driftHz * Effect.TICK / Effect.RATE;
        line = new DelayLine(length + (int) DRIFT + 2);
        clear();
    }

    /** Sets the losses from the seconds to fall by 60 dB, at 0 Hz and at 8 kHz. Returns the power kept at 0 Hz. */
    double setDecay(double seconds, double highSeconds) {
        double octaves = OCTAVES_IN_60_DB * length / Effect.RATE;
        double kept = Octaves.ratio(-octaves / seconds);
        double high = Math.max(LEAST_HIGH_POWER, Octaves.ratio(2 * (octaves / seconds - octaves / highSeconds)));
        // The root below 1 of (1 − p)² = high × (1 − 2p cos w + p²).
        double half = 1 - high * COSINE;
        pole = (float) ((1 - high) / (half + Math.sqrt(half * half - (1 - high) * (1 - high))));
        gain = (float) kept * (1 - pole);
        return kept * kept;
    }

    /** The fraction of a sample is an all-pass filter's, since any other interpolation would add to the damping. */
    void beginTick() {
        double start = delay();
        cycles += cyclesPerTick;
        whole = (int) (start - 0.5);
        allPass.jumpTo(coefficient(start - whole));
        allPass.moveTo(coefficient(delay() - whole));
    }

    /** Fills the signal, and adds it to each side with a sign. */
    void read(float[] left, float leftSign, float[] right, float rightSign, int from, int to) {
        float earlier = line.past(whole + 1);
        float delayed = shifted;
        float damped = low;
        for (int i = from; i < to; i++) {
            float sample = line.past(whole + from - i);
            float coefficient = allPass.at(i);
            delayed = (earlier + coefficient * sample) - coefficient * delayed;
            damped = gain * delayed + pole * damped;
            earlier = sample;
            signal[i] = damped;
            left[i] += leftSign * damped;
            right[i] += rightSign * damped;
        }
        shifted = delayed;
        low = damped;
    }

    void write(float signalGain, float[] input, float inputGain, int from, int to) {
        for (int i = from; i < to; i++) {
            signal[i] = signalGain * signal[i] + inputGain * input[i] + Effect.TINY;
        }
        line.write(signal, from, to);
    }

    void clear() {
        line.clear();
        shifted = 0;
        low = 0;
        // The lengths' last digits scatter the phases.
        cycles = length / 100.0;
    }

    private double delay() {
        return length + DRIFT * Curves.wave(cycles);
    }

    private static double coefficient(double samples) {
        return (1 - samples) / (1 + samples);
    }
}

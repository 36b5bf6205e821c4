package io.sideband.verify;

import java.util.List;

/** The tests' oracle: a tone worked out sample by sample from its definition, with no Bessel function. */
final class Waveform {
    private final double sampleRate;
    private final boolean averaged;

    private Waveform(double sampleRate, boolean averaged) {
        this.sampleRate = sampleRate;
        this.averaged = averaged;
    }

    static double[] of(Tone tone, int frames) {
        return of(tone, frames, true);
    }

    static double[] of(Tone tone, int frames, boolean averagedFeedback) {
        return new Waveform(tone.sampleRate(), averagedFeedback).sum(tone.carriers(), frames);
    }

    static double sumAt(List<Line> lines, double seconds) {
        return lines.stream()
                .mapToDouble(line -> line.amplitude() * Math.sin(2 * Math.PI * line.hz() * seconds + line.phase()))
                .sum();
    }

    static float[] floats(double[] samples) {
        float[] rounded = new float[samples.length];
        for (int i = 0; i < samples.length; i++) {
            rounded[i] = (float) samples[i];
        }
        return rounded;
    }

    private double[] sum(List<Oscillator> oscillators, int frames) {
        double[] sum = new double[frames];
        for (Oscillator oscillator : oscillators) {
            double[] wave = wave(oscillator, frames);
            for (int i = 0; i < frames; i++) {
                sum[i] += oscillator.level() * wave[i];
            }
        }
        return sum;
    }

    private double[] wave(Oscillator oscillator, int frames) {
        double[] wave = sum(oscillator.modulators(), frames);
        double last = 0;
        double beforeLast = 0;
        for (int i = 0; i < frames; i++) {
            double fed = oscillator.feedback() * (averaged ? (last + beforeLast) / 2 : last);
            wave[i] = Math.sin(2 * Math.PI * oscillator.hz() * i / sampleRate + oscillator.phase() + wave[i] + fed);
            beforeLast = last;
            last = wave[i];
        }
        return wave;
    }
}

package io.sideband;

import io.sideband.patch.Patch;
import java.util.Random;

/** Measurements of rendered samples. */
public final class Sound {
    private Sound() {}

    public static double decibels(double ratio) {
        return 20 * Math.log10(ratio);
    }

    public static double pitch(double hz) {
        return 69 + 12 * Math.log(hz / 440) / Math.log(2);
    }

    public static double peak(float[] samples) {
        double peak = 0;
        for (float sample : samples) {
            peak = Math.max(peak, Math.abs(sample));
        }
        return peak;
    }

    public static double peakDifference(float[] first, float[] second) {
        double peak = 0;
        for (int i = 0; i < first.length; i++) {
            peak = Math.max(peak, Math.abs(first[i] - second[i]));
        }
        return peak;
    }

    /** Returns the largest difference between neighbours, which a click raises. */
    public static double largestStep(float[]... passages) {
        double largest = 0;
        float previous = passages[0][0];
        for (float[] passage : passages) {
            for (float sample : passage) {
                largest = Math.max(largest, Math.abs(sample - previous));
                previous = sample;
            }
        }
        return largest;
    }

    /** Returns a single sine's frequency from its rising zero crossings. */
    public static double hz(float[] samples, double rate) {
        double first = -1;
        double last = 0;
        int cycles = -1;
        for (int i = 1; i < samples.length; i++) {
            if (samples[i - 1] < 0 && samples[i] >= 0) {
                last = i - samples[i] / (double) (samples[i] - samples[i - 1]);
                first = first < 0 ? last : first;
                cycles++;
            }
        }
        return cycles * rate / (last - first);
    }

    /** Returns the amplitude at one frequency, through a window whose skirts fall very fast. */
    public static double amplitude(float[] samples, double hz, double rate) {
        double real = 0;
        double imaginary = 0;
        double weights = 0;
        for (int i = 0; i < samples.length; i++) {
            double weight = Math.pow(Math.sin(Math.PI * i / samples.length), 6);
            real += weight * samples[i] * Math.cos(2 * Math.PI * hz * i / rate);
            imaginary += weight * samples[i] * Math.sin(2 * Math.PI * hz * i / rate);
            weights += weight;
        }
        return 2 * Math.hypot(real, imaginary) / weights;
    }

    /** Returns any legal patch, with a liking for the ends of the ranges. */
    public static Patch randomPatch(Random random) {
        return Patch.of("RANDOM", address -> {
            int maximum = address.parameter().maximum();
            return random.nextInt(4) == 0 ? maximum * random.nextInt(2) : random.nextInt(maximum + 1);
        });
    }
}

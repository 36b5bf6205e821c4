package io.sideband.match.recording.note;

import io.sideband.match.recording.spectrum.Spectrum;
import java.util.function.DoubleBinaryOperator;

/** The mean spectrum of a stretch of sound, to be compared with another. Immutable. */
final class Timbre {
    private final float[] amplitudes;

    Timbre(float[] samples) {
        amplitudes = new Spectrum(Spectra.WINDOW).meanAmplitudes(samples, samples.length);
    }

    /** Returns whether the cosine between the two exceeds a half, whatever their levels. */
    boolean isLike(Timbre other) {
        return 2 * sum(other, (a, b) -> a * b) > Math.sqrt(sum(other, (a, b) -> a * a) * sum(other, (a, b) -> b * b));
    }

    /** Returns whether at least half of this is found in the other too. */
    boolean goesOnIn(Timbre other) {
        return 2 * sum(other, (a, b) -> a * Math.min(a, b)) >= sum(other, (a, b) -> a * a);
    }

    private double sum(Timbre other, DoubleBinaryOperator term) {
        double sum = 0;
        for (int bin = 0; bin < amplitudes.length; bin++) {
            sum += term.applyAsDouble(amplitudes[bin], other.amplitudes[bin]);
        }
        return sum;
    }
}

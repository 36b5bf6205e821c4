package io.sideband.verify.measurement;

import io.sideband.control.SynthOptions;
import io.sideband.verify.Effort;
import io.sideband.verify.Line;
import io.sideband.verify.Oscillator;
import io.sideband.verify.OutOfReachException;
import io.sideband.verify.Tone;
import io.sideband.verify.prediction.Expansion;
import io.sideband.verify.prediction.LineSum;
import io.sideband.verify.prediction.Origin;
import io.sideband.verify.prediction.Term;
import io.sideband.verify.prediction.TermBudget;
import java.util.List;

/**
 * A stretch of a note at the engine's own rate, through which its samples and its predicted lines are seen alike. Lines
 * that nearly meet then beat in the same way on both sides.
 *
 * @param length in samples, a power of two
 */
public record Window(int length) {
    /** Samples skipped at the start, in which the quickest attack ends and a feedback loop settles. */
    public static final int START = 512;

    private static final double RATE = SynthOptions.DX7_RATE;

    /** Returns how many samples of the note are needed. */
    public int frames() {
        return START + length;
    }

    public GaussianSpectrum measure(float[] note) {
        return new GaussianSpectrum(i -> note[i], START, length, RATE);
    }

    public GaussianSpectrum measure(double[] note) {
        return new GaussianSpectrum(i -> note[i], START, length, RATE);
    }

    /** Returns how a list of lines would measure. */
    public GaussianSpectrum expect(List<Line> lines) {
        LineSum sum = new LineSum(length, RATE);
        for (Line line : lines) {
            double phase = line.phase() + 2 * Math.PI * (line.hz() * centreSeconds() % 1);
            sum.add(new Term(line.hz(), line.amplitude(), 0, Origin.NONE).turned(phase));
        }
        return imaginaryPart(sum.samples());
    }

    /**
     * Returns how a tone would measure, even one with too many lines to list. The lines of each branch that enters a
     * carrier are summed as they are made. The branches' spectra are then convolved by multiplying their sums, so that
     * their numbers of lines add where they would have multiplied.
     */
    public GaussianSpectrum expect(Tone tone, Effort effort) throws OutOfReachException {
        return expect(tone, effort, Expansion.WAVE_HARMONICS);
    }

    /** Returns the same with the series of any waves cut at another harmonic. */
    public GaussianSpectrum expect(Tone tone, Effort effort, int waveHarmonics) throws OutOfReachException {
        TermBudget budget = new TermBudget(effort);
        Expansion expansion = new Expansion(tone, effort, budget, waveHarmonics);
        double[] total = new double[2 * length];
        for (Oscillator each : tone.carriers()) {
            Oscillator carrier = later(each, centreSeconds());
            LineSum bare = new LineSum(length, RATE);
            // Each harmonic of a wave has branches of its own.
            Oscillator trunk = carrier.wave() > 0 ? carrier : carrier.modulatedBy();
            expansion.carrier(trunk, bare);
            double[] product = bare.samples();
            for (Oscillator modulator : carrier.wave() > 0 ? List.<Oscillator>of() : carrier.modulators()) {
                LineSum branch = new LineSum(length, RATE);
                expansion.branch(modulator, branch);
                multiply(product, branch.samples());
            }
            for (int i = 0; i < total.length; i++) {
                total[i] += product[i];
            }
        }
        return imaginaryPart(total);
    }

    /** Returns the same sound with time 0 moved to so many seconds later. */
    private static Oscillator later(Oscillator oscillator, double seconds) {
        return oscillator
                .withPhase(oscillator.phase() + 2 * Math.PI * (oscillator.hz() * seconds % 1))
                .modulatedBy(oscillator.modulators().stream()
                        .map(modulator -> later(modulator, seconds))
                        .toArray(Oscillator[]::new));
    }

    private double centreSeconds() {
        return (START + length / 2.0) / RATE;
    }

    private GaussianSpectrum imaginaryPart(double[] samples) {
        return new GaussianSpectrum(i -> samples[2 * (i - START) + 1], START, length, RATE);
    }

    private static void multiply(double[] product, double[] factor) {
        for (int i = 0; i < product.length; i += 2) {
            double re = product[i];
            product[i] = re * factor[i] - product[i + 1] * factor[i + 1];
            product[i + 1] = re * factor[i + 1] + product[i + 1] * factor[i];
        }
    }
}

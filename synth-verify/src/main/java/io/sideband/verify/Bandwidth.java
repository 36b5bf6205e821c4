package io.sideband.verify;

import io.sideband.verify.maths.Decibels;
import io.sideband.verify.prediction.Term;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * How wide one carrier's spectrum is before folding, in Hz, by a rule of thumb and in truth.
 *
 * @param carrier its operator number
 * @param carsonHz Carson's rule: twice the sum of the peak deviation and the highest modulating frequency
 * @param power99Hz the band that leaves out 0.5% of the power at each end
 * @param minus80Hz the band that holds every line within 80 dB of the unmodulated carrier
 */
public record Bandwidth(int carrier, double carsonHz, double power99Hz, double minus80Hz) {
    private static final double POWER_LEFT_AT_EACH_END = 0.005;

    static Bandwidth of(Oscillator carrier, List<Term> unfolded) {
        List<Term> rising =
                unfolded.stream().sorted(Comparator.comparingDouble(Term::hz)).toList();
        double total = rising.stream().mapToDouble(Term::power).sum();
        double below = 0;
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (Term term : rising) {
            if (below < (1 - POWER_LEFT_AT_EACH_END) * total) {
                high = term.hz();
            }
            below += term.power();
            if (below > POWER_LEFT_AT_EACH_END * total) {
                low = Math.min(low, term.hz());
            }
        }
        DoubleSummaryStatistics audible = rising.stream()
                .filter(term -> term.size() >= Decibels.ratio(-80) * carrier.level())
                .mapToDouble(Term::hz)
                .summaryStatistics();
        return new Bandwidth(
                carrier.operator(),
                2 * (deviationHz(carrier) + highestModulatingHz(carrier)),
                Math.max(0, high - low),
                Math.max(0, audible.getMax() - audible.getMin()));
    }

    /** Returns whether Carson's rule has a deviation to go by: from 1 rad on, a loop's slope has no bound. */
    static boolean isBounded(Oscillator oscillator) {
        return oscillator.feedback() < 1 && oscillator.modulators().stream().allMatch(Bandwidth::isBounded);
    }

    /** Returns a bound on how far the instantaneous frequency strays. */
    private static double deviationHz(Oscillator oscillator) {
        double deviation = oscillator.hz() * oscillator.feedback() / (1 - oscillator.feedback());
        for (Oscillator modulator : oscillator.modulators()) {
            deviation += modulator.level() * (modulator.hz() + deviationHz(modulator));
        }
        return deviation;
    }

    private static double highestModulatingHz(Oscillator oscillator) {
        double highest = oscillator.feedback() > 0 ? oscillator.hz() : 0;
        for (Oscillator modulator : oscillator.modulators()) {
            highest = Math.max(highest, Math.max(modulator.hz(), highestModulatingHz(modulator)));
        }
        return highest;
    }
}

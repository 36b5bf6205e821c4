package io.sideband.verify.prediction;

import io.sideband.verify.Oscillator;
import io.sideband.verify.OutOfReachException;
import io.sideband.verify.maths.Fourier;
import java.util.ArrayList;
import java.util.List;

/** The TX81Z's waves as Fourier series. Their corners make the terms fall only as the square of the order. */
public record Wave(int harmonics) {
    private static final int POINTS = 32_768;

    /** Terms that fall as 1/k² sum to twice those of their first octave, and as much again has folded back. */
    private static final int TAIL_OVER_ITS_START = 4;

    /** Returns terms whose imaginary part is the wave, less its mean. */
    Series output(Oscillator carrier) {
        double[] wave = new double[2 * POINTS];
        for (int j = 0; j < POINTS; j++) {
            wave[2 * j] = value(carrier.wave(), 2 * Math.PI * j / POINTS);
        }
        Fourier.analyse(wave);
        List<Term> terms = new ArrayList<>();
        double tail = 0;
        for (int k = 1; k <= 2 * harmonics; k++) {
            Term term = Term.sideband(carrier, k, -2 * wave[2 * k + 1], 2 * wave[2 * k]);
            if (k <= harmonics) {
                terms.add(term);
            } else {
                tail += term.size();
            }
        }
        return new Series(terms, TAIL_OVER_ITS_START * tail);
    }

    /** Returns e^(i·index·wave), which takes the place of the Bessel functions. */
    Series sidebands(Oscillator modulator, double index, double smallestTerm, TermBudget budget)
            throws OutOfReachException {
        double size = Math.abs(index);
        int reach = (int) (8 + 3 * size + Math.min(2 * harmonics, Math.sqrt(2 * size / smallestTerm)));
        budget.hold(4L * reach);
        int points = Fourier.pointsFor(4 * reach);
        budget.spend(2.0 * points);
        double[] wave = new double[2 * points];
        for (int j = 0; j < points; j++) {
            double angle = index * value(modulator.wave(), 2 * Math.PI * j / points);
            wave[2 * j] = Math.cos(angle);
            wave[2 * j + 1] = Math.sin(angle);
        }
        Fourier.analyse(wave);
        List<Term> terms = new ArrayList<>();
        double tail = 0;
        for (int k = 1 - 2 * reach; k < 2 * reach; k++) {
            int at = Fourier.place(wave, k);
            if (Math.abs(k) <= reach) {
                terms.add(Term.sideband(modulator, k, wave[at], wave[at + 1]));
            } else {
                tail += Math.sqrt(wave[at] * wave[at] + wave[at + 1] * wave[at + 1]);
            }
        }
        return new Series(terms, TAIL_OVER_ITS_START * tail);
    }

    /** Returns the mean of wave 0 to 7 over a cycle. */
    public static double mean(int wave) {
        return switch (wave) {
            case 2, 6 -> 1 / Math.PI;
            case 3, 7 -> 0.25;
            default -> 0;
        };
    }

    /** Returns wave 0 to 7 at a phase. */
    public static double value(int wave, double radians) {
        double sine = Math.sin(radians);
        double doubled = wave < 4 ? 0 : Math.sin(2 * radians);
        if (wave >= 2 && sine <= 0) {
            return 0;
        }
        return switch (wave) {
            case 0, 2 -> sine;
            case 1, 3 -> sine * Math.abs(sine);
            case 4 -> doubled;
            case 5 -> doubled * Math.abs(doubled);
            case 6 -> Math.abs(doubled);
            default -> doubled * doubled;
        };
    }
}

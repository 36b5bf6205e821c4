package io.sideband.verify.checks;

import io.sideband.verify.Check;
import io.sideband.verify.maths.Decibels;
import io.sideband.verify.measurement.GaussianSpectrum;
import io.sideband.verify.prediction.Term;
import java.util.Arrays;
import java.util.List;

/**
 * Holds measured spectra to predicted ones, bin by bin. Levels are relative to the strongest predicted line. Since both
 * sides came through one window, this covers every line, and also how lines that nearly meet add up.
 */
public final class Comparison {
    /** The tolerance of a line above −40 dB. */
    static final double STRONG_LINE_DECIBELS = 0.02;

    /** A line between two bins reads this much low, so each threshold is that much stricter. */
    private static final double BETWEEN_BINS_DECIBELS = 0.11;

    private static final double STRONG = Decibels.ratio(-40 - BETWEEN_BINS_DECIBELS);
    private static final double WEAK = Decibels.ratio(-60 - BETWEEN_BINS_DECIBELS);

    private final Tally strongLevels;
    private final Tally levels;
    private final Tally phases;
    private final Tally strays;

    public Comparison(String subject) {
        strongLevels = new Tally(subject + ": lines above -40 dB", STRONG_LINE_DECIBELS, "dB");
        levels = new Tally(subject + ": lines above -60 dB", 0.1, "dB");
        phases = new Tally(subject + ": sign and phase", 1, "deg");
        strays = new Tally(subject + ": unpredicted lines", -90, "dB");
    }

    public void add(GaussianSpectrum expected, GaussianSpectrum measured, String where) {
        double[] amplitudes = expected.amplitudes();
        double strongest =
                Math.max(Double.MIN_NORMAL, Arrays.stream(amplitudes).max().orElse(0));
        double strongError = 0;
        double error = 0;
        double turn = 0;
        double stray = 0;
        for (int bin = 0; bin < amplitudes.length; bin++) {
            Term want = expected.bin(bin);
            Term got = measured.bin(bin);
            if (amplitudes[bin] < WEAK * strongest) {
                double re = got.re() - want.re();
                double im = got.im() - want.im();
                stray = Math.max(stray, Math.sqrt(re * re + im * im));
                continue;
            }
            double decibels = Math.abs(Decibels.of(got.size() / amplitudes[bin]));
            error = Math.max(error, decibels);
            strongError = Math.max(strongError, amplitudes[bin] >= STRONG * strongest ? decibels : 0);
            double across = got.im() * want.re() - got.re() * want.im();
            double along = got.re() * want.re() + got.im() * want.im();
            turn = Math.max(turn, Math.abs(Math.atan2(across, along)));
        }
        strongLevels.add(strongError, where);
        levels.add(error, where);
        phases.add(Math.toDegrees(turn), where);
        strays.add(Decibels.of(stray / strongest) + BETWEEN_BINS_DECIBELS, where);
    }

    public List<Check> checks() {
        return List.of(strongLevels.check(), levels.check(), phases.check(), strays.check());
    }
}

package io.sideband.verify.prediction;

import io.sideband.verify.Effort;
import io.sideband.verify.Oscillator;
import io.sideband.verify.OutOfReachException;
import io.sideband.verify.OutOfReachException.Reason;
import java.util.Locale;

/** Counts one prediction's work against its cap. */
public final class TermBudget {
    /** Lines that one table may hold, so that memory stays within a few hundred MB whatever the cap on terms. */
    static final int MAX_LINES = 2_000_000;

    private final long maxTerms;
    private long terms;
    private int carrier;

    public TermBudget(Effort effort) {
        maxTerms = effort.maxTerms();
    }

    /** Names the carrier that the coming work is for. */
    void beginCarrier(Oscillator oscillator) {
        carrier = oscillator.operator();
    }

    void spend(double moreTerms) throws OutOfReachException {
        if (moreTerms > maxTerms - terms) {
            throw pastTheCap(maxTerms, "terms");
        }
        terms += (long) moreTerms;
    }

    public void hold(long lines) throws OutOfReachException {
        if (lines > MAX_LINES) {
            throw pastTheCap(MAX_LINES, "lines");
        }
    }

    public long spent() {
        return terms;
    }

    private OutOfReachException pastTheCap(long cap, String what) {
        String why = String.format(Locale.ROOT, "has a spectrum past the cap of %,d %s", cap, what);
        return new OutOfReachException(Reason.PAST_THE_CAP, carrier, why);
    }
}

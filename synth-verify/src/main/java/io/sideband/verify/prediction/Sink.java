package io.sideband.verify.prediction;

/** Adds up terms as they are made, and keeps account of those that are left out. */
public abstract class Sink {
    private double error;

    /** Adds a term whose origin is the product of two. It comes in pieces because there can be a billion. */
    abstract void add(double hz, double re, double im, Origin first, Origin second);

    /** Returns how many separate lines are held in memory. */
    abstract int lines();

    public final void add(Term term) {
        add(term.hz(), term.re(), term.im(), term.origin(), Origin.NONE);
    }

    /** Notes that a signal whose magnitude never exceeds {@code peak} is missing from the sum. */
    final void leaveOut(double peak) {
        error += peak;
    }

    /** Returns a bound on the magnitude of all that was left out, at any instant. */
    public final double error() {
        return error;
    }
}

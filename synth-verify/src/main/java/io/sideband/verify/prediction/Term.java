package io.sideband.verify.prediction;

import io.sideband.verify.Oscillator;

/** (re + i·im)·e^(2πi·hz·t), at a frequency that may be negative. What is heard is its imaginary part. */
public record Term(double hz, double re, double im, Origin origin) {
    static final Term ONE = new Term(0, 1, 0, Origin.NONE);

    /** Returns (re + i·im)·e^(i·order·x), where x is the oscillator's unmodulated phase. */
    static Term sideband(Oscillator oscillator, int order, double re, double im) {
        Origin origin = Origin.of(oscillator.operator(), order, Math.sqrt(re * re + im * im));
        return new Term(order * oscillator.hz(), re, im, origin).turned(order * oscillator.phase());
    }

    /** Returns a carrier as it is without modulation. */
    static Term carrier(Oscillator carrier) {
        return constant(carrier.level()).times(new Term(carrier.hz(), 1, 0, Origin.NONE).turned(carrier.phase()));
    }

    public static Term constant(double level) {
        return new Term(0, level, 0, Origin.of(0, 0, level));
    }

    Term times(Term other) {
        return new Term(
                hz + other.hz,
                re * other.re - im * other.im,
                re * other.im + im * other.re,
                origin.times(other.origin));
    }

    public Term turned(double radians) {
        double cos = Math.cos(radians);
        double sin = Math.sin(radians);
        return new Term(hz, re * cos - im * sin, re * sin + im * cos, origin);
    }

    public double power() {
        return re * re + im * im;
    }

    public double size() {
        return Math.sqrt(power());
    }
}

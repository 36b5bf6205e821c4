package io.sideband.verify;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * One component of a sound: amplitude·sin(2π·hz·t + phase). A constant offset is a line at 0 Hz with a phase of ±π/2.
 *
 * @param hz 0 or more, and at most half the sample rate
 * @param amplitude 0 or more
 * @param phase in radians, from −π to π
 * @param alias whether its strongest source lies above half the sample rate and has folded back
 * @param sources up to three terms that contribute most, strongest first; none for a measured line
 */
public record Line(double hz, double amplitude, double phase, boolean alias, List<Source> sources) {
    /** Copies the list. */
    public Line {
        sources = List.copyOf(sources);
    }

    /** Returns the coefficient of sin(2π·hz·t), which is the whole line when all oscillators start at phase 0. */
    public double signedAmplitude() {
        return amplitude * Math.cos(phase);
    }

    /**
     * The strongest term that one carrier has at one frequency before folding.
     *
     * @param carrier its operator number
     * @param orders the sidebands that lead from the carrier to the term; first its harmonic, if it has any
     * @param unfoldedHz where the term lies before folding; may be negative
     * @param amplitude of this term alone
     */
    public record Source(int carrier, List<Order> orders, double unfoldedHz, double amplitude) {
        /** Copies the list. */
        public Source {
            orders = List.copyOf(orders);
        }

        /** Returns the sum that gives its frequency, such as "op1 - 3*op2 + op4", or "5*op6" for feedback. */
        @Override
        public String toString() {
            boolean isHarmonic = !orders.isEmpty() && orders.get(0).operator() == carrier;
            return (isHarmonic ? orders.get(0).multiple() : "op" + carrier)
                    + orders.stream()
                            .skip(isHarmonic ? 1 : 0)
                            .map(each -> (each.order() < 0 ? " - " : " + ") + each.multiple())
                            .collect(Collectors.joining());
        }
    }

    /**
     * A step of so many times a modulator's frequency.
     *
     * @param operator the modulator's number
     * @param order positive above the carrier, negative below; never 0
     */
    public record Order(int operator, int order) {
        private String multiple() {
            return Math.abs(order) == 1
                    ? "op" + operator
                    : String.format(Locale.ROOT, "%d*op%d", Math.abs(order), operator);
        }
    }
}

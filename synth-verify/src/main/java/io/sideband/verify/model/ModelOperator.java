package io.sideband.verify.model;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * One operator of a {@link ReferenceModel}, which names the others by their positions in its list.
 *
 * @param number the operator's number, which the voices of a unison share
 * @param phase in radians before modulation, by the time in seconds
 * @param level a carrier's amplitude or a modulator's index, by the time in seconds
 * @param wave 0 for the sine, or 1 to 7 for the TX81Z's
 * @param modulators all earlier in the list
 * @param fedBackFrom this operator, or the later one that ends a long loop
 * @param feedback radians of phase for each unit of that one's output
 */
public record ModelOperator(
        int number,
        DoubleUnaryOperator phase,
        DoubleUnaryOperator level,
        int wave,
        boolean isCarrier,
        List<Integer> modulators,
        int fedBackFrom,
        double feedback) {
    public ModelOperator with(DoubleUnaryOperator newPhase, DoubleUnaryOperator newLevel, double newFeedback) {
        return new ModelOperator(number, newPhase, newLevel, wave, isCarrier, modulators, fedBackFrom, newFeedback);
    }

    /** Returns the mean frequency between two moments. */
    public double hz(double fromSeconds, double toSeconds) {
        double radians = phase.applyAsDouble(toSeconds) - phase.applyAsDouble(fromSeconds);
        return radians / (2 * Math.PI * (toSeconds - fromSeconds));
    }
}

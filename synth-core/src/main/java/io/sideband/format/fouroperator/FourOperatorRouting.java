package io.sideband.format.fouroperator;

import io.sideband.patch.Algorithm;
import java.util.List;

/**
 * One of the eight four-operator algorithms, as the part of a DX7 algorithm that has the same connections. Feedback is
 * always on operator 4, and the DX7's operators 1 and 2 stay silent.
 *
 * @param algorithm the DX7's
 * @param operators the DX7 operators that stand for operators 1 to 4
 */
record FourOperatorRouting(Algorithm algorithm, List<Integer> operators) {
    private static final List<Integer> IN_ORDER = List.of(3, 4, 5, 6);

    static final List<FourOperatorRouting> ALL = List.of(
            new FourOperatorRouting(Algorithm.of(1), IN_ORDER),
            new FourOperatorRouting(Algorithm.of(14), IN_ORDER),
            new FourOperatorRouting(Algorithm.of(8), List.of(3, 5, 6, 4)),
            new FourOperatorRouting(Algorithm.of(7), IN_ORDER),
            new FourOperatorRouting(Algorithm.of(5), IN_ORDER),
            new FourOperatorRouting(Algorithm.of(22), IN_ORDER),
            new FourOperatorRouting(Algorithm.of(31), IN_ORDER),
            new FourOperatorRouting(Algorithm.of(32), IN_ORDER));

    /** Returns the DX7 operator that stands for operator 1 to 4. */
    int dx7Operator(int operator) {
        return operators.get(operator - 1);
    }

    boolean isCarrier(int operator) {
        return algorithm.isCarrier(dx7Operator(operator));
    }

    boolean modulates(int from, int to) {
        return algorithm.modulatorsOf(dx7Operator(to)).contains(dx7Operator(from));
    }
}

package io.sideband.patch;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The settings of one sine oscillator and its envelope. Immutable. */
public final class Operator {
    private final byte[] values;

    Operator(byte[] values) {
        this.values = values;
    }

    /** Returns one of {@link Parameter#ofOperator()}. */
    public int get(Parameter parameter) {
        if (!parameter.belongsToOperator()) {
            throw new IllegalArgumentException("an operator has no " + parameter.key());
        }
        return values[parameter.ordinal()];
    }

    /** Returns whether the frequency ignores the key. */
    public boolean isFixed() {
        return get(Parameter.FIXED) == 1;
    }

    /** Returns the nominal ratio to the key's frequency, as the panel shows it when not {@link #isFixed()}. */
    public double ratio() {
        return Math.max(0.5, get(Parameter.COARSE)) * (100 + get(Parameter.FINE)) / 100;
    }

    /** Returns the nominal frequency in Hz, as the panel shows it when {@link #isFixed()}. */
    public double fixedHz() {
        return Math.pow(10, get(Parameter.COARSE) % 4 + get(Parameter.FINE) / 100.0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Operator operator && Arrays.equals(values, operator.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}

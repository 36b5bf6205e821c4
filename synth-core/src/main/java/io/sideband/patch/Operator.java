package io.sideband.patch;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The settings of one oscillator and its envelope. Immutable. */
public final class Operator {
    /** An operator does not know its number, so it keeps its extras under this one. */
    static final int SLOT = 1;

    private final byte[] values;
    final Extras extras;

    Operator(byte[] values, Extras extras) {
        this.values = values;
        this.extras = extras;
    }

    /** Returns one of {@link Parameter#ofOperator()}. */
    public int get(Parameter parameter) {
        if (!parameter.belongsToOperator()) {
            throw new IllegalArgumentException("an operator has no " + parameter.key());
        }
        return values[parameter.ordinal()];
    }

    /** Returns one of {@link Extra#ofOperator()}. */
    public int extra(Extra extra) {
        return extras.get(SLOT, extra);
    }

    /** Returns the fractional scaling, if it has any. */
    public Optional<FractionalScaling> scaling() {
        return extras.scaling(SLOT);
    }

    /** Returns the amplitude modulation sensitivity on the DX7II's scale of 0 to 7, whose 0 to 3 are the DX7's. */
    public int amplitudeSensitivity() {
        int own = get(Parameter.AMPLITUDE_SENSITIVITY);
        return own < Parameter.AMPLITUDE_SENSITIVITY.maximum() ? own : own + extra(Extra.DEEPER_SENSITIVITY);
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
        return other instanceof Operator operator
                && Arrays.equals(values, operator.values)
                && extras.equals(operator.extras);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values) + extras.hashCode();
    }
}

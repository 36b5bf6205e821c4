package io.sideband.patch;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A value for each {@link Extra}, and the operators' fractional scaling. Immutable; plain patches share one. */
final class Extras {
    private static final int OPERATOR_VALUES =
            Patch.OPERATORS * Extra.ofOperator().size();

    static final Extras NONE =
            new Extras(new byte[OPERATOR_VALUES + Extra.ofPatch().size()], Map.of());

    /** Each value less its initial one, so that all zero is none. */
    private final byte[] differences;

    /** By operator. */
    private final Map<Integer, FractionalScaling> scalings;

    private Extras(byte[] differences, Map<Integer, FractionalScaling> scalings) {
        this.differences = differences;
        this.scalings = scalings;
    }

    int get(int operator, Extra extra) {
        return differences[index(operator, extra)] + extra.initial();
    }

    Extras with(int operator, Extra extra, int value) {
        if (value < 0 || value > extra.maximum()) {
            throw new IllegalArgumentException(
                    extra.key() + " must be from 0 to " + extra.maximum() + ", not " + value);
        }
        if (value == get(operator, extra)) {
            return this;
        }
        byte[] changed = differences.clone();
        changed[index(operator, extra)] = (byte) (value - extra.initial());
        return of(changed, scalings);
    }

    Optional<FractionalScaling> scaling(int operator) {
        return Optional.ofNullable(scalings.get(operator));
    }

    Extras withScaling(int operator, Optional<FractionalScaling> scaling) {
        if (operator < 1 || operator > Patch.OPERATORS) {
            throw new IllegalArgumentException("operator " + operator + " has no fractional scaling");
        }
        Map<Integer, FractionalScaling> changed = new HashMap<>(scalings);
        changed.compute(operator, (same, old) -> scaling.orElse(null));
        return of(differences, Map.copyOf(changed));
    }

    /** Returns a copy in which an operator has all that one of the source's has. */
    Extras withOperator(int operator, Extras source, int sourceOperator) {
        if (equals(NONE) && source.equals(NONE)) {
            return NONE;
        }
        Extras changed = withScaling(operator, source.scaling(sourceOperator));
        for (Extra extra : Extra.ofOperator()) {
            changed = changed.with(operator, extra, source.get(sourceOperator, extra));
        }
        return changed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Extras extras
                && Arrays.equals(differences, extras.differences)
                && scalings.equals(extras.scalings);
    }

    @Override
    public int hashCode() {
        return equals(NONE) ? 0 : 31 * Arrays.hashCode(differences) + scalings.hashCode();
    }

    private static Extras of(byte[] differences, Map<Integer, FractionalScaling> scalings) {
        Extras extras = new Extras(differences, scalings);
        return extras.equals(NONE) ? NONE : extras;
    }

    private static int index(int operator, Extra extra) {
        if (extra.belongsToOperator() ? operator < 1 || operator > Patch.OPERATORS : operator != 0) {
            throw new IllegalArgumentException("operator " + operator + " has no " + extra.key());
        }
        return operator == 0
                ? OPERATOR_VALUES + extra.ordinal() - Extra.ofOperator().size()
                : extra.ordinal() * Patch.OPERATORS + operator - 1;
    }
}

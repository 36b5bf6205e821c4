package io.sideband.control;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A part's strip of the mixer, and its macros: a value for each {@link MixParameter}. Immutable. */
public final class PartMix {
    /** Every parameter at its default. */
    public static final PartMix DEFAULT = new PartMix(
            Arrays.stream(MixParameter.values()).mapToDouble(Knob::initial).toArray());

    private final double[] values;

    private PartMix(double[] values) {
        this.values = values;
    }

    /** Returns a parameter's value. */
    public double get(MixParameter parameter) {
        return values[parameter.ordinal()];
    }

    /** Returns a copy with one value changed, which must be in range. */
    public PartMix with(MixParameter parameter, double value) {
        double[] changed = values.clone();
        changed[parameter.ordinal()] = parameter.checked(value);
        return new PartMix(changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PartMix that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return "PartMix" + Arrays.toString(values);
    }
}

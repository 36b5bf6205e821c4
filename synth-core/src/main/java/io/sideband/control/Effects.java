package io.sideband.control;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The chorus, the delay and the reverb that all parts share: a value for each {@link EffectParameter}. Immutable. */
public final class Effects {
    /** Every parameter at its default, and so every effect off. */
    public static final Effects OFF = new Effects(
            Arrays.stream(EffectParameter.values()).mapToDouble(Knob::initial).toArray());

    private final double[] values;

    private Effects(double[] values) {
        this.values = values;
    }

    /** Returns a parameter's value. */
    public double get(EffectParameter parameter) {
        return values[parameter.ordinal()];
    }

    /** Returns a copy with one value changed, which must be in range. */
    public Effects with(EffectParameter parameter, double value) {
        double[] changed = values.clone();
        changed[parameter.ordinal()] = parameter.checked(value);
        return new Effects(changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Effects that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return "Effects" + Arrays.toString(values);
    }
}

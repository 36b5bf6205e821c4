package io.sideband.app.model.controls;

import io.sideband.control.Tuning;
import io.sideband.engine.readout.PanelUnits;
import io.sideband.patch.FractionalScaling;
import io.sideband.patch.Operator;
import io.sideband.patch.Parameter;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** An operator's level across the keyboard, in the forty groups of three keys that a DX7II has. */
public final class ScalingGroups {
    /** Of an attenuation: a sixteenth of an octave. */
    public static final double STEP_DB = 20 * Math.log10(2) / 16;

    private static final int MIDDLE_OF_FIRST_GROUP = 11;

    private ScalingGroups() {}

    public static int middleKey(int group) {
        return Math.min(Tuning.KEYS - 1, MIDDLE_OF_FIRST_GROUP + 3 * group);
    }

    /** Returns the levels that it has now, whether from its curves or its fractional scaling, with no offset. */
    public static FractionalScaling of(Operator operator) {
        double level = PanelUnits.outputDecibels(operator.get(Parameter.OUTPUT_LEVEL));
        IntUnaryOperator fromCurves = key -> (int) Math.max(
                0,
                Math.min(
                        FractionalScaling.SILENT,
                        Math.round(-(level + PanelUnits.scalingDecibels(operator, key)) / STEP_DB)));
        IntUnaryOperator attenuation = operator.scaling()
                .<IntUnaryOperator>map(own -> own::attenuation)
                .orElse(fromCurves);
        return new FractionalScaling(
                0,
                IntStream.range(0, FractionalScaling.GROUPS)
                        .map(ScalingGroups::middleKey)
                        .map(attenuation)
                        .boxed()
                        .toList());
    }
}

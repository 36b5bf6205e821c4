package io.sideband.app.files;

import io.sideband.patch.Parameter;
import java.util.List;

/** Stored values as the DX7's panel shows them. The JSON form is written in these terms, so they never change. */
public final class PanelValues {
    private PanelValues() {}

    /** Returns what is added to the stored value to give the number on the panel. */
    public static int offset(Parameter parameter) {
        return switch (parameter) {
            case ALGORITHM -> 1;
            case DETUNE, TRANSPOSE -> -parameter.initial();
            default -> 0;
        };
    }

    /** Returns the names of the values, if they have names. */
    public static List<String> words(Parameter parameter) {
        return switch (parameter) {
            case LEFT_CURVE, RIGHT_CURVE -> List.of("-lin", "-exp", "+exp", "+lin");
            case LFO_WAVE -> List.of("triangle", "saw down", "saw up", "square", "sine", "sample and hold");
            default -> List.of();
        };
    }

    /** Returns whether the parameter is only on or off. */
    public static boolean isSwitch(Parameter parameter) {
        return parameter.maximum() == 1;
    }

    /** Returns a stored value as a word or a number. */
    public static String text(Parameter parameter, int value) {
        List<String> words = isSwitch(parameter) ? List.of("off", "on") : words(parameter);
        return words.isEmpty() ? String.valueOf(value + offset(parameter)) : words.get(value);
    }
}

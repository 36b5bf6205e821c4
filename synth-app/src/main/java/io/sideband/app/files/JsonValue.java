package io.sideband.app.files;

import io.sideband.patch.Extra;
import io.sideband.patch.Parameter;
import java.util.List;

/**
 * How the JSON form writes a stored value of 0 to {@code maximum}: as a word if it has any, as true or false, or as a
 * number with {@code offset} added.
 */
record JsonValue(List<String> words, int offset, int maximum) {
    static JsonValue of(Parameter parameter) {
        return new JsonValue(PanelValues.words(parameter), PanelValues.offset(parameter), parameter.maximum());
    }

    static JsonValue of(Extra extra) {
        return new JsonValue(ExtraValues.words(extra), ExtraValues.offset(extra), extra.maximum());
    }

    boolean isSwitch() {
        return maximum == 1;
    }
}

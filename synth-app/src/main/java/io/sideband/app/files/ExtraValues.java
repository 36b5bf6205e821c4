package io.sideband.app.files;

import io.sideband.patch.Extra;
import java.util.List;

/** The extras' stored values as people see them. The JSON form is written in these terms, so they never change. */
public final class ExtraValues {
    private ExtraValues() {}

    /** Returns what is added to the stored value to give the number on the panel. */
    public static int offset(Extra extra) {
        return switch (extra) {
            case WAVE -> 1;
            case BREATH_BEND, AFTERTOUCH_BEND -> -extra.initial();
            default -> 0;
        };
    }

    /** Returns the names of the values, if they have names. */
    public static List<String> words(Extra extra) {
        return switch (extra) {
            case PITCH_RANGE -> List.of("8 octaves", "2 octaves", "1 octave", "half an octave");
            case BEND_MODE -> List.of("all", "lowest", "highest", "keys down");
            case PORTAMENTO_MODE -> List.of("retain or fingered", "follow or full time");
            default -> List.of();
        };
    }

    /** Returns a stored value as a word or a number. */
    public static String text(Extra extra, int value) {
        List<String> words = words(extra).isEmpty() && extra.maximum() == 1 ? List.of("off", "on") : words(extra);
        return words.isEmpty() ? String.valueOf(value + offset(extra)) : words.get(value);
    }
}

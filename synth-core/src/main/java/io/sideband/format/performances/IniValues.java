package io.sideband.format.performances;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The "Key=value" lines of a text. Keys are in any case; comments and sections are skipped. */
final class IniValues {
    private static final int LONGEST_QUOTE = 20;

    private final Map<String, String> values = new HashMap<>();
    private final Consumer<String> warnings;

    IniValues(String text, Consumer<String> warnings) {
        this.warnings = warnings;
        int number = 0;
        int firstStray = 0;
        int strays = 0;
        for (String whole : text.lines().toList()) {
            number++;
            String line = whole.split("[#;\32]", 2)[0].replace('\u00A0', ' ').strip();
            String[] sides = line.split("[=:]", 2);
            if (sides.length == 2) {
                put(sides[0].strip(), sides[1].replaceAll("[\"']", "").strip(), number);
            } else if (!line.isEmpty() && !line.startsWith("[")) {
                firstStray = strays++ == 0 ? number : firstStray;
            }
        }
        if (strays > 0) {
            warnings.accept("skipped line " + firstStray + (strays > 1 ? " and " + (strays - 1) + " more" : "")
                    + ", for want of the form Key=value");
        }
    }

    /** Returns them in lower case. */
    Set<String> keys() {
        return values.keySet();
    }

    boolean has(String key) {
        return values.containsKey(key.toLowerCase(Locale.ROOT));
    }

    boolean isOn(String key, boolean absent) {
        return number(key, 0, 1, absent ? 1 : 0) == 1;
    }

    /** Returns nothing for a key that is absent. */
    String text(String key) {
        return values.getOrDefault(key.toLowerCase(Locale.ROOT), "");
    }

    int number(String key, int minimum, int maximum, int absent) {
        String text = text(key);
        if (!text.matches("[+-]?\\d{1,9}(\\.0*)?")) {
            if (has(key)) {
                warnings.accept(key + " is \"" + clipped(text) + "\", not a whole number; took " + absent);
            }
            return absent;
        }
        int value = (int) Double.parseDouble(text);
        int inRange = Math.max(minimum, Math.min(maximum, value));
        if (inRange != value) {
            warnings.accept(key + " is " + value + ", not from " + minimum + " to " + maximum + "; took " + inRange);
        }
        return inRange;
    }

    private void put(String key, String value, int line) {
        String before = values.put(key.toLowerCase(Locale.ROOT), value);
        if (before != null && !before.equals(value)) {
            warnings.accept(clipped(key) + " is given twice; took that of line " + line);
        }
    }

    static String clipped(String text) {
        return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    }
}

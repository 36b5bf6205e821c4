package io.sideband.app.model.controls;

import java.util.Map;
import java.util.TreeMap;

/** The window's own settings, as named texts. Names that this release does not know are kept. */
public final class Preferences {
    private final Map<String, String> values = new TreeMap<>();
    private final Runnable changed;

    public Preferences(Runnable changed) {
        this.changed = changed;
    }

    public String text(String name, String otherwise) {
        return values.getOrDefault(name, otherwise);
    }

    public int number(String name, Control.Range range) {
        try {
            return range.clamp(Integer.parseInt(text(name, String.valueOf(range.initial()))));
        } catch (NumberFormatException notANumber) {
            return range.initial();
        }
    }

    public void set(String name, String value) {
        if (!value.equals(values.put(name, value))) {
            changed.run();
        }
    }

    public void set(String name, int value) {
        set(name, String.valueOf(value));
    }

    /** Returns a control whose value is kept here. */
    public Control control(String id, String name, Control.Range range) {
        return Control.of(id, name, range, () -> number(id, range), value -> set(id, value));
    }

    public Map<String, String> all() {
        return new TreeMap<>(values);
    }
}

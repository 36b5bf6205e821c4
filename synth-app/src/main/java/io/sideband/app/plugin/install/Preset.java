package io.sideband.app.plugin.install;

import io.sideband.app.files.BuiltInPerformances;
import io.sideband.app.plugin.state.StateJson;
import io.sideband.control.Performance;
import io.sideband.format.BuiltInBank;
import io.sideband.patch.Patch;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * A built-in sound as a host's preset.
 *
 * @param group "Patch" or "Performance"
 * @param number in its group, from 1
 */
record Preset(String group, int number, String sound, Performance performance) {
    static final List<String> GROUPS = List.of("Patch", "Performance");

    static List<Preset> all() {
        List<Preset> all = new ArrayList<>();
        for (Patch patch : BuiltInBank.get().patches()) {
            all.add(new Preset(GROUPS.get(0), all.size() + 1, patch.name(), Performance.byChannel(patch)));
        }
        int patches = all.size();
        for (Performance performance : BuiltInPerformances.all()) {
            all.add(new Preset(GROUPS.get(1), all.size() - patches + 1, performance.name(), performance));
        }
        return all;
    }

    /** Returns a name that sorts in order, and is safe in a file's name and in Turtle. */
    String name() {
        return group + (number < 10 ? " 0" : " ") + number + " " + sound.replaceAll("[^\\w .,&+'-]", "_");
    }

    String state() {
        return new String(StateJson.writePreset(performance), StandardCharsets.US_ASCII);
    }
}

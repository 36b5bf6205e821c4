package io.sideband.app.model.storage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sideband.app.model.controls.MidiLearn;
import io.sideband.control.Controls;
import io.sideband.patch.Patch;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The content of settings.json: preferences, MIDI assignments, the library's folders and the favourites. */
public record StoredSettings(
        Map<String, String> preferences,
        Map<MidiLearn.Source, String> assignments,
        List<Path> sources,
        List<Patch> favourites) {
    static final StoredSettings NONE = new StoredSettings(Map.of(), Map.of(), List.of(), List.of());

    static StoredFile<StoredSettings> fileIn(Path folder, Consumer<String> notices) {
        return new StoredFile<>(folder, "settings", StoredSettings::read, StoredSettings::write, notices);
    }

    /** Returns these settings with the difference between two others. */
    StoredSettings with(StoredSettings before, StoredSettings after) {
        return new StoredSettings(
                Merging.apply(before.preferences, after.preferences, preferences),
                Merging.apply(before.assignments, after.assignments, assignments),
                Merging.apply(before.sources, after.sources, sources),
                Merging.apply(before.favourites, after.favourites, favourites));
    }

    static StoredSettings read(JsonNode root) {
        Map<String, String> preferences = new TreeMap<>();
        root.path("preferences").forEachEntry((name, value) -> preferences.put(name, StoredValues.text(value)));
        Map<MidiLearn.Source, String> assignments = new LinkedHashMap<>();
        for (JsonNode each : StoredValues.list(root.path("midi"), node -> node)) {
            assignments.put(
                    new MidiLearn.Source(
                            StoredValues.number(each.path("channel"), 1, Controls.PARTS) - 1,
                            StoredValues.number(each.path("controller"), 0, 127)),
                    StoredValues.text(each.path("control")));
        }
        return new StoredSettings(
                preferences,
                assignments,
                StoredValues.list(root.path("library"), node -> Path.of(StoredValues.text(node))),
                StoredValues.patches(root.path("favourites")));
    }

    void write(ObjectNode root) {
        ObjectNode named = root.putObject("preferences");
        preferences.forEach(named::put);
        ArrayNode midi = root.putArray("midi");
        assignments.forEach((source, id) -> midi.addObject()
                .put("channel", source.channel() + 1)
                .put("controller", source.controller())
                .put("control", id));
        ArrayNode library = root.putArray("library");
        sources.forEach(source -> library.add(source.toString()));
        StoredValues.put(root, "favourites", favourites);
    }
}

package io.sideband.app.model.storage;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sideband.app.model.controls.MidiLearn;
import io.sideband.control.Controls;
import io.sideband.match.Category;
import io.sideband.patch.Patch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The content of settings.json: preferences, MIDI assignments, the library's folders, the favourites and the user's categories. */
public record StoredSettings(
        Map<String, String> preferences,
        Map<MidiLearn.Source, String> assignments,
        List<Path> sources,
        List<Patch> favourites,
        Map<Patch, Category> categories) {
    static final String CATEGORIES = "categories";

    static final StoredSettings NONE = new StoredSettings(Map.of(), Map.of(), List.of(), List.of(), Map.of());

    static StoredFile<StoredSettings> fileIn(Path folder, Consumer<String> notices) {
        return new StoredFile<>(folder, "settings", StoredSettings::read, StoredSettings::write, notices);
    }

    /** Returns the categories that were given in a window. Unlike a window, it leaves a damaged file where it is. */
    public static Map<Patch, Category> categoriesIn(Path folder) throws IOException {
        Path file = folder.resolve("settings.json");
        try {
            return Files.exists(file) ? readCategories(StoredValues.JSON.readTree(Files.readAllBytes(file))) : Map.of();
        } catch (JsonProcessingException | IllegalArgumentException damage) {
            throw new IOException(file + ": is damaged", damage);
        }
    }

    /** Returns these settings with the difference between two others. */
    StoredSettings with(StoredSettings before, StoredSettings after) {
        return new StoredSettings(
                Merging.apply(before.preferences, after.preferences, preferences),
                Merging.apply(before.assignments, after.assignments, assignments),
                Merging.apply(before.sources, after.sources, sources),
                Merging.apply(before.favourites, after.favourites, favourites),
                Merging.apply(before.categories, after.categories, categories));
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
                StoredValues.patches(root.path("favourites")),
                readCategories(root));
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
        categories.forEach((patch, category) -> root.withArray(CATEGORIES)
                .addObject()
                .put("category", category.label())
                .set("patch", StoredValues.node(patch)));
    }

    private static Map<Patch, Category> readCategories(JsonNode root) {
        Map<Patch, Category> categories = new LinkedHashMap<>();
        for (JsonNode each : root.path(CATEGORIES)) {
            Optional<Category> category = Category.named(StoredValues.text(each.path("category")));
            StoredValues.require(category.isPresent());
            categories.put(StoredValues.patch(each.path("patch")).withName(""), category.orElseThrow());
        }
        return categories;
    }
}

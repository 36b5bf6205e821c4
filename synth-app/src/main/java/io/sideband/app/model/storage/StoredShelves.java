package io.sideband.app.model.storage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sideband.control.Performance;
import io.sideband.patch.Patch;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** The content of shelves.json: My patches, My performances and the drafts of both, each with the newest first. */
public record StoredShelves(
        List<Patch> mine, List<Patch> drafts, List<Performance> performances, List<Performance> performanceDrafts) {
    static final StoredShelves NONE = new StoredShelves(List.of(), List.of(), List.of(), List.of());

    static StoredFile<StoredShelves> fileIn(Path folder, Consumer<String> notices) {
        return new StoredFile<>(folder, "shelves", StoredShelves::read, StoredShelves::write, notices);
    }

    /** Returns these shelves with the difference between two others. */
    StoredShelves with(StoredShelves before, StoredShelves after) {
        return new StoredShelves(
                Merging.apply(before.mine, after.mine, mine),
                Merging.apply(before.drafts, after.drafts, drafts),
                Merging.apply(before.performances, after.performances, performances),
                Merging.apply(before.performanceDrafts, after.performanceDrafts, performanceDrafts));
    }

    private static StoredShelves read(JsonNode root) {
        return new StoredShelves(
                StoredValues.patches(root.path("mine")),
                StoredValues.patches(root.path("drafts")),
                StoredValues.performances(root.path("myPerformances")),
                StoredValues.performances(root.path("performanceDrafts")));
    }

    private void write(ObjectNode root) {
        StoredValues.put(root, "mine", mine);
        StoredValues.put(root, "drafts", drafts);
        StoredValues.putPerformances(root, "myPerformances", performances);
        StoredValues.putPerformances(root, "performanceDrafts", performanceDrafts);
    }
}

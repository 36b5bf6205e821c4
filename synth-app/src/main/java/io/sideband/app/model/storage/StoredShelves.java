package io.sideband.app.model.storage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sideband.patch.Patch;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** The content of shelves.json: My patches and the drafts, each with the newest first. */
public record StoredShelves(List<Patch> mine, List<Patch> drafts) {
    static final StoredShelves NONE = new StoredShelves(List.of(), List.of());

    static StoredFile<StoredShelves> fileIn(Path folder, Consumer<String> notices) {
        return new StoredFile<>(folder, "shelves", StoredShelves::read, StoredShelves::write, notices);
    }

    /** Returns these shelves with the difference between two others. */
    StoredShelves with(StoredShelves before, StoredShelves after) {
        return new StoredShelves(
                Merging.apply(before.mine, after.mine, mine), Merging.apply(before.drafts, after.drafts, drafts));
    }

    private static StoredShelves read(JsonNode root) {
        return new StoredShelves(StoredValues.patches(root.path("mine")), StoredValues.patches(root.path("drafts")));
    }

    private void write(ObjectNode root) {
        StoredValues.put(root, "mine", mine);
        StoredValues.put(root, "drafts", drafts);
    }
}

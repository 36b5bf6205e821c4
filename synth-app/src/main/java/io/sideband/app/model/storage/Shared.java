package io.sideband.app.model.storage;

/** All that every window has in common. */
public record Shared(StoredSettings settings, StoredShelves shelves) {
    static final Shared NONE = new Shared(StoredSettings.NONE, StoredShelves.NONE);

    /** Returns this with the difference between two others. */
    Shared with(Shared before, Shared after) {
        return new Shared(settings.with(before.settings, after.settings), shelves.with(before.shelves, after.shelves));
    }
}

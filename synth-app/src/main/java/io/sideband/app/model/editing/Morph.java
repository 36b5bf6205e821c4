package io.sideband.app.model.editing;

import io.sideband.patch.Patch;

/** A place on the way from one patch to another, from 0 to {@link VariationEditor#FULL}. */
public record Morph(Patch start, Patch end, int position) {
    Patch patch() {
        return Variations.morph(start, end, (double) position / VariationEditor.FULL);
    }
}

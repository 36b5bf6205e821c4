package io.sideband.app.model.editing;

import io.sideband.control.Controls;
import io.sideband.control.PartSettings;
import io.sideband.patch.Patch;

/**
 * One part as the editor sees it.
 *
 * @param patch with all edits
 * @param original the patch as it was picked or last stored
 * @param slot where in the bank it came from, counted from 0, or {@link #NO_SLOT}
 * @param operatorsOn as in {@link Controls#operatorsOn}
 */
public record PartState(Patch patch, Patch original, int slot, PartSettings settings, int operatorsOn) {
    public static final int NO_SLOT = -1;

    public boolean isEdited() {
        return !patch.equals(original);
    }

    PartState picking(Patch picked, int from) {
        return new PartState(picked, picked, from, settings, Controls.ALL_OPERATORS);
    }

    PartState storedAt(int place) {
        return new PartState(patch, patch, place, settings, operatorsOn);
    }

    PartState withPatch(Patch edited) {
        return new PartState(edited, original, slot, settings, operatorsOn);
    }

    PartState withSlot(int place) {
        return new PartState(patch, original, place, settings, operatorsOn);
    }

    PartState withSettings(PartSettings changed) {
        return new PartState(patch, original, slot, changed, operatorsOn);
    }

    PartState withOperatorsOn(int mask) {
        return new PartState(patch, original, slot, settings, mask);
    }
}

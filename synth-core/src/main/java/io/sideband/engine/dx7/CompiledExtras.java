package io.sideband.engine.dx7;

import io.sideband.patch.Extra;
import io.sideband.patch.Patch;
import java.util.List;

/** The extras of a patch as a whole, where a voice can read them without allocating. Never changed once built. */
public final class CompiledExtras {
    public static final CompiledExtras NONE = new CompiledExtras(Patch.initial());

    /** Whether the patch has its own say in what the bend wheel or any controller does. */
    public final boolean hasControls;

    private final int[] values = new int[Extra.values().length];

    private CompiledExtras(Patch patch) {
        List<Extra.Feature> controls = List.of(Extra.Feature.BEND, Extra.Feature.CONTROLLERS);
        boolean found = false;
        for (Extra extra : Extra.ofPatch()) {
            values[extra.ordinal()] = patch.extra(extra);
            found |= controls.contains(extra.feature()) && patch.extra(extra) != extra.initial();
        }
        hasControls = found;
    }

    static CompiledExtras of(Patch patch) {
        return patch.isPlain() ? NONE : new CompiledExtras(patch);
    }

    public int get(Extra extra) {
        return values[extra.ordinal()];
    }

    public boolean isOn(Extra extra) {
        return get(extra) > 0;
    }

    /** Returns the patch's value; or, where that is the default, the part's. */
    public int getOr(Extra extra, int partsValue) {
        return get(extra) == extra.initial() ? partsValue : get(extra);
    }
}

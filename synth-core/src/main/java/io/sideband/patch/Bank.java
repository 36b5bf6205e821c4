package io.sideband.patch;

import java.util.List;

/**
 * A list of patches, of any length but never empty. Immutable.
 *
 * @param patches in program order
 */
public record Bank(List<Patch> patches) {
    /** Patches in a DX7's memory or bank dump. */
    public static final int DX7_SIZE = 32;

    /** Copies the list, and refuses an empty one. */
    public Bank {
        patches = List.copyOf(patches);
        if (patches.isEmpty()) {
            throw new IllegalArgumentException("a bank needs at least one patch");
        }
    }

    /** Returns the patch for a program number, counted from 0. Numbers past the end wrap round, as on a DX7. */
    public Patch program(int program) {
        return patches.get(Math.floorMod(program, patches.size()));
    }
}

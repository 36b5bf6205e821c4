package io.sideband.format.containers;

import io.sideband.format.StoredPerformance;
import io.sideband.patch.Patch;
import java.util.List;
import java.util.NavigableMap;

/**
 * All that was read from one file.
 *
 * @param patches none only if there are performances
 * @param members the name of each member of a zip, by the index of its first patch
 */
public record FileContents(
        List<Patch> patches,
        List<StoredPerformance> performances,
        Warnings warnings,
        String kind,
        boolean isPlainDump,
        NavigableMap<Integer, String> members) {
    public FileContents {
        patches = List.copyOf(patches);
        performances = List.copyOf(performances);
    }
}

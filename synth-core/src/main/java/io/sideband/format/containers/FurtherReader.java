package io.sideband.format.containers;

import io.sideband.format.BadFileException;
import io.sideband.format.StoredPerformance;
import io.sideband.patch.Patch;
import java.util.List;
import java.util.function.Consumer;

/** A caller's reader, which is tried on whatever none of ours knows. */
public interface FurtherReader {
    /** There are no patches if the content is not of this kind. */
    record Found(String kind, List<Patch> patches, List<StoredPerformance> performances) {}

    Found read(byte[] content, Consumer<String> warnings) throws BadFileException;
}

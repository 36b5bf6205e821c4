package io.sideband.format.containers;

import io.sideband.format.BadFileException;
import io.sideband.format.PatchFile;
import io.sideband.patch.Patch;
import java.util.ArrayList;
import java.util.List;

/** Tries each reader on a file other than a zip, from the surest evidence to the weakest. */
public final class Containers {
    /** As in a MIDI file inside a MacBinary file. */
    private static final int MOST_WRAPPERS = 2;

    private Containers() {}

    public static FileContents read(byte[] data, List<PatchFile.Extension> extensions) throws BadFileException {
        FoundPatches found = search(data, MOST_WRAPPERS);
        for (PatchFile.Extension extension : extensions) {
            if (!found.hasPatches()) {
                for (Patch patch : extension.read(data, found::warn)) {
                    found.add(patch, List.of());
                }
                if (found.hasPatches()) {
                    found.count(extension.kind());
                }
            }
        }
        if (found.hasPatches()) {
            return found.toContents();
        }
        throw new BadFileException(
                found.others().isEmpty()
                        ? Signatures.refusal(data)
                        : "holds " + String.join(" and ", found.others()) + " only; " + Signatures.REMEDY);
    }

    private static FoundPatches search(byte[] data, int wrappersLeft) {
        FoundPatches found = new FoundPatches();
        if (SoundDiverReader.matches(data)) {
            SoundDiverReader.read(data, found);
            return found;
        }
        for (Wrapper wrapper : Wrapper.values()) {
            List<String> warnings = new ArrayList<>();
            byte[] inside = wrappersLeft > 0 ? wrapper.unwrap(data, warnings) : new byte[0];
            if (inside.length > 0) {
                FoundPatches inner = search(inside, wrappersLeft - 1);
                // What a song sends besides its notes says nothing of the file, and its dump may be a damaged one.
                if (inner.hasPatches() || (!inner.others().isEmpty() && wrapper != Wrapper.MIDI_FILE)) {
                    warnings.forEach(inner::warn);
                    inner.wrappedIn(wrapper.description());
                    return inner;
                }
            }
        }
        SysExReader.read(data, found);
        if (!found.hasPatches()) {
            HeaderlessReader.read(data, found);
        }
        if (!found.hasPatches()) {
            Fb01Reader.readVoiceFile(data, found);
        }
        return found;
    }
}

package io.sideband.format.containers;

import io.sideband.control.Tuning;
import io.sideband.format.BadFileException;
import io.sideband.format.performances.MiniDexedIni;
import java.util.ArrayList;
import java.util.List;

/** Tries each reader on a file other than a zip, from the surest evidence to the weakest. */
public final class Containers {
    /** As in a MIDI file inside a MacBinary file. */
    private static final int MOST_WRAPPERS = 2;

    private Containers() {}

    /** Returns at least one patch or performance. The name only names a performance that has none inside. */
    public static FileContents read(byte[] data, String name, List<FurtherReader> readers) throws BadFileException {
        FoundPatches found = search(data, MOST_WRAPPERS);
        if (isEmpty(found)) {
            MiniDexedIni.of(data).ifPresent(ini -> {
                found.add(ini.read(name, patch -> found.add(patch, List.of())));
                found.count(ini.kind());
            });
        }
        for (FurtherReader reader : readers) {
            if (isEmpty(found)) {
                add(reader.read(data, found::warn), found);
            }
        }
        if (!isEmpty(found)) {
            return found.toContents();
        }
        throw new BadFileException(
                found.others().isEmpty()
                        ? Signatures.refusal(data)
                        : "holds " + String.join(" and ", found.others()) + " only; " + Signatures.REMEDY);
    }

    /** Returns the DX7II's tunings in a file other than a zip. */
    public static List<Tuning> tuningsIn(byte[] data) {
        return search(data, MOST_WRAPPERS).dumped.tunings();
    }

    private static void add(FurtherReader.Found further, FoundPatches found) {
        further.performances().forEach(found::add);
        further.patches().forEach(patch -> found.add(patch, List.of()));
        if (found.hasPatches()) {
            found.count(further.kind());
        }
    }

    private static boolean isEmpty(FoundPatches found) {
        return !found.hasPatches() && !found.hasPerformances();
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
                if (!isEmpty(inner) || (!inner.others().isEmpty() && wrapper != Wrapper.MIDI_FILE)) {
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

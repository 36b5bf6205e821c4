package io.sideband.match;

import io.sideband.Synth;
import io.sideband.format.BuiltInBank;
import io.sideband.format.PatchFile;
import io.sideband.patch.Patch;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Patches, notes and libraries for the tests. */
final class Tones {
    static final int RATE = 48_000;
    static final LibraryIndex.Progress QUIET = new LibraryIndex.Progress() {};

    private Tones() {}

    static Patch builtIn(String name) {
        return BuiltInBank.get().patches().stream()
                .filter(patch -> patch.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static PatchLibrary library(Path cache, Map<String, List<Patch>> shelves) {
        return new LibraryIndex(cache, List.of(), shelves, PatchFile::read).update(QUIET);
    }

    /** Returns a second of a note, after some frames of silence. */
    static float[] note(Patch patch, int key, int silence) {
        Synth synth = new Synth();
        synth.controls().setPatch(0, patch);
        synth.controls().noteOn(0, key, 100);
        float[] left = new float[silence + RATE];
        synth.render(left, new float[left.length], silence, RATE);
        return left;
    }

    static List<String> names(List<Hit> hits) {
        return hits.stream().map(Hit::name).toList();
    }
}

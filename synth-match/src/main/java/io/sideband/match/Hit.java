package io.sideband.match;

import io.sideband.match.library.index.Catalogue;
import io.sideband.match.library.index.Contents;
import io.sideband.patch.Patch;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A sound that a search found, as the copy that fits the search best. Immutable, and light: it only points into the library. */
public final class Hit {
    /** In dB from full scale: one note of a usual patch, which leaves room for chords. */
    private static final double MATCHED_LOUDNESS = -22;

    /** In dB. What needs more is meant to be quiet, or is loud on keys that were not measured. */
    private static final double MOST_GAIN = 18;

    private final Catalogue catalogue;
    private final Contents contents;
    private final int slot;
    private final int sound;
    private final List<Hit> variants;

    Hit(Catalogue catalogue, int slot, List<Hit> variants) {
        this.catalogue = catalogue;
        this.slot = slot;
        this.variants = variants;
        contents = catalogue.contents();
        sound = contents.soundOf(slot);
    }

    /** Returns the whole patch, without reading its file. */
    public Patch patch() {
        return contents.sounds().patch(sound, storedName());
    }

    /** Returns the patch's name, for less than {@link #patch} costs. */
    public String name() {
        return Patch.initial().withName(storedName()).name();
    }

    /** Returns whether this is the patch, with its name, for less than {@link #patch} costs. */
    public boolean is(Patch patch) {
        return storedName().equals(patch.storedName()) && patch().equals(patch);
    }

    /** Returns the category. Until a sound is measured it is what its name or folder says, or else {@link Category#EFFECT}. */
    public Category category() {
        return catalogue.category(sound);
    }

    /** Returns the plain words that fit. */
    public List<Trait> traits() {
        return Arrays.stream(Trait.values())
                .filter(trait -> catalogue.isMeasured(sound)
                        && catalogue.description(sound).fit(trait) > 0)
                .toList();
    }

    /** Returns the file, as an absolute path, unless the patch is on a shelf. */
    public Optional<Path> file() {
        String path = contents.files().get(ownPlace().file()).path();
        return path.isEmpty() ? Optional.empty() : Optional.of(Path.of(path));
    }

    /** Returns the patch's number in its file or shelf, from 1. In a zip it counts through all the members. */
    public int number() {
        return contents.indexInFile(slot) + 1;
    }

    /** Returns which of {@link PatchLibrary#places} holds it. */
    public String place() {
        return ownPlace().label();
    }

    /** Returns how many places hold exactly this sound, under any name. */
    public int copies() {
        return catalogue.copies()[sound];
    }

    /** Returns the near-duplicates that the search also found and folded into this one, best first. */
    public List<Hit> variants() {
        return variants;
    }

    /** Returns whether it is silent, blank or garbage. */
    public boolean isUseless() {
        return catalogue.isUseless(sound);
    }

    /** Returns the gain in dB that makes it as loud as any other at its own gain, or 0 if it is silent or unmeasured. */
    public double matchingGain() {
        return catalogue.isMeasured(sound) && !catalogue.description(sound).isSilent()
                ? Math.min(
                        MOST_GAIN,
                        MATCHED_LOUDNESS - catalogue.description(sound).loudness())
                : 0;
    }

    @Override
    public String toString() {
        return name();
    }

    private String storedName() {
        return contents.names().get(contents.nameOf(slot)).stored();
    }

    private Contents.Place ownPlace() {
        return contents.places().get(contents.placeOf(slot));
    }
}

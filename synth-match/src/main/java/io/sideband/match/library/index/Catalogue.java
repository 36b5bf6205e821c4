package io.sideband.match.library.index;

import io.sideband.match.Category;
import io.sideband.match.library.features.Description;
import io.sideband.patch.Patch;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A library's contents, and for each of its sounds all that is known of it. Never changed once built.
 *
 * @param descriptions of those that have been measured
 * @param profiles as the {@code Model} gives them
 * @param flags {@link #MEASURED}, {@link #USELESS} and {@link #CORRECTED}
 * @param categories as ordinals
 * @param copies how many places hold it
 * @param leaders the sound that stands for it and its near-duplicates
 */
@SuppressWarnings("ArrayRecordComponent")
public record Catalogue(
        Contents contents,
        byte[] descriptions,
        byte[] profiles,
        byte[] flags,
        byte[] categories,
        int[] copies,
        int[] leaders) {
    static final int MEASURED = 1;

    /** Silent, blank or garbage. */
    static final int USELESS = 2;

    /** The user has given it its category. The cache never holds this. */
    private static final int CORRECTED = 4;

    static final List<Category> CATEGORIES = List.of(Category.values());

    public static final Catalogue EMPTY = new Cataloguer(Contents.EMPTY).catalogue();

    public int size() {
        return flags.length;
    }

    public boolean isMeasured(int sound) {
        return (flags[sound] & MEASURED) != 0;
    }

    public boolean isUseless(int sound) {
        return (flags[sound] & USELESS) != 0;
    }

    public boolean isComplete() {
        for (int sound = 0; sound < size(); sound++) {
            if (!isMeasured(sound)) {
                return false;
            }
        }
        return true;
    }

    public Description description(int sound) {
        return new Description(descriptions, sound);
    }

    public Category category(int sound) {
        return CATEGORIES.get(categories[sound]);
    }

    /** Returns a copy in which the sounds of some patches have the given categories, whatever their names. */
    public Catalogue corrected(Map<Patch, Category> corrections) {
        Map<ByteBuffer, Category> bySound = new HashMap<>();
        corrections.forEach((patch, category) -> bySound.put(Sounds.pack(patch), category));
        byte[] newCategories = categories.clone();
        byte[] newFlags = flags.clone();
        for (int sound = 0; sound < size() && !bySound.isEmpty(); sound++) {
            Category category = bySound.get(contents.sounds().bytes(sound));
            if (category != null) {
                newCategories[sound] = (byte) category.ordinal();
                newFlags[sound] = (byte) ((flags[sound] & MEASURED) | CORRECTED);
            }
        }
        return new Catalogue(contents, descriptions, profiles, newFlags, newCategories, copies, leaders);
    }

    boolean isCorrected(int sound) {
        return (flags[sound] & CORRECTED) != 0;
    }

    /** Returns the sound that a patch has, or −1. */
    public int find(Patch patch) {
        ByteBuffer wanted = Sounds.pack(patch);
        for (int sound = 0; sound < size(); sound++) {
            if (wanted.equals(contents.sounds().bytes(sound))) {
                return sound;
            }
        }
        return -1;
    }
}

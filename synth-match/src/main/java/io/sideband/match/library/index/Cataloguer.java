package io.sideband.match.library.index;

import static io.sideband.match.library.model.Model.PROFILE_LENGTH;

import io.sideband.match.Category;
import io.sideband.match.Trait;
import io.sideband.match.library.features.Description;
import io.sideband.match.library.features.ExtractionWorkers;
import io.sideband.match.library.model.Model;
import io.sideband.match.library.words.Vocabulary;
import io.sideband.patch.Address;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Makes a {@link Catalogue} of some contents: it takes over what other catalogues have measured, and measures the rest. */
public final class Cataloguer {
    /** Added to a probability before its logarithm is taken, so that the sound weighs at most 4.6. */
    private static final double DOUBT = 0.01;

    /** So a name outweighs the sound, which then decides among the categories that a name mentions. */
    private static final float WEIGHT_OF_NAME = 5.5f;

    /** Banks are often mixed: a place makes its category twelve times as likely. */
    private static final float WEIGHT_OF_PLACE = 2.5f;

    /** The part of its weight that the word "piano" lends to electric pianos, many of which are called just that. */
    private static final float PIANO_AS_ELECTRIC = 0.65f;

    private static final int ALGORITHM = Address.of(Parameter.ALGORITHM).number();

    private final Contents contents;
    private final Sounds sounds;
    private final byte[] descriptions;
    private final byte[] profiles;
    private final boolean[] measured;

    public Cataloguer(Contents contents) {
        this.contents = contents;
        sounds = contents.sounds();
        descriptions = new byte[Math.multiplyExact(sounds.count(), Description.LENGTH)];
        profiles = new byte[sounds.count() * PROFILE_LENGTH];
        measured = new boolean[sounds.count()];
    }

    public int unmeasured() {
        return (int) unmeasuredSounds().count();
    }

    /** Takes what another catalogue knows of the same sounds. */
    public void learnFrom(Catalogue other) {
        Map<ByteBuffer, Integer> wanted = new HashMap<>();
        unmeasuredSounds().forEach(sound -> wanted.put(sounds.bytes(sound), sound));
        for (int theirs = 0; theirs < other.size(); theirs++) {
            Integer ours = wanted.get(other.contents().sounds().bytes(theirs));
            if (ours != null && other.isMeasured(theirs)) {
                copyRow(other.descriptions(), theirs, descriptions, ours, Description.LENGTH);
                copyRow(other.profiles(), theirs, profiles, ours, PROFILE_LENGTH);
                measured[ours] = true;
            }
        }
    }

    /** Measures what is unmeasured, for as long as the predicate holds of the number done. */
    public void measure(IntPredicate progress) {
        int[] order = unmeasuredSounds()
                .mapToLong(sound -> (long) sounds.value(sound, ALGORITHM) << Integer.SIZE | sound)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        int done = ExtractionWorkers.describe(order, sound -> sounds.patch(sound, ""), descriptions, progress);
        for (int i = 0; i < done; i++) {
            Model.trained().profile(new Description(descriptions, order[i]), profiles, order[i]);
            measured[order[i]] = true;
        }
    }

    /** Returns all that is known so far. Later measuring fills in only rows that this catalogue calls unmeasured. */
    public Catalogue catalogue() {
        int[] copies = new int[sounds.count()];
        int[] lastPlace = new int[sounds.count()];
        Arrays.fill(lastPlace, -1);
        for (int slot = 0; slot < contents.slotCount(); slot++) {
            int sound = contents.soundOf(slot);
            copies[sound] += lastPlace[sound] == contents.placeOf(slot) ? 0 : 1;
            lastPlace[sound] = contents.placeOf(slot);
        }
        byte[] categories = categories();
        int[] leaders = NearDuplicates.leaders(sounds, descriptions, measured, categories, copies);
        return new Catalogue(contents, descriptions, profiles.clone(), flags(), categories, copies, leaders);
    }

    private byte[] flags() {
        byte[] flags = new byte[sounds.count()];
        ByteBuffer initial = Sounds.pack(Patch.initial());
        for (int sound = 0; sound < flags.length; sound++) {
            Description description = new Description(descriptions, sound);
            boolean isBad = measured[sound] && (description.isSilent() || description.isScrambled());
            boolean isUseless = isBad || initial.equals(sounds.bytes(sound));
            flags[sound] = (byte) ((measured[sound] ? Catalogue.MEASURED : 0) | (isUseless ? Catalogue.USELESS : 0));
        }
        for (int slot = 0; slot < contents.slotCount(); slot++) {
            // A DX7's own blank differs from ours in settings that are inaudible.
            int sound = contents.soundOf(slot);
            if (contents.names().get(contents.nameOf(slot)).words().startsWith("init voice")
                    && new Description(descriptions, sound).fit(Trait.PURE) >= 1) {
                flags[sound] |= Catalogue.USELESS;
            }
        }
        return flags;
    }

    private byte[] categories() {
        float[] evidence = new float[profiles.length];
        addVotes(
                evidence,
                WEIGHT_OF_NAME,
                slot -> Vocabulary.categories(
                        contents.names().get(contents.nameOf(slot)).mentions()));
        addVotes(
                evidence,
                WEIGHT_OF_PLACE,
                slot -> contents.places().get(contents.placeOf(slot)).categories());
        byte[] categories = new byte[sounds.count()];
        for (int sound = 0; sound < categories.length; sound++) {
            double best = Double.NEGATIVE_INFINITY;
            // Where nothing is known yet, the last category stays.
            for (int category = 0; category < PROFILE_LENGTH; category++) {
                double score = evidence[sound * PROFILE_LENGTH + category]
                        + Math.log(Model.probability(profiles, sound, category) + DOUBT);
                if (score >= best) {
                    best = score;
                    categories[sound] = (byte) category;
                }
            }
        }
        return categories;
    }

    /** Each slot that suggests any categories has an equal say in its sound's. */
    private void addVotes(float[] evidence, float weight, IntUnaryOperator suggestions) {
        int[] voters = new int[sounds.count()];
        for (int slot = 0; slot < contents.slotCount(); slot++) {
            voters[contents.soundOf(slot)] += suggestions.applyAsInt(slot) == 0 ? 0 : 1;
        }
        for (int slot = 0; slot < contents.slotCount(); slot++) {
            int sound = contents.soundOf(slot);
            for (int left = suggestions.applyAsInt(slot); left != 0; left &= left - 1) {
                int category = Integer.numberOfTrailingZeros(left);
                float vote = weight / voters[sound];
                evidence[sound * PROFILE_LENGTH + category] += vote;
                if (category == Category.PIANO.ordinal()) {
                    evidence[sound * PROFILE_LENGTH + Category.ELECTRIC_PIANO.ordinal()] += PIANO_AS_ELECTRIC * vote;
                }
            }
        }
    }

    private IntStream unmeasuredSounds() {
        return IntStream.range(0, measured.length).filter(sound -> !measured[sound]);
    }

    private static void copyRow(byte[] from, int fromRow, byte[] to, int toRow, int length) {
        System.arraycopy(from, fromRow * length, to, toRow * length, length);
    }
}

package io.sideband.match.library.index;

import io.sideband.match.Category;
import io.sideband.match.Trait;
import io.sideband.match.library.index.Contents.Name;
import io.sideband.match.library.index.Contents.Place;
import io.sideband.match.library.model.Model;
import io.sideband.match.library.words.Concept;
import io.sideband.match.library.words.Term;
import io.sideband.match.library.words.Text;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One search of a catalogue: it scores the slots, shows each sound by its best slot, and ranks the sounds. */
public final class Search {
    private static final float OUT = Float.NEGATIVE_INFINITY;

    // Points for what a name has of a term, in the order of Term.Fit, and for what a place has.
    private static final float[] FOR_LETTERS_IN_NAME = {0, 1.2f, 2, 2.5f};
    private static final float[] FOR_LETTERS_IN_PLACE = {0, 0, 0.5f, 0.7f};
    private static final float FOR_NAMED = 1.2f;
    private static final float FOR_PLACED = 0.3f;

    /** For a name that is the whole search. */
    private static final float FOR_EXACT_NAME = 0.3f;

    private static final float FOR_CATEGORY = 1.5f;

    /** Times the probability, by sound alone, of the category that is wanted. */
    private static final float FOR_SOUNDING_SO = 1.5f;

    private static final float FOR_TRAIT = 1.2f;
    private static final float FOR_TWICE_THE_COPIES = 0.3f;

    /** What is called "----------" or nothing fills the spare slots of banks, and is widely copied for that alone. */
    private static final float FOR_NO_NAME = -3;

    /** What is left of the points for a concept that was only guessed at. */
    private static final float GUESSED = 0.45f;

    /** More than any score or distance. */
    private static final float USELESS_PENALTY = 1e4f;

    private final Catalogue catalogue;
    private final Contents contents;
    private final float[] scores;

    /** The sounds in order, as slots, with those of one group of near-duplicates together. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Ranking(int[] slots, int[] groupStarts) {}

    public Search(Catalogue catalogue) {
        this.catalogue = catalogue;
        contents = catalogue.contents();
        scores = new float[contents.slotCount()];
        for (int slot = 0; slot < scores.length; slot++) {
            scores[slot] = contents.names().get(contents.nameOf(slot)).words().isEmpty() ? FOR_NO_NAME : 0;
        }
    }

    /** Keeps what lies at or under a place's label. */
    public void keepUnder(String folder) {
        for (int slot = 0; slot < scores.length; slot++) {
            String label = contents.places().get(contents.placeOf(slot)).label();
            if (!label.startsWith(folder)
                    || (label.length() > folder.length() && label.charAt(folder.length()) != '/')) {
                scores[slot] = OUT;
            }
        }
    }

    public void keep(Category category) {
        for (int slot = 0; slot < scores.length; slot++) {
            int sound = contents.soundOf(slot);
            scores[slot] += catalogue.category(sound) == category ? soundingSo(sound, category) : OUT;
        }
    }

    /** Keeps what fits every word. */
    public void keep(String search) {
        for (Term term : Term.of(search)) {
            keep(term);
        }
        String words = Text.words(search);
        for (int slot = 0; slot < scores.length && !words.isEmpty(); slot++) {
            scores[slot] += contents.names().get(contents.nameOf(slot)).words().equals(words) ? FOR_EXACT_NAME : 0;
        }
    }

    /** Ranks by fit and copies; or by a distance of each measured sound, if there is one. */
    public Ranking rank(@Nullable IntToDoubleFunction distance, boolean folds) {
        int[] shown = new int[catalogue.size()];
        Arrays.fill(shown, -1);
        for (int slot = 0; slot < scores.length; slot++) {
            int sound = contents.soundOf(slot);
            if (scores[slot] > (shown[sound] < 0 ? OUT : scores[shown[sound]])) {
                shown[sound] = slot;
            }
        }
        int[] groupCopies = new int[shown.length];
        for (int sound = 0; sound < shown.length; sound++) {
            groupCopies[catalogue.leaders()[sound]] += catalogue.copies()[sound];
        }
        long[] keys = new long[shown.length];
        int count = 0;
        for (int sound = 0; sound < shown.length; sound++) {
            if (shown[sound] >= 0 && (distance == null || catalogue.isMeasured(sound))) {
                // The geometric mean, so that a family ranks by all its copies and is shown by its best-known member.
                double copies = Math.sqrt((double) catalogue.copies()[sound]
                        * groupCopies[catalogue.leaders()[sound]]);
                double cost = distance != null
                        ? distance.applyAsDouble(sound)
                        : -scores[shown[sound]] - FOR_TWICE_THE_COPIES * Math.log(copies) / Math.log(2);
                keys[count++] = key((float) cost + (catalogue.isUseless(sound) ? USELESS_PENALTY : 0), shown[sound]);
            }
        }
        Arrays.sort(keys, 0, count);
        return grouped(keys, count, folds);
    }

    private void keep(Term term) {
        List<Place> places = contents.places();
        float[] forPlace = new float[places.size()];
        boolean[] isPlaced = new boolean[places.size()];
        for (int i = 0; i < forPlace.length; i++) {
            forPlace[i] = term.isGuess()
                    ? FOR_LETTERS_IN_PLACE[term.fit(places.get(i).words()).ordinal()]
                    : 0;
            isPlaced[i] = term.isMentioned(places.get(i).mentions());
        }
        Concept concept = term.concept();
        for (int slot = 0; slot < scores.length; slot++) {
            if (scores[slot] != OUT) {
                Name name = contents.names().get(contents.nameOf(slot));
                int place = contents.placeOf(slot);
                float points = concept == null
                        ? 0
                        : points(concept, contents.soundOf(slot), term.isMentioned(name.mentions()), isPlaced[place]);
                if (term.isGuess()) {
                    points = GUESSED * points
                            + FOR_LETTERS_IN_NAME[term.fit(name.words()).ordinal()]
                            + forPlace[place];
                }
                scores[slot] += points > 0 ? points : OUT;
            }
        }
    }

    /** Returns 0 if the sound is not the concept. */
    private float points(Concept concept, int sound, boolean isNamed, boolean isPlaced) {
        Trait trait = concept.trait();
        if (trait != null) {
            double fit =
                    catalogue.isMeasured(sound) ? catalogue.description(sound).fit(trait) : 0;
            return FOR_TRAIT * (float) Math.max(0, Math.min(1, fit)) + (isNamed ? FOR_NAMED / 2 : 0);
        }
        Category category = concept.category();
        boolean isOfCategory = catalogue.category(sound) == category;
        if (category == null || (!isOfCategory && concept.isWholeCategory() && catalogue.isCorrected(sound))) {
            return 0;
        }
        // People say "Rhodes" for any electric piano, but not "oboe" for any wind.
        boolean standsForCategory = concept.isWholeCategory() || category == Category.ELECTRIC_PIANO;
        if (!isNamed && !isPlaced && !(isOfCategory && standsForCategory)) {
            return 0;
        }
        float forName = concept.isWholeCategory() ? FOR_NAMED : FOR_NAMED + FOR_CATEGORY + FOR_SOUNDING_SO;
        return (isNamed ? forName : 0)
                + (isPlaced ? FOR_PLACED : 0)
                + (isOfCategory ? FOR_CATEGORY + soundingSo(sound, category) : 0);
    }

    private float soundingSo(int sound, Category category) {
        return FOR_SOUNDING_SO
                * (catalogue.isCorrected(sound)
                        ? 1
                        : Model.probability(catalogue.profiles(), sound, category.ordinal()));
    }

    /** Returns a number that sorts by the cost, and then by the slot, which its lower half holds. */
    private static long key(float cost, int slot) {
        int bits = Float.floatToIntBits(cost);
        return (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | slot;
    }

    /** Brings each group to where its best sound ranks. */
    private Ranking grouped(long[] keys, int count, boolean folds) {
        int[] groupOfLeader = new int[catalogue.size()];
        Arrays.fill(groupOfLeader, -1);
        int[] groupOf = new int[count];
        int[] starts = new int[count + 1];
        int groups = 0;
        for (int i = 0; i < count; i++) {
            int sound = contents.soundOf((int) keys[i]);
            int leader = folds ? catalogue.leaders()[sound] : sound;
            groupOfLeader[leader] = groupOfLeader[leader] < 0 ? groups++ : groupOfLeader[leader];
            groupOf[i] = groupOfLeader[leader];
            starts[groupOf[i] + 1]++;
        }
        for (int group = 0; group < groups; group++) {
            starts[group + 1] += starts[group];
        }
        int[] free = Arrays.copyOf(starts, groups);
        int[] slots = new int[count];
        for (int i = 0; i < count; i++) {
            slots[free[groupOf[i]]++] = (int) keys[i];
        }
        return new Ranking(slots, Arrays.copyOf(starts, groups + 1));
    }
}

package io.sideband.match.library.index;

import io.sideband.match.Category;
import io.sideband.match.Trait;
import io.sideband.match.library.index.Contents.Name;
import io.sideband.match.library.index.Contents.Place;
import io.sideband.match.library.model.Model;
import io.sideband.match.library.words.Concept;
import io.sideband.match.library.words.Term;
import io.sideband.match.library.words.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One search of a catalogue: it scores the slots, shows each sound by its best slot, and ranks the sounds. */
public final class Search {
    private static final float OUT = Float.NEGATIVE_INFINITY;

    // Points for what a name has of a term, in the order of Term.Fit, and for what a place has.
    private static final float[] FOR_LETTERS_IN_NAME = {0, 1, 1.2f, 2, 2.5f};
    private static final float[] FOR_LETTERS_IN_PLACE = {0, 0.3f, 0, 0.5f, 0.7f};
    private static final float FOR_NAMED = 1.2f;
    private static final float FOR_PLACED = 0.3f;

    /** For a name that is the whole search. */
    private static final float FOR_EXACT_NAME = 0.3f;

    private static final float FOR_CATEGORY = 1.5f;

    /** Times the probability, by sound alone, of the category that is wanted. */
    private static final float FOR_SOUNDING_SO = 1.5f;

    private static final float FOR_TRAIT = 1.2f;

    /** Times the fit, which is below 0, to a trait that nothing has. It outweighs names and copies. */
    private static final float FOR_NEARING_A_TRAIT = 5;

    private static final double FARTHEST_FIT = -10;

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

    /**
     * Keeps what fits every word. A word that would leave nothing only brings forward what comes nearest to it.
     *
     * @param mayIgnoreAll whether the rest of the query gives a reason to show sounds, even if no word does
     * @return the words that were not met
     */
    public List<String> keep(String search, boolean mayIgnoreAll) {
        List<Term> terms = Term.of(search);
        boolean onlyFillers = terms.stream().allMatch(Term::isFiller);
        boolean hasReason = mayIgnoreAll || terms.isEmpty();
        List<String> unmet = new ArrayList<>();
        for (Term term : terms) {
            float[] points = pointsFor(term);
            if (term.isFiller() && !onlyFillers) {
                add(points);
            } else if (narrow(points)) {
                hasReason = true;
            } else {
                unmet.add(term.typed());
                hasReason |= approach(term.loosened());
            }
        }
        if (!hasReason) {
            Arrays.fill(scores, OUT);
        }
        String words = Text.words(search);
        for (int slot = 0; slot < scores.length && !words.isEmpty(); slot++) {
            scores[slot] += contents.names().get(contents.nameOf(slot)).words().equals(words) ? FOR_EXACT_NAME : 0;
        }
        return unmet.stream().distinct().toList();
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

    /** Keeps the slots that have points, unless none has. Returns whether any has. */
    private boolean narrow(float[] points) {
        if (IntStream.range(0, points.length).noneMatch(slot -> points[slot] > 0)) {
            return false;
        }
        for (int slot = 0; slot < scores.length; slot++) {
            scores[slot] += points[slot] > 0 ? points[slot] : OUT;
        }
        return true;
    }

    private void add(float[] points) {
        for (int slot = 0; slot < scores.length; slot++) {
            scores[slot] += points[slot];
        }
    }

    /** Tries a term's slips, then its instrument's category, and then only ranks. Returns whether it meant anything. */
    private boolean approach(Term term) {
        if (term.isGuess() && narrow(pointsFor(term))) {
            return true;
        }
        Concept concept = term.concept();
        if (concept == null) {
            return false;
        }
        Trait trait = concept.trait();
        Category category = concept.category();
        if (trait != null) {
            add(forEachSound(sound -> FOR_NEARING_A_TRAIT * Math.max(FARTHEST_FIT, fit(sound, trait))));
        } else if (category != null) {
            narrow(forEachSound(sound -> catalogue.category(sound) == category ? FOR_CATEGORY : 0));
            add(forEachSound(sound -> soundingSo(sound, category)));
        }
        return true;
    }

    private float[] forEachSound(IntToDoubleFunction pointsOfSound) {
        float[] points = new float[scores.length];
        for (int slot = 0; slot < scores.length; slot++) {
            points[slot] = scores[slot] == OUT ? 0 : (float) pointsOfSound.applyAsDouble(contents.soundOf(slot));
        }
        return points;
    }

    /** Returns 0 for each slot that is out, or does not fit. */
    private float[] pointsFor(Term term) {
        boolean isGuess = term.isGuess();
        List<Place> places = contents.places();
        float[] forPlace = new float[places.size()];
        boolean[] isPlaced = new boolean[places.size()];
        for (int i = 0; i < forPlace.length; i++) {
            forPlace[i] = isGuess
                    ? FOR_LETTERS_IN_PLACE[term.fit(places.get(i).words()).ordinal()]
                    : 0;
            isPlaced[i] = term.isMentioned(places.get(i).mentions());
        }
        Concept concept = term.concept();
        float[] all = new float[scores.length];
        for (int slot = 0; slot < scores.length; slot++) {
            if (scores[slot] != OUT) {
                Name name = contents.names().get(contents.nameOf(slot));
                int place = contents.placeOf(slot);
                float points = concept == null
                        ? 0
                        : points(concept, contents.soundOf(slot), term.isMentioned(name.mentions()), isPlaced[place]);
                if (isGuess) {
                    points = GUESSED * points
                            + FOR_LETTERS_IN_NAME[term.fit(name.words()).ordinal()]
                            + forPlace[place];
                }
                all[slot] = points;
            }
        }
        return all;
    }

    /** Returns 0 if the sound is not the concept. */
    private float points(Concept concept, int sound, boolean isNamed, boolean isPlaced) {
        Trait trait = concept.trait();
        if (trait != null) {
            return FOR_TRAIT * (float) Math.max(0, Math.min(1, fit(sound, trait))) + (isNamed ? FOR_NAMED / 2 : 0);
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

    private double fit(int sound, Trait trait) {
        return catalogue.isMeasured(sound) ? catalogue.description(sound).fit(trait) : FARTHEST_FIT;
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

package io.sideband.match.library.words;

import io.sideband.match.Category;
import io.sideband.match.Trait;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The words for sounds, from {@code vocabulary.txt}. */
public final class Vocabulary {
    /** The most concepts that one name is taken to mention: a byte each of a long. */
    private static final int MOST_MENTIONS = Long.BYTES;

    private static final List<Concept> CONCEPTS = parse();
    private static final Map<String, Concept> BY_WORD = new HashMap<>();

    /** By first character, and then the longest first. */
    private static final Map<Character, List<Spelling>> SPELLINGS = new HashMap<>();

    private record Spelling(String term, String letters, Concept concept) {}

    static {
        for (Concept concept : CONCEPTS) {
            concept.words().forEach(word -> BY_WORD.put(word, concept));
            for (String term : concept.spellings()) {
                String letters = term.replace("^", "").replace("$", "");
                SPELLINGS
                        .computeIfAbsent(letters.charAt(0), unused -> new ArrayList<>())
                        .add(new Spelling(term, letters, concept));
            }
        }
        Comparator<Spelling> longestFirst =
                Comparator.comparingInt(spelling -> -spelling.letters().length());
        SPELLINGS.values().forEach(spellings -> spellings.sort(longestFirst));
    }

    private Vocabulary() {}

    /** Returns a number that changes with the vocabulary. */
    public static int fingerprint() {
        return VocabularyFile.TEXT.hashCode();
    }

    /**
     * Returns the concepts that some {@link Text#words} mention, packed. The longest spelling wins, so a bassoon is no bass
     * and an electric piano no piano.
     */
    public static long mentions(String words) {
        long mentions = 0;
        int count = 0;
        for (int at = 0; at < words.length() && count < MOST_MENTIONS; ) {
            int next = at + 1;
            for (Spelling spelling : SPELLINGS.getOrDefault(words.charAt(at), List.of())) {
                int end = Text.end(words, spelling.term(), at);
                if (end >= 0) {
                    mentions = mentions << Byte.SIZE | (spelling.concept().number() + 1);
                    count++;
                    next = end;
                    break;
                }
            }
            at = next;
        }
        return mentions;
    }

    /** Returns a bit for each category among some {@link #mentions}. */
    public static int categories(long mentions) {
        int categories = 0;
        for (long left = mentions; left != 0; left >>>= Byte.SIZE) {
            Category category = CONCEPTS.get((int) (left & 0xFF) - 1).category();
            categories |= category == null ? 0 : 1 << category.ordinal();
        }
        // "Rhodes piano" and "Piano/Electric Piano" speak of one instrument.
        boolean isElectric = (categories >> Category.ELECTRIC_PIANO.ordinal() & 1) == 1;
        return isElectric ? categories & ~(1 << Category.PIANO.ordinal()) : categories;
    }

    /** Returns a bit for each category that a path speaks of, in the last of its parts that speaks of any. */
    public static int categoriesOfPlace(String place) {
        for (int end = place.length(); end > 0; end = place.lastIndexOf('/', end - 1)) {
            String part = place.substring(place.lastIndexOf('/', end - 1) + 1, end);
            int categories = categories(mentions(Text.words(part)));
            if (categories != 0) {
                return categories;
            }
        }
        return 0;
    }

    static @Nullable Concept lastMentioned(String words) {
        long mentions = mentions(words);
        return mentions == 0 ? null : CONCEPTS.get((int) (mentions & 0xFF) - 1);
    }

    static boolean isAmong(Concept concept, long mentions) {
        for (long left = mentions; left != 0; left >>>= Byte.SIZE) {
            if ((left & 0xFF) == concept.number() + 1) {
                return true;
            }
        }
        return false;
    }

    static @Nullable Concept concept(String word) {
        return BY_WORD.get(word);
    }

    static List<Concept> concepts() {
        return CONCEPTS;
    }

    private static List<Concept> parse() {
        Map<String, Category> categories = new HashMap<>();
        EnumSet.allOf(Category.class).forEach(category -> categories.put(category.label(), category));
        Map<String, Trait> traits = new HashMap<>();
        EnumSet.allOf(Trait.class).forEach(trait -> traits.put(trait.label(), trait));
        Set<Category> seen = EnumSet.noneOf(Category.class);
        List<Concept> concepts = new ArrayList<>();
        for (VocabularyFile.Line line : VocabularyFile.LINES) {
            Category category = categories.get(line.label());
            List<String> spellings = new ArrayList<>();
            // A short word counts in a name only as a whole word.
            line.words()
                    .forEach(word -> spellings.add(word.length() < WordForms.SHORTEST_STEM ? "^" + word + "$" : word));
            spellings.addAll(line.spellings());
            boolean isWhole = category != null && seen.add(category);
            concepts.add(
                    new Concept(concepts.size(), category, isWhole, traits.get(line.label()), line.words(), spellings));
        }
        return List.copyOf(concepts);
    }
}

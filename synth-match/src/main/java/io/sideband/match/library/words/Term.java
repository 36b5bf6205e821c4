package io.sideband.match.library.words;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One demand of a search.
 *
 * @param letters as they were typed, in lower case and without spaces
 * @param concept what they name, or may be a misspelling or the beginning of
 * @param isGuess whether they do not name it exactly, so that the letters themselves count too
 */
public record Term(String letters, @Nullable Concept concept, boolean isGuess) {
    /** As in "e piano" and "french horn". */
    private static final int MOST_WORDS_IN_A_NAME = 3;

    private static final int SHORTEST_BEGINNING = 3;
    private static final int SHORTEST_MISSPELLING = 5;

    /** How well letters fit some words. */
    public enum Fit {
        NONE,
        INSIDE,
        BEGINNING,
        WHOLE
    }

    /** Returns the terms of a search. Words that together name one concept are one term. */
    public static List<Term> of(String search) {
        String text = Text.words(search);
        List<String> words = text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
        List<Term> terms = new ArrayList<>();
        for (int start = 0; start < words.size(); ) {
            int end = Math.min(words.size(), start + MOST_WORDS_IN_A_NAME);
            while (end > start + 1 && Vocabulary.concept(String.join("", words.subList(start, end))) == null) {
                end--;
            }
            String letters = String.join("", words.subList(start, end));
            Concept named = Vocabulary.concept(letters);
            terms.add(named != null ? new Term(letters, named, false) : new Term(letters, guess(letters), true));
            start = end;
        }
        return terms;
    }

    /** Returns how the letters fit some {@link Text#words}. A number fits only as a whole. */
    public Fit fit(String words) {
        Fit best = Fit.NONE;
        for (int at = words.indexOf(letters.charAt(0)); at >= 0; at = words.indexOf(letters.charAt(0), at + 1)) {
            int end = Text.end(words, letters, at);
            if (end >= 0) {
                boolean begins = at == 0 || words.charAt(at - 1) == ' ';
                if (begins && (end == words.length() || words.charAt(end) == ' ')) {
                    return Fit.WHOLE;
                }
                best = begins || best == Fit.BEGINNING ? Fit.BEGINNING : Fit.INSIDE;
            }
        }
        return Character.isDigit(letters.charAt(0)) ? Fit.NONE : best;
    }

    /** Returns whether some {@link Vocabulary#mentions} include the concept, or any instrument of it if it is a category. */
    public boolean isMentioned(long mentions) {
        if (concept == null || mentions == 0) {
            return false;
        }
        return (concept.isWholeCategory() && concept.category() != null)
                ? (Vocabulary.categories(mentions) >> concept.category().ordinal() & 1) == 1
                : Vocabulary.isAmong(concept, mentions);
    }

    private static @Nullable Concept guess(String letters) {
        Concept misspelt = null;
        for (Concept concept : Vocabulary.concepts()) {
            for (String word : concept.words()) {
                if (letters.length() >= SHORTEST_BEGINNING && word.startsWith(letters)) {
                    return concept;
                }
                if (misspelt == null && letters.length() >= SHORTEST_MISSPELLING && isOneSlipFrom(letters, word)) {
                    misspelt = concept;
                }
            }
        }
        return misspelt;
    }

    /** A slip is a letter added, left out or swapped with the next; or, in a long word, changed. */
    private static boolean isOneSlipFrom(String typed, String word) {
        int same = 0;
        while (same < Math.min(typed.length(), word.length()) && typed.charAt(same) == word.charAt(same)) {
            same++;
        }
        String a = typed.substring(same);
        String b = word.substring(same);
        if (same == 0 || a.isEmpty() || b.isEmpty()) {
            return same > 0 && a.length() + b.length() == 1;
        }
        boolean swapped = b.length() > 1 && a.equals("" + b.charAt(1) + b.charAt(0) + b.substring(2));
        boolean changed =
                typed.length() > SHORTEST_MISSPELLING && a.substring(1).equals(b.substring(1));
        return swapped || changed || a.substring(1).equals(b) || a.equals(b.substring(1));
    }
}

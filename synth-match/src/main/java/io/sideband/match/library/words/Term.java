package io.sideband.match.library.words;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One demand of a search: a word, or several that together name one concept. */
public final class Term {
    /** As in "e piano" and "french horn". */
    private static final int MOST_WORDS_IN_A_NAME = 3;

    private static final int SHORTEST_BEGINNING = 3;

    /** As in "the sound of a bell", or "DX7 piano". */
    private static final Set<String> FILLERS = Set.of(
            "a", "an", "the", "and", "or", "of", "for", "with", "like", "some", "very", "sound", "sounds", "patch",
            "patches", "preset", "presets", "dx 7");

    /** How well letters fit some words. */
    public enum Fit {
        NONE,
        /** A word has the same stem, or is short for them. */
        RELATED,
        INSIDE,
        BEGINNING,
        WHOLE
    }

    private final String typed;
    private final String letters;
    private final String stem;
    private final @Nullable Concept concept;
    private final boolean takesSlips;

    private Term(String typed, @Nullable Concept concept, boolean takesSlips) {
        this.typed = typed;
        this.concept = concept;
        this.takesSlips = takesSlips;
        letters = typed.replace(" ", "");
        stem = WordForms.stem(letters);
    }

    /** Returns the terms of a search, with first those that matter most if not all can be met. */
    public static List<Term> of(String search) {
        String text = Text.words(search);
        // A first "a" is taken for an article, and a later one may be a name's: "Piano A".
        List<String> words = text.isEmpty()
                ? List.of()
                : List.of(text.replaceFirst("^a (?=\\D)", "").split(" ", -1));
        List<Term> terms = new ArrayList<>();
        for (int start = 0; start < words.size(); ) {
            int end = Math.min(words.size(), start + MOST_WORDS_IN_A_NAME);
            while (end > start + 1 && !isOneTerm(words.subList(start, end))) {
                end--;
            }
            List<String> name = words.subList(start, end);
            // In English the last noun is the thing itself: an "organ bass" is a bass.
            terms.add(0, new Term(String.join(" ", name), conceptOf(name), /* takesSlips= */ false));
            start = end;
        }
        terms.sort(Comparator.comparingInt(Term::rank));
        // Beside "guitar", "electric" is no beginning of "electric piano".
        if (terms.stream().anyMatch(term -> term.namesInstrument() && !term.isGuess())) {
            terms.replaceAll(term -> term.namesInstrument() && term.isGuess()
                    ? new Term(term.typed, null, /* takesSlips= */ false)
                    : term);
        }
        return terms;
    }

    /** Returns its {@link Text#words}. */
    public String typed() {
        return typed;
    }

    /** Returns what it names, or may be a misspelling, a form or the beginning of. */
    public @Nullable Concept concept() {
        return concept;
    }

    /** Returns whether it names no concept exactly, so that the letters themselves count too. */
    public boolean isGuess() {
        return Vocabulary.concept(letters) == null;
    }

    /** Returns whether it only joins the other words, so that a patch need not fit it. */
    public boolean isFiller() {
        return FILLERS.contains(typed);
    }

    /** Returns the term for a second try: any slip will do, and so will a spelling that only names use. */
    public Term loosened() {
        boolean isLong = letters.length() >= WordForms.SHORTEST_STEM;
        Concept likely = concept != null ? concept : Vocabulary.lastMentioned(typed);
        if (likely == null && isLong) {
            likely = firstWith(word -> WordForms.isOneSlipFrom(letters, word));
        }
        return new Term(typed, likely, isLong);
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
        if (Character.isDigit(letters.charAt(0)) || isFiller()) {
            return Fit.NONE;
        }
        return best == Fit.NONE && hasRelatedWord(words) ? Fit.RELATED : best;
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

    /** Ten letters make for short forms in names: "ELEC" for "electric". */
    private boolean hasRelatedWord(String words) {
        for (int start = 0, end; start < words.length(); start = end + 1) {
            end = words.indexOf(' ', start);
            end = end < 0 ? words.length() : end;
            boolean begins =
                    end - start >= WordForms.SHORTEST_STEM && letters.regionMatches(0, words, start, end - start);
            if ((begins && isShortForm(words.substring(start, end)))
                    || words.startsWith(stem, start)
                    || (takesSlips && WordForms.isOneSlipFrom(letters, words.substring(start, end)))) {
                return true;
            }
        }
        return false;
    }

    /** "Harpsi" is short for "harpsicord", but "harp" is another instrument. */
    private boolean isShortForm(String beginning) {
        return Vocabulary.mentions(typed) == 0 || isMentioned(Vocabulary.mentions(beginning));
    }

    private boolean namesInstrument() {
        return concept != null && concept.category() != null;
    }

    /** An instrument matters more than how it sounds, and that more than a name. */
    private int rank() {
        return concept == null ? 4 : (namesInstrument() ? 0 : 1) + (isGuess() ? 2 : 0);
    }

    private static boolean isOneTerm(List<String> words) {
        return conceptOf(words) != null || FILLERS.contains(String.join(" ", words));
    }

    private static @Nullable Concept conceptOf(List<String> words) {
        String letters = String.join("", words);
        Concept named = Vocabulary.concept(letters);
        String last = words.get(words.size() - 1);
        // One more short word would always pass for a slip: "piano 2".
        if (named != null
                || last.length() < SHORTEST_BEGINNING
                || words.stream().anyMatch(FILLERS::contains)) {
            return named;
        }
        String stem = WordForms.stem(letters);
        List<Predicate<String>> guesses = List.of(
                word -> word.startsWith(letters),
                word -> WordForms.stem(word).equals(stem) || word.equals(stem + "e"),
                word -> WordForms.isSurelyASlip(letters, word));
        for (Predicate<String> guess : guesses) {
            Concept guessed = firstWith(guess);
            if (guessed != null) {
                return guessed;
            }
        }
        return null;
    }

    /** A whole category comes before the instruments of others. */
    private static @Nullable Concept firstWith(Predicate<String> word) {
        return Vocabulary.concepts().stream()
                .filter(concept -> concept.words().stream().anyMatch(word))
                .min(Comparator.comparing(concept -> !concept.isWholeCategory()))
                .orElse(null);
    }
}

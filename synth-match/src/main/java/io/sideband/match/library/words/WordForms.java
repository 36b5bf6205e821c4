package io.sideband.match.library.words;

import java.util.List;
import java.util.stream.IntStream;

/** The endings of English words, and the slips of those who type them. */
final class WordForms {
    /** In letters. Fewer would turn up in too many other words. */
    static final int SHORTEST_STEM = 4;

    /** The longer before those that they end in. */
    private static final List<String> ENDINGS =
            List.of("iness", "ness", "iest", "ier", "ies", "ing", "ish", "est", "ed", "er", "es", "ey", "ly", "y", "s");

    private WordForms() {}

    /** Returns the word without its ending: "evolv" for "evolving", and "drum" for "drumming". */
    static String stem(String word) {
        for (String ending : ENDINGS) {
            int length = word.length() - ending.length();
            if (word.endsWith(ending) && length >= (ending.equals("s") ? SHORTEST_STEM - 1 : SHORTEST_STEM)) {
                boolean isDoubled = length > SHORTEST_STEM && word.charAt(length - 1) == word.charAt(length - 2);
                boolean keepsDouble = "lsfz".indexOf(word.charAt(length - 1)) >= 0;
                return word.substring(0, isDoubled && !keepsDouble ? length - 1 : length);
            }
        }
        return word;
    }

    /** A slip is a letter added, left out, changed or swapped with the next. */
    static boolean isOneSlipFrom(String typed, String word) {
        if (Math.abs(typed.length() - word.length()) > 1) {
            return false;
        }
        int same = 0;
        while (same < Math.min(typed.length(), word.length()) && typed.charAt(same) == word.charAt(same)) {
            same++;
        }
        String a = typed.substring(same);
        String b = word.substring(same);
        if (a.isEmpty() || b.isEmpty()) {
            return true;
        }
        boolean swapped = b.length() > 1 && a.equals("" + b.charAt(1) + b.charAt(0) + b.substring(2));
        return swapped
                || a.substring(1).equals(b.substring(1))
                || a.substring(1).equals(b)
                || a.equals(b.substring(1));
    }

    /** In a short word, or at the first letter, a slip too often makes another real word: "block" and "black". */
    static boolean isSurelyASlip(String typed, String word) {
        return isOneSlipFrom(typed, word)
                && typed.length() > SHORTEST_STEM
                && typed.charAt(0) == word.charAt(0)
                && (typed.length() > SHORTEST_STEM + 1 || !differsInOneLetter(typed, word));
    }

    private static boolean differsInOneLetter(String typed, String word) {
        return typed.length() == word.length()
                && IntStream.range(0, typed.length())
                                .filter(i -> typed.charAt(i) != word.charAt(i))
                                .count()
                        == 1;
    }
}

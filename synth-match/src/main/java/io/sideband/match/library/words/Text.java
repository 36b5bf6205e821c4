package io.sideband.match.library.words;

import java.text.Normalizer;

/** Brings names and searches into one spelling. */
public final class Text {
    private Text() {}

    /**
     * Returns the words in lower case and without accents, with one space between them. Punctuation parts words, and so do
     * a capital after a small letter and a change between letters and digits: "E.Piano2" is "e piano 2".
     */
    public static String words(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFD);
        StringBuilder words = new StringBuilder(plain.length() + 4);
        char last = ' ';
        for (int i = 0; i < plain.length(); i++) {
            char letter = plain.charAt(i);
            if (Character.isLetterOrDigit(letter)) {
                boolean parted = !Character.isLetterOrDigit(last)
                        || Character.isDigit(last) != Character.isDigit(letter)
                        || (Character.isLowerCase(last) && Character.isUpperCase(letter));
                words.append(parted && !words.isEmpty() ? " " : "").append(Character.toLowerCase(letter));
            }
            last = Character.getType(letter) == Character.NON_SPACING_MARK ? last : letter;
        }
        return words.toString();
    }

    /**
     * Returns where a term ends if it begins here in some {@link #words}, or −1. Spaces in the words are passed over, and
     * the term has none. A "^" before it ties it to the start of a word, and a "$" after it to the end of one.
     */
    static int end(String words, String term, int start) {
        boolean beginsWord = start == 0 || words.charAt(start - 1) == ' ';
        int at = start;
        for (int i = 0; i < term.length(); i++) {
            char wanted = term.charAt(i);
            boolean endsWord = at == words.length() || words.charAt(at) == ' ';
            if (wanted == '^' || wanted == '$') {
                if (!(wanted == '^' ? beginsWord : endsWord)) {
                    return -1;
                }
                continue;
            }
            // Only a term that begins a word runs on into the next: "tub a" is a tuba, but "web ass" is no bass.
            at += endsWord && beginsWord && at > start ? 1 : 0;
            if (at >= words.length() || words.charAt(at++) != wanted) {
                return -1;
            }
        }
        return at;
    }
}

package io.sideband.patch;

/** Converts between the DX7's character codes and Unicode. */
final class PatchName {
    /** The codes at which the DX7's display departs from ASCII, and what it shows there. */
    private static final String SPECIAL_CODES = "\\~\177";

    private static final String SPECIAL_GLYPHS = "¥→←";

    private PatchName() {}

    static String stored(String name) {
        char[] codes = new char[Patch.NAME_LENGTH];
        for (int i = 0; i < codes.length; i++) {
            char letter = i < name.length() ? name.charAt(i) : ' ';
            int special = SPECIAL_GLYPHS.indexOf(letter);
            codes[i] = special >= 0 ? SPECIAL_CODES.charAt(special) : letter < 128 ? letter : '?';
        }
        return new String(codes);
    }

    static String shown(String stored) {
        char[] letters = stored.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            int special = SPECIAL_CODES.indexOf(letters[i]);
            letters[i] = special >= 0 ? SPECIAL_GLYPHS.charAt(special) : letters[i] < ' ' ? ' ' : letters[i];
        }
        return new String(letters).stripTrailing();
    }
}

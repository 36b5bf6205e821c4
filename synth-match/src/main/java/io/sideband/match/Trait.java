package io.sideband.match;

import java.util.Locale;

/** A plain word for a sound. It is measured on middle C, and filters a search in which it stands. */
public enum Trait {
    BRIGHT,
    DARK,
    /** Neither bright nor noisy. */
    SOFT,
    /** It starts at once, and dies away. */
    PLUCKED,
    /** It keeps its level for three seconds. */
    SUSTAINED,
    /** It is gone within half a second. */
    SHORT,
    /** It swells. */
    SLOW,
    /** It goes on after the key is lifted. */
    RINGING,
    /** Its partials are clear, and are not harmonics. */
    METALLIC,
    NOISY,
    /** Nearly a sine. */
    PURE,
    /** It has only odd harmonics. */
    HOLLOW,
    /** It sounds well over an octave below the key. */
    DEEP,
    /** It has strong vibrato or tremolo. */
    MOVING;

    /** Returns the word, in lower case. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}

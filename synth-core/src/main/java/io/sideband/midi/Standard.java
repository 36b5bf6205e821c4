package io.sideband.midi;

import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Whose rules a port follows, and the resets that choose them. Every device number is ours. */
public enum Standard {
    /** After "General MIDI off", or Roland's "exit GS". */
    DX7("f07e..0902f7|f041..421240007f7f(..)?f7"),
    /** Level 1 or 2. */
    GENERAL_MIDI("f07e..090[13]f7"),
    /** After a GS reset or a system mode set. */
    GS("f041..4212(40007f00|00007f0[01])(..)?f7"),
    /** After "XG system on" or an all-parameter reset. */
    XG("f043..4c00007[ef]00f7");

    private static final int LONGEST_RESET_BYTES = 11;

    private final Pattern reset;

    Standard(String hexadecimal) {
        reset = Pattern.compile(hexadecimal);
    }

    /** Returns the standard that a message resets to, or null if it is no reset. */
    public static @Nullable Standard chosenBy(byte[] message) {
        if (message.length <= LONGEST_RESET_BYTES) {
            String hexadecimal = HexFormat.of().formatHex(message);
            for (Standard standard : values()) {
                if (standard.reset.matcher(hexadecimal).matches()) {
                    return standard;
                }
            }
        }
        return null;
    }

    /** GS and XG extend General MIDI. */
    public boolean isGeneralMidi() {
        return this != DX7;
    }
}

package io.sideband.midi;

import io.sideband.format.BuiltInBank;
import io.sideband.patch.Patch;

/** Which built-in patch stands in for each General MIDI instrument. */
final class GeneralMidi {
    private GeneralMidi() {}

    /** Returns the patch for program 0 to 127. */
    static Patch patch(int program) {
        return BuiltInBank.get().program(program / 4);
    }
}

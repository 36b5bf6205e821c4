package io.sideband.midi;

import io.sideband.control.Controls;
import io.sideband.control.PartSettings;
import io.sideband.patch.Patch;

/** What the mapper remembers of one MIDI channel. */
final class Channel {
    /** The 14-bit number that selects no registered parameter. */
    static final int NO_PARAMETER = 0x3FFF;

    final Controllers controllers = new Controllers();
    Patch patch;
    int program;

    /** Whether the patch is an unedited one that a program number picked. */
    boolean followsBank = true;

    int operatorsOn = Controls.ALL_OPERATORS;
    PartSettings settings = PartSettings.DEFAULT;
    boolean sustain;
    boolean sostenuto;

    /** On a DX7, portamento is on as long as no pedal is plugged in. */
    boolean portamento = true;

    boolean hasPortamentoPedal;

    /** The registered parameter that data entry changes. */
    int parameter = NO_PARAMETER;

    Channel(Patch patch) {
        this.patch = patch;
    }
}

package io.sideband.app.ui.play;

import io.sideband.app.model.Keybed;
import io.sideband.app.model.Studio;
import io.sideband.app.ui.kit.Cell;
import io.sideband.app.ui.kit.Pen;
import io.sideband.app.ui.kit.PushButton;
import io.sideband.app.ui.kit.Refreshable;
import io.sideband.app.ui.kit.Stack;
import java.awt.Component;

/** The wheels, the pedal and the keys. */
public final class KeyboardStrip extends Stack {
    private final PianoKeys keys;

    public KeyboardStrip(Studio studio, ComputerKeys computer) {
        super(true, 4);
        Keybed keybed = studio.keybed();
        keys = new PianoKeys(keybed, computer);
        fixed(new Wheel(studio, keybed.bend(), "Bend"), 28);
        fixed(new Wheel(studio, keybed.wheel(), "Mod"), 28);
        fixed(
                Stack.column(0)
                        .rest(new Cell(studio, computer.octave(), "Octave"))
                        .rest(new Cell(studio, computer.velocity(), "Velocity"))
                        .space(2)
                        .fixed(new PushButton(studio, keybed.sustain(), "Sustain").in(Pen.Type.SMALL), 18),
                68);
        space(0);
        rest(keys);
        keybed.addListener(() -> Refreshable.refreshAll(this));
    }

    /** Returns the keys, which have the focus at first. */
    public Component keys() {
        return keys;
    }
}

package io.sideband.app.ui;

import io.sideband.app.model.Control;
import io.sideband.app.model.Studio;
import io.sideband.app.model.Units;
import io.sideband.app.ui.kit.Deck;
import io.sideband.app.ui.kit.Glyph;
import io.sideband.app.ui.kit.Pen;
import io.sideband.app.ui.kit.PushButton;
import io.sideband.app.ui.kit.Refreshable;
import io.sideband.app.ui.kit.Stack;
import io.sideband.app.ui.kit.Tabs;
import javax.swing.Timer;

/** The side panel in which patches are found: the library and the bank. */
final class Browser extends Stack {
    static final int LIBRARY = 0;
    static final int BANK = 1;

    private static final int PREVIEW_MILLIS = 600;
    private static final int PREVIEW_VELOCITY = 96;

    private final Studio studio;
    private final LibraryPanel library;
    private final Control previewing;
    private final Timer previewEnd;

    Browser(Studio studio, Commands commands) {
        super(false, 6);
        this.studio = studio;
        previewing = studio.preferences()
                .control("library.preview", "Play a note when a patch is picked", new Control.Range(0, 1, 1));
        previewEnd = new Timer(PREVIEW_MILLIS, tick -> studio.keybed().release(this));
        previewEnd.setRepeats(false);
        library = new LibraryPanel(studio, commands, this::preview);
        Control tab = tab(studio);
        asCard(8)
                .fixed(
                        Stack.row(4)
                                .rest(new Tabs(studio, tab, Pen.Type.HEADING))
                                .fixed(new PushButton(studio, previewing, "").with(Glyph.SPEAKER), 28),
                        26)
                .rest(new Deck(tab::get, library, new BankPanel(studio, commands, this::preview)));
    }

    static Control tab(Studio studio) {
        return Tabs.kept(studio, "view.browser", "Library or bank", "Library", "Bank");
    }

    void search() {
        tab(studio).set(LIBRARY);
        Refreshable.refreshAll(this);
        library.focusSearch();
    }

    private void preview() {
        if (previewing.get() > 0) {
            studio.keybed().release(this);
            studio.keybed().press(this, Units.MIDDLE_C, PREVIEW_VELOCITY);
            previewEnd.restart();
        }
    }
}

package io.sideband.app.ui;

import io.sideband.app.model.WindowModel;
import io.sideband.app.model.controls.Control;
import io.sideband.app.model.controls.Units;
import io.sideband.app.ui.kit.Pages;
import io.sideband.app.ui.kit.Painter;
import io.sideband.app.ui.kit.Refreshable;
import io.sideband.app.ui.kit.Stack;
import io.sideband.app.ui.kit.Tabs;
import javax.swing.Timer;

/** The side panel in which sounds are found: the library, the bank and the performances. */
final class Browser extends Stack {
    static final int LIBRARY = 0;
    static final int BANK = 1;
    static final int PERFORMANCES = 2;

    /** One of the browser's pages. */
    interface Listing {
        PatchList<?> rowList();
    }

    private static final int PREVIEW_MILLIS = 600;
    private static final int PREVIEW_VELOCITY = 96;

    private final WindowModel model;
    private final LibraryPanel library;
    private final Pages pages;
    private final Control previewing;
    private final Timer previewEnd;

    Browser(WindowModel model, Commands commands) {
        super(false, 6);
        this.model = model;
        previewing = model.preferences()
                .control("library.preview", "Play a note when a patch is picked", new Control.Range(0, 1, 1));
        previewEnd = new Timer(PREVIEW_MILLIS, tick -> model.keyboard().release(this));
        previewEnd.setRepeats(false);
        library = new LibraryPanel(model, commands, this::preview);
        Control tab = tab(model);
        pages = new Pages(tab::get, library)
                .later(() -> new BankPanel(model, commands, this::preview))
                .later(() -> new PerformancePanel(model, commands, this::preview));
        asCard(8).fixed(new Tabs(model, tab, Painter.Type.LABEL), 24).rest(pages);
    }

    static Control tab(WindowModel model) {
        return Tabs.kept(model, "view.browser", "Library, bank or performances", "Library", "Bank", "Performances");
    }

    /** Makes the pages that have not shown yet. */
    void makeAll() {
        pages.makeAll();
    }

    /** Picks the row so many further on in the list that shows. */
    void step(int rows) {
        Refreshable.refreshAll(this);
        ((Listing) pages.shown()).rowList().step(rows);
    }

    void search() {
        tab(model).set(LIBRARY);
        Refreshable.refreshAll(this);
        library.focusSearch();
    }

    private void preview() {
        if (previewing.get() > 0) {
            model.keyboard().release(this);
            model.keyboard().press(this, Units.MIDDLE_C, PREVIEW_VELOCITY);
            previewEnd.restart();
        }
    }
}

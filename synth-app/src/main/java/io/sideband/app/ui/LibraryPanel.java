package io.sideband.app.ui;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.icons.FlatSearchIcon;
import io.sideband.app.model.WindowModel;
import io.sideband.app.model.controls.Control;
import io.sideband.app.model.controls.Units;
import io.sideband.app.model.library.Library;
import io.sideband.app.model.library.LibrarySearch;
import io.sideband.app.ui.kit.Caption;
import io.sideband.app.ui.kit.Keys;
import io.sideband.app.ui.kit.Pages;
import io.sideband.app.ui.kit.Painter;
import io.sideband.app.ui.kit.PushButton;
import io.sideband.app.ui.kit.Refreshable;
import io.sideband.app.ui.kit.Stack;
import io.sideband.app.ui.kit.ThemeColour;
import io.sideband.match.Hit;
import java.util.function.Consumer;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.jspecify.annotations.Nullable;

/** The library: a search field and filters over the list of patches. */
final class LibraryPanel extends Stack implements Refreshable, Browser.Listing {
    private final Library library;
    private final LibrarySearch search;
    private final JTextField query = new JTextField();
    private final LibraryList list;

    LibraryPanel(WindowModel model, Commands commands, Control widening, Consumer<@Nullable Hit> preview) {
        super(false, 5);
        library = model.library();
        search = model.search();
        list = new LibraryList(model, commands, preview);
        LibraryFilters filters = new LibraryFilters(model);
        Control like = Control.toggle(
                "library.like", "More like this patch", () -> search.likeName().isPresent(), on -> {
                    if (on) {
                        search.like(model.editor().patch());
                    } else {
                        search.endLikeness();
                    }
                });
        setUpQuery();
        fixed(
                Stack.row(4)
                        .rest(query)
                        .fixed(
                                new PushButton(model, widening, () -> widening.get() > 0 ? "«" : "»")
                                        .in(Painter.Type.LARGE),
                                26),
                26);
        fixed(
                Stack.row(4)
                        .share(
                                PushButton.menu(
                                        model,
                                        "library.shelves",
                                        "Part of the library",
                                        filters::placeName,
                                        menu -> filters.fillPlaces(menu, () -> widening.set(1))),
                                1.1)
                        .rest(PushButton.menu(
                                model,
                                "library.kinds",
                                "Category and words",
                                filters::categoryName,
                                filters::fillKinds)),
                22);
        fixed(
                Stack.row(4)
                        .rest(new PushButton(
                                model,
                                like,
                                () -> search.likeName()
                                        .map(name -> "Like " + name + "  ×")
                                        .orElse("More like this patch")))
                        .fixed(
                                PushButton.action(
                                        model, "library.add", "Add a folder", "Add…", commands.opening()::addToLibrary),
                                48),
                22);
        rest(new Pages(
                () -> search.rows().isEmpty() ? 1 : 0,
                list.inScroller(),
                Stack.column(0)
                        .fixed(
                                new Caption(
                                        "Why the list is empty", this::whyEmpty, Painter.Type.LABEL, ThemeColour.MUTED),
                                30)
                        .spring()));
    }

    @Override
    public PatchList<?> rowList() {
        return list;
    }

    @Override
    public String state() {
        String count = Units.count(search.rows().found(), "row", "rows");
        if (search.shortfall().isPresent() && library.progress().isEmpty()) {
            return "Nearest: " + search.shortfall().get();
        }
        return count
                + (!library.progress().isEmpty()
                        ? " · " + library.progress()
                        : library.sources().isEmpty() ? " · drop folders here" : "");
    }

    void focusSearch() {
        query.requestFocusInWindow();
        query.selectAll();
    }

    @Override
    public void refresh() {
        if (!query.getText().equals(search.words())) {
            query.setText(search.words());
        }
    }

    private void setUpQuery() {
        query.setName("Search");
        query.getAccessibleContext().setAccessibleName(query.getName());
        query.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "soft pad, rhodes…");
        query.putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_ICON, new FlatSearchIcon());
        query.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                search.setWords(query.getText());
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                insertUpdate(event);
            }

            @Override
            public void changedUpdate(DocumentEvent event) {}
        });
        Keys.bind(query, "DOWN, ENTER", () -> {
            Refreshable.refreshAll(this);
            if (!list.rows().isEmpty()) {
                list.setSelectedIndex(0);
                list.requestFocusInWindow();
            }
        });
        Keys.bind(query, "ESCAPE", () -> {
            query.setText("");
            list.requestFocusInWindow();
        });
    }

    private String whyEmpty() {
        if (!search.words().isBlank() || search.category().isPresent()) {
            return "Nothing here comes near that.";
        }
        return switch (search.shelf()) {
            case LibrarySearch.MINE -> "Save keeps your patches here.";
            case LibrarySearch.FAVOURITES -> "Click a patch's star to keep it here.";
            case LibrarySearch.DRAFTS -> "Edits that you leave unsaved land here.";
            default -> library.progress().isEmpty() ? "No patches here, or no longer." : "Reading…";
        };
    }
}

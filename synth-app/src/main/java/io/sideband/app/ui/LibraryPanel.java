package io.sideband.app.ui;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.icons.FlatSearchIcon;
import io.sideband.app.files.Messages;
import io.sideband.app.model.WindowModel;
import io.sideband.app.model.controls.Units;
import io.sideband.app.model.library.Library;
import io.sideband.app.model.library.LibraryEntry;
import io.sideband.app.ui.kit.Caption;
import io.sideband.app.ui.kit.Glyph;
import io.sideband.app.ui.kit.Keys;
import io.sideband.app.ui.kit.Menus;
import io.sideband.app.ui.kit.Pages;
import io.sideband.app.ui.kit.Painter;
import io.sideband.app.ui.kit.PushButton;
import io.sideband.app.ui.kit.Refreshable;
import io.sideband.app.ui.kit.Stack;
import io.sideband.app.ui.kit.Theme;
import io.sideband.app.ui.kit.ThemeColour;
import io.sideband.patch.Patch;
import java.awt.Component;
import java.awt.event.MouseEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.jspecify.annotations.Nullable;

/** The library: a search field over the patches of all folders, of one, or of one of its own shelves. */
final class LibraryPanel extends Stack implements Refreshable, Browser.Listing {
    private static final String SHELF = "library.shelf";
    private static final String ALL = "All patches";
    private static final String MINE = "My patches";
    private static final String FAVOURITES = "Favourites";
    private static final String DRAFTS = "Drafts";
    private static final double STAR_WIDTH = 22;

    private final WindowModel model;
    private final Library library;
    private final Commands commands;
    private final Runnable preview;
    private final JTextField query = new JTextField();
    private final Results results = new Results();
    private List<LibraryEntry> searched = List.of();
    private String searchedFor = "";
    private List<LibraryEntry> starred = List.of();
    private @Nullable Patch located;

    LibraryPanel(WindowModel model, Commands commands, Runnable preview) {
        super(false, 6);
        this.model = model;
        this.library = model.library();
        this.commands = commands;
        this.preview = preview;
        setUpQuery();
        fixed(query, 26);
        fixed(
                Stack.row(4)
                        .rest(PushButton.menu(
                                model, "library.shelves", "Part of the library", this::shelfName, this::fillShelves))
                        .fixed(
                                PushButton.action(
                                        model, "library.add", "Add a folder", "Add…", commands.opening()::addToLibrary),
                                48),
                22);
        rest(new Pages(() -> results.rows().isEmpty() ? 1 : 0, results.inScroller(), emptyHint()));
        fixed(new Caption("Patches found", this::summary, Painter.Type.SMALL, ThemeColour.MUTED), 12);
    }

    /** Shows what has just been added: one source by itself, or several among all the rest. */
    static void showOnly(WindowModel model, List<Path> sources) {
        model.preferences()
                .set(
                        SHELF,
                        sources.size() == 1
                                ? sources.get(0).toAbsolutePath().normalize().toString()
                                : ALL);
    }

    @Override
    public PatchList<?> rowList() {
        return results;
    }

    void focusSearch() {
        query.requestFocusInWindow();
        query.selectAll();
    }

    /** The library's lists stay the same objects until they change, and comparing them whole would be slow. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public void refresh() {
        List<LibraryEntry> entries = shelf();
        Patch picked = model.editor().part().original();
        boolean stale = entries != searched || !query.getText().equals(searchedFor);
        if (stale || !picked.equals(located)) {
            List<LibraryEntry> rows = stale ? Library.search(entries, query.getText()) : results.rows();
            int selected = results.getSelectedIndex();
            if (stale || selected < 0 || !results.isPicked(selected)) {
                results.show(
                        rows,
                        IntStream.range(0, rows.size())
                                .filter(row -> rows.get(row).patch().equals(picked))
                                .findFirst()
                                .orElse(-1));
            }
            searched = entries;
            searchedFor = query.getText();
            located = picked;
        }
        if (library.favourites() != starred) {
            starred = library.favourites();
            results.repaint();
        }
    }

    private void setUpQuery() {
        query.setName("Search by name");
        query.getAccessibleContext().setAccessibleName(query.getName());
        query.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, query.getName());
        query.putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_ICON, new FlatSearchIcon());
        query.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                Refreshable.refreshAll(LibraryPanel.this);
                results.ensureIndexIsVisible(0);
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                insertUpdate(event);
            }

            @Override
            public void changedUpdate(DocumentEvent event) {}
        });
        Keys.bind(query, "DOWN, ENTER", () -> {
            if (!results.rows().isEmpty()) {
                results.setSelectedIndex(0);
                results.requestFocusInWindow();
            }
        });
        Keys.bind(query, "ESCAPE", () -> {
            query.setText("");
            results.requestFocusInWindow();
        });
    }

    private Component emptyHint() {
        Supplier<String> hint = () -> !query.getText().isBlank()
                ? "No name has those letters."
                : switch (shelfKey()) {
                    case MINE -> "Save keeps your patches here.";
                    case FAVOURITES -> "Click a patch's star to keep it here.";
                    case DRAFTS -> "Edits that you leave unsaved land here.";
                    default ->
                        library.isScanning()
                                ? "Reading…"
                                : source().filter(Files::notExists).isPresent()
                                        ? "It is no longer on the disk."
                                        : "No patches here.";
                };
        return Stack.column(0)
                .fixed(new Caption("Why the list is empty", hint, Painter.Type.LABEL, ThemeColour.MUTED), 30)
                .spring();
    }

    private String summary() {
        String count = Units.count(results.rows().size(), "patch", "patches");
        return count
                + (library.isScanning()
                        ? " · reading…"
                        : library.sources().isEmpty() ? " · drop folders or zips here" : "");
    }

    private String shelfKey() {
        return model.preferences().text(SHELF, ALL);
    }

    private Optional<Path> source() {
        return library.sources().stream()
                .filter(path -> path.toString().equals(shelfKey()))
                .findAny();
    }

    private List<LibraryEntry> shelf() {
        return switch (shelfKey()) {
            case MINE -> library.mine();
            case FAVOURITES -> library.favourites();
            case DRAFTS -> library.drafts();
            default -> source().map(library::in).orElseGet(library::all);
        };
    }

    private String shelfName() {
        return source().map(LibraryPanel::nameOf)
                .orElse(List.of(MINE, FAVOURITES, DRAFTS).contains(shelfKey()) ? shelfKey() : ALL);
    }

    private static String nameOf(Path source) {
        return Messages.printable(
                Objects.requireNonNullElse(source.getFileName(), source).toString());
    }

    private void fillShelves(JPopupMenu menu) {
        BiConsumer<String, String> add = (name, key) -> Menus.addChoice(
                menu, name, key.equals(shelfKey()), () -> model.preferences().set(SHELF, key));
        add.accept(ALL, ALL);
        add.accept(MINE + " (" + library.mine().size() + ")", MINE);
        add.accept(FAVOURITES + " (" + library.favourites().size() + ")", FAVOURITES);
        add.accept(DRAFTS + " (" + library.drafts().size() + ")", DRAFTS);
        library.sources().forEach(source -> add.accept(nameOf(source), source.toString()));
        menu.addSeparator();
        Menus.add(menu, "Read everything again", () -> library.add(library.sources()));
        source().ifPresent(source -> Menus.add(menu, "Take " + nameOf(source) + " off the list", () -> {
            library.remove(source);
            model.preferences().set(SHELF, ALL);
        }));
    }

    private final class Results extends PatchList<LibraryEntry> {
        Results() {
            super("Library patches");
            Keys.bind(this, "SPACE", () -> withSelected(this::toggleStar));
        }

        @Override
        String nameOf(LibraryEntry entry) {
            return entry.patch().name();
        }

        @Override
        boolean isPicked(int index) {
            return rows().get(index).patch().equals(model.editor().part().original());
        }

        @Override
        void audition(int index) {
            if (!isPicked(index)) {
                model.editor().pick(rows().get(index).patch());
            }
            preview.run();
        }

        @Override
        void fillMenu(JPopupMenu menu, int index) {
            LibraryEntry entry = rows().get(index);
            Patch patch = entry.patch();
            boolean favourite = library.isFavourite(patch);
            Menus.addChoice(menu, "Favourite", favourite, () -> library.setFavourite(patch, !favourite));
            Menus.add(menu, "Morph from this (A)", () -> model.editor().pick(patch));
            Menus.add(menu, "Morph to this (B)", () -> model.variations().setEnd(patch));
            if (entry.file() != null) {
                Menus.add(menu, "Open its file", () -> commands.opening().openBankOf(entry));
            }
            if (library.mine().contains(entry)) {
                Menus.add(menu, "Move to Drafts", () -> library.removeMine(patch));
            }
            if (shelfKey().equals(DRAFTS)) {
                Menus.add(menu, "Discard this draft", () -> library.discardDraft(patch));
            }
        }

        @Override
        void drawRow(Painter painter, int index, double width, double middle) {
            LibraryEntry entry = rows().get(index);
            Glyph.STAR.draw(
                    painter,
                    library.isFavourite(entry.patch()) ? ThemeColour.CARRIER : ThemeColour.LINE,
                    STAR_WIDTH / 2,
                    middle);
            painter.left(nameOf(entry), Painter.Type.BODY, ThemeColour.TEXT, STAR_WIDTH, middle, 90);
            String place = entry.copies() > 1
                    ? entry.copies() + " copies"
                    : entry.place().replaceAll("^.*/|\\.\\w*$", "");
            painter.right(
                    Messages.printable(place),
                    Painter.Type.SMALL,
                    ThemeColour.MUTED,
                    width - 4,
                    middle,
                    width - STAR_WIDTH - 98);
        }

        @Override
        String tipOf(LibraryEntry entry) {
            return entry.place();
        }

        @Override
        protected void processMouseEvent(MouseEvent event) {
            boolean onStar = event.getX() < Theme.pixels(STAR_WIDTH) && SwingUtilities.isLeftMouseButton(event);
            if (onStar && event.getID() == MouseEvent.MOUSE_PRESSED && !rows().isEmpty()) {
                toggleStar(locationToIndex(event.getPoint()));
            } else {
                super.processMouseEvent(event);
            }
        }

        private void toggleStar(int index) {
            Patch patch = rows().get(index).patch();
            library.setFavourite(patch, !library.isFavourite(patch));
        }
    }
}

package io.sideband.app.ui;

import io.sideband.app.files.Messages;
import io.sideband.app.model.WindowModel;
import io.sideband.app.model.controls.Units;
import io.sideband.app.model.library.Library;
import io.sideband.app.model.library.LibraryRows;
import io.sideband.app.model.library.LibraryRows.Row;
import io.sideband.app.model.library.LibrarySearch;
import io.sideband.app.ui.kit.Glyph;
import io.sideband.app.ui.kit.Keys;
import io.sideband.app.ui.kit.Menus;
import io.sideband.app.ui.kit.Painter;
import io.sideband.app.ui.kit.Refreshable;
import io.sideband.app.ui.kit.Theme;
import io.sideband.app.ui.kit.ThemeColour;
import io.sideband.match.Category;
import io.sideband.match.Hit;
import io.sideband.match.Trait;
import io.sideband.patch.Patch;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JMenu;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** The patches that a search found. Where it is wide, a row also has its category, its words and its place. */
final class LibraryList extends PatchList<Row> implements Refreshable {
    private static final double STAR_WIDTH = 22;
    private static final double FOLD_WIDTH = 30;
    private static final double WIDE = 420;
    /** A new search selects the picked patch only among about the rows in view. */
    private static final int FIRST_ROWS = 32;

    private final WindowModel model;
    private final Library library;
    private final LibrarySearch search;
    private final Commands commands;
    private final Consumer<@Nullable Hit> preview;
    private List<Patch> starred = List.of();
    private Map<Object, Instant> dates = Map.of();
    private @Nullable Patch located;
    private List<Object> asked = List.of();

    LibraryList(WindowModel model, Commands commands, Consumer<@Nullable Hit> preview) {
        super("Library patches");
        this.model = model;
        this.library = model.library();
        this.search = model.search();
        this.commands = commands;
        this.preview = preview;
        Keys.bind(this, "SPACE", () -> withSelected(this::toggleStar));
        Keys.bind(this, "RIGHT, LEFT", () -> withSelected(search::toggleRow));
    }

    @Override
    public void refresh() {
        LibraryRows rows = search.rows();
        Patch picked = model.editor().part().original();
        if (!rows.equals(rows())) {
            showFound(rows, picked);
        } else if (!picked.equals(located) && (getSelectedIndex() < 0 || !isPicked(getSelectedIndex()))) {
            show(rows, rows.rowOf(picked, rows.size()));
        }
        located = picked;
        if (!library.favourites().equals(starred) || !dates.equals(model.draftDates())) {
            starred = library.favourites();
            dates = model.draftDates();
            repaint();
        }
    }

    @Override
    String nameOf(Row row) {
        return row.name();
    }

    @Override
    boolean isPicked(int index) {
        return rows().get(index).is(model.editor().part().original());
    }

    @Override
    void audition(int index) {
        Row row = rows().get(index);
        if (!isPicked(index)) {
            model.editor().pick(row.patch());
        }
        preview.accept(row.hit());
    }

    @Override
    void fillMenu(JPopupMenu menu, int index) {
        Row row = rows().get(index);
        Patch patch = row.patch();
        Hit hit = row.hit();
        boolean favourite = library.isFavourite(patch);
        Menus.add(menu, "More like this", () -> search.like(patch));
        Menus.addChoice(menu, "Favourite", favourite, () -> library.setFavourite(patch, !favourite));
        JMenu categories = new JMenu("Category");
        Stream.of(Category.values())
                .forEach(each -> Menus.addChoice(
                        categories.getPopupMenu(),
                        LibraryFilters.nameOf(each),
                        hit != null && hit.category() == each,
                        () -> library.correct(patch, each)));
        Menus.add(categories.getPopupMenu(), "As Sideband hears it", () -> library.correct(patch, null))
                .setEnabled(library.correctionOf(patch).isPresent());
        menu.add(categories);
        Menus.add(menu, "Morph from this (A)", () -> model.editor().pick(patch));
        Menus.add(menu, "Morph to this (B)", () -> model.variations().setEnd(patch));
        if (hit != null && row.own() == null) {
            Menus.add(menu, "Show the rest of its file", () -> {
                search.clear();
                search.showFolder(hit.place());
            });
            // A zip is too large to be the bank.
            hit.file()
                    .filter(file -> hit.place().endsWith(Library.placeOf(file)))
                    .ifPresent(file -> Menus.add(
                            menu,
                            "Open its file as the bank",
                            () -> commands.opening().openBank(file, hit.number() - 1)));
        }
        if (row.own() != null && library.mine().contains(patch)) {
            Menus.add(menu, "Move to Drafts", () -> library.removeMine(patch));
        }
        if (search.shelf().equals(LibrarySearch.DRAFTS)) {
            Menus.add(menu, "Discard this draft", () -> model.discardDraft(patch));
        }
    }

    @Override
    void drawRow(Painter painter, int index, double width, double middle) {
        Row row = rows().get(index);
        Hit hit = row.hit();
        double indent = STAR_WIDTH + (row.isVariant() ? 8 : 0);
        Glyph.STAR.draw(
                painter,
                library.isFavourite(row.patch())
                        ? ThemeColour.CARRIER
                        : isLit(index) ? ThemeColour.MUTED : ThemeColour.LINE,
                indent - STAR_WIDTH / 2,
                middle);
        painter.left(
                row.name(),
                Painter.Type.BODY,
                hit != null && hit.isUseless() ? ThemeColour.MUTED : ThemeColour.TEXT,
                indent,
                middle,
                86);
        if (row.variants() > 0) {
            painter.fill(
                    Painter.box(width - FOLD_WIDTH + 3, middle - 7, FOLD_WIDTH - 5, 14, 4),
                    row.isOpen() ? ThemeColour.ACCENT : ThemeColour.RAISED);
            painter.centre(
                    "+" + row.variants(),
                    Painter.Type.SMALL,
                    row.isOpen() ? ThemeColour.CARD : ThemeColour.TEXT,
                    width - FOLD_WIDTH / 2 + 0.5,
                    middle,
                    FOLD_WIDTH - 6);
        }
        Instant made = search.shelf().equals(LibrarySearch.DRAFTS) ? dates.get(row.patch()) : null;
        if (made != null) {
            double room = width - indent - painter.width(row.name(), Painter.Type.BODY) - 8;
            painter.right(dateOf(made), Painter.Type.SMALL, ThemeColour.MUTED, width - 4, middle, room);
        }
        if (hit == null || (made != null && width <= WIDE)) {
            return;
        }
        double end = width - (row.variants() > 0 || width > WIDE ? FOLD_WIDTH : 4);
        if (width > WIDE) {
            double room = (end - 210) / 2;
            painter.left(hit.category().label(), Painter.Type.LABEL, ThemeColour.TEXT, 126, middle, 80);
            painter.left(wordsOf(hit), Painter.Type.SMALL, ThemeColour.MUTED, 210, middle, room - 6);
            painter.left(
                    row.own() != null ? "" : Messages.printable(hit.place().replaceFirst(".*/(?=.*/)", "")),
                    Painter.Type.SMALL,
                    ThemeColour.MUTED,
                    210 + room,
                    middle,
                    room);
        } else {
            painter.right(
                    hit.category() == Category.ELECTRIC_PIANO
                            ? "e. piano"
                            : hit.category().label(),
                    Painter.Type.SMALL,
                    ThemeColour.MUTED,
                    end,
                    middle,
                    end - indent - painter.width(row.name(), Painter.Type.BODY) - 4);
        }
    }

    @Override
    String tipOf(Row row) {
        Hit hit = row.hit();
        if (hit == null) {
            return "";
        }
        return (hit.category().label() + "  " + wordsOf(hit)).strip()
                + (row.own() != null
                        ? ""
                        : "\n" + Messages.printable(hit.place())
                                + (hit.copies() > 1 ? ", one of " + hit.copies() + " copies" : ""))
                + (row.variants() > 0
                        ? "\n" + Units.count(row.variants(), "near-duplicate", "near-duplicates")
                                + ": click the number, or press the right arrow"
                        : "");
    }

    @Override
    protected void processMouseEvent(MouseEvent event) {
        boolean isPress = event.getID() == MouseEvent.MOUSE_PRESSED
                && SwingUtilities.isLeftMouseButton(event)
                && !rows().isEmpty();
        int index = locationToIndex(event.getPoint());
        if (isPress && event.getX() < Theme.pixels(STAR_WIDTH)) {
            toggleStar(index);
        } else if (isPress
                && event.getX() > getWidth() - Theme.pixels(FOLD_WIDTH)
                && rows().get(index).variants() > 0) {
            search.toggleRow(index);
        } else {
            super.processMouseEvent(event);
        }
    }

    /** A new search shows its best rows, wherever the picked patch is. Any other change leaves the view where it was. */
    private void showFound(LibraryRows rows, Patch picked) {
        List<Object> question =
                List.of(search.words(), search.category(), search.shelf(), search.folder(), search.likeName());
        Rectangle view = getVisibleRect();
        show(rows, rows.rowOf(picked, question.equals(asked) ? rows.size() : FIRST_ROWS));
        scrollRectToVisible(question.equals(asked) ? view : new Rectangle());
        asked = question;
    }

    private static String wordsOf(Hit hit) {
        return hit.isUseless()
                ? "silent, blank or garbage"
                : hit.traits().stream().map(Trait::label).collect(Collectors.joining(" "));
    }

    private void toggleStar(int index) {
        Patch patch = rows().get(index).patch();
        library.setFavourite(patch, !library.isFavourite(patch));
    }
}

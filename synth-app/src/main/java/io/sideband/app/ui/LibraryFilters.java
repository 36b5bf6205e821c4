package io.sideband.app.ui;

import io.sideband.app.files.Messages;
import io.sideband.app.model.WindowModel;
import io.sideband.app.model.library.Library;
import io.sideband.app.model.library.LibrarySearch;
import io.sideband.app.ui.kit.Keys;
import io.sideband.app.ui.kit.Menus;
import io.sideband.app.ui.kit.Painter;
import io.sideband.app.ui.kit.Refreshable;
import io.sideband.app.ui.kit.Stack;
import io.sideband.app.ui.kit.ThemeColour;
import io.sideband.match.Category;
import io.sideband.match.Trait;
import java.awt.GridLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JPopupMenu;

/** What narrows the library's list: a shelf or folder, a category, and words for sounds. As menus, or as lists side by side. */
final class LibraryFilters {
    /** A menu has so many folders at most. The wide library lists them all. */
    private static final int MOST_IN_A_MENU = 24;

    /** One line of a menu or a list. Folders lie {@code depth} steps in. */
    record Choice(String label, String count, int depth, boolean isChosen, Runnable choose) {}

    private final Library library;
    private final LibrarySearch search;

    LibraryFilters(WindowModel model) {
        library = model.library();
        search = model.search();
    }

    String placeName() {
        return search.folder().isEmpty() ? search.shelf() : nameOf(search.folder());
    }

    String categoryName() {
        return search.category().map(LibraryFilters::nameOf).orElse("Any kind");
    }

    static String nameOf(Category category) {
        return category.label().substring(0, 1).toUpperCase(Locale.ROOT)
                + category.label().substring(1);
    }

    void fillPlaces(JPopupMenu menu, Runnable widen) {
        List<Choice> places = places();
        places.stream().limit(MOST_IN_A_MENU).forEach(choice -> add(menu, choice));
        if (places.size() > MOST_IN_A_MENU) {
            Menus.add(menu, places.size() - MOST_IN_A_MENU + " more…", widen);
        }
        menu.addSeparator();
        Menus.add(menu, "Look for changes in the folders", library::read);
        library.sources().stream()
                .filter(source -> Library.placeOf(source).equals(search.folder()))
                .forEach(source -> Menus.add(
                        menu,
                        "Take " + Messages.printable(source.toString()) + " off the list",
                        () -> library.remove(source)));
    }

    /** The categories are one column, and the words another. */
    void fillKinds(JPopupMenu menu) {
        List<Choice> categories = categories();
        List<Choice> traits = traits();
        menu.setLayout(new GridLayout(0, 2));
        for (int row = 0; row < categories.size(); row++) {
            add(menu, categories.get(row));
            if (row < traits.size()) {
                add(menu, traits.get(row));
            } else {
                menu.add(new JLabel());
            }
        }
    }

    Stack asLists() {
        return Stack.row(6)
                .share(
                        Stack.card("Shelves and folders")
                                .rest(new Choices("Shelves and folders", this::places).inScroller()),
                        1.7)
                .share(Stack.card("Category").rest(new Choices("Categories", this::categories).inScroller()), 1.15)
                .share(Stack.card("Sound").rest(new Choices("Words for sounds", this::traits).inScroller()), 0.8);
    }

    private List<Choice> places() {
        List<Choice> places = new ArrayList<>();
        ObjIntConsumer<String> shelf = (name, count) -> places.add(new Choice(
                name,
                number(count),
                0,
                search.folder().isEmpty() && search.shelf().equals(name),
                () -> search.showShelf(name)));
        shelf.accept(
                LibrarySearch.ALL, library.indexed().size() + library.mine().size());
        shelf.accept(LibrarySearch.MINE, library.mine().size());
        shelf.accept(LibrarySearch.FAVOURITES, library.favourites().size());
        shelf.accept(LibrarySearch.DRAFTS, library.drafts().size());
        addFolders(places, "", 0);
        return places;
    }

    /** Only the way to the chosen folder is open. */
    private void addFolders(List<Choice> places, String parent, int depth) {
        String chosen = search.folder();
        for (String folder : search.within(parent)) {
            places.add(new Choice(nameOf(folder), "", depth, folder.equals(chosen), () -> search.showFolder(folder)));
            if ((chosen + "/").startsWith(folder + "/") && !folder.isEmpty()) {
                addFolders(places, folder, depth + 1);
            }
        }
    }

    private List<Choice> categories() {
        return Stream.concat(
                        Stream.of(new Choice(
                                "Any kind", "", 0, search.category().isEmpty(), () -> search.setCategory(null))),
                        Stream.of(Category.values())
                                .map(each -> new Choice(
                                        nameOf(each),
                                        search.folder().isEmpty()
                                                        && search.shelf().equals(LibrarySearch.ALL)
                                                ? number(library.indexed().count(each))
                                                : "",
                                        0,
                                        search.category().equals(Optional.of(each)),
                                        () -> search.setCategory(each))))
                .toList();
    }

    private List<Choice> traits() {
        return Stream.of(Trait.values())
                .map(each -> new Choice(each.label(), "", 0, search.has(each), () -> search.toggle(each)))
                .toList();
    }

    private static void add(JPopupMenu menu, Choice choice) {
        Menus.addChoice(
                menu,
                "   ".repeat(choice.depth())
                        + choice.label()
                        + (choice.count().isEmpty() ? "" : " (" + choice.count() + ")"),
                choice.isChosen(),
                choice.choose());
    }

    private static String nameOf(String place) {
        return Messages.printable(place.substring(place.lastIndexOf('/') + 1));
    }

    private static String number(int count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** A click, Space or Enter chooses. The arrows only move, since several words can be chosen. */
    private final class Choices extends PatchList<Choice> implements Refreshable {
        private final Supplier<List<Choice>> choices;
        private List<Object> shownFor = List.of();

        Choices(String name, Supplier<List<Choice>> choices) {
            super(name);
            this.choices = choices;
            Keys.bind(this, "SPACE", () -> withSelected(this::audition));
            addMouseListener(new MouseAdapter() {
                @Override
                public void mousePressed(MouseEvent event) {
                    withSelected(Choices.this::audition);
                }
            });
        }

        @Override
        public void refresh() {
            List<Object> now = List.of(
                    search.rows(),
                    library.sources(),
                    library.drafts().size(),
                    library.favourites().size());
            if (isShowing() && !now.equals(shownFor)) {
                shownFor = now;
                List<Choice> rows = choices.get();
                String selected = getSelectedIndex() < 0 ? "" : nameOf(getSelectedValue());
                show(rows, rows.stream().map(Choice::label).toList().indexOf(selected));
            }
        }

        @Override
        String nameOf(Choice choice) {
            return choice.label();
        }

        @Override
        boolean isPicked(int index) {
            return true;
        }

        @Override
        boolean isLit(int index) {
            return rows().get(index).isChosen();
        }

        @Override
        void audition(int index) {
            rows().get(index).choose().run();
        }

        @Override
        void fillMenu(JPopupMenu menu, int index) {
            add(menu, rows().get(index));
        }

        @Override
        void drawRow(Painter painter, int index, double width, double middle) {
            Choice choice = rows().get(index);
            double indent = 6 + 10 * choice.depth();
            painter.left(
                    choice.label(),
                    Painter.Type.BODY,
                    ThemeColour.TEXT,
                    indent,
                    middle,
                    width - indent - painter.width(choice.count(), Painter.Type.SMALL) - 8);
            painter.right(choice.count(), Painter.Type.SMALL, ThemeColour.MUTED, width - 4, middle, width);
        }
    }
}

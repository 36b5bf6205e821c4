package io.sideband.app.ui;

import io.sideband.app.ui.kit.Keys;
import io.sideband.app.ui.kit.Menus;
import io.sideband.app.ui.kit.Painter;
import io.sideband.app.ui.kit.Theme;
import io.sideband.app.ui.kit.ThemeColour;
import io.sideband.app.ui.kit.Widget;
import java.awt.Point;
import java.awt.Shape;
import java.awt.event.MouseEvent;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import javax.accessibility.AccessibleRole;
import javax.swing.AbstractListModel;
import javax.swing.BorderFactory;
import javax.swing.JList;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import javax.swing.ScrollPaneConstants;
import org.jspecify.annotations.Nullable;

/** A list of patches, performances or filters. Moving to a row, by mouse or arrow key, auditions it. */
abstract class PatchList<T> extends JList<T> {
    private static final double ROW_HEIGHT = 21;
    private static final DateTimeFormatter THIS_YEAR = DateTimeFormatter.ofPattern("d MMM HH:mm", Locale.ENGLISH);
    private static final DateTimeFormatter OTHER_YEAR = DateTimeFormatter.ofPattern("d MMM yyyy", Locale.ENGLISH);

    private final Widget row = new Row();
    private List<T> rows = List.of();
    private boolean following;
    private int painted;

    PatchList(String name) {
        setName(name);
        getAccessibleContext().setAccessibleName(name);
        setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        setCellRenderer((list, value, index, selected, focused) -> {
            painted = index;
            row.setName(String.valueOf(nameOf(value)));
            return row;
        });
        addListSelectionListener(event -> {
            if (!following && getSelectedIndex() >= 0 && !isPicked(getSelectedIndex())) {
                audition(getSelectedIndex());
            }
        });
        Keys.bind(this, "ENTER", () -> withSelected(this::audition));
        Keys.bind(
                this, "shift F10, CONTEXT_MENU", () -> withSelected(index -> showMenu(index, indexToLocation(index))));
    }

    /** Returns when a draft was made, for its row. */
    static String dateOf(Instant made) {
        ZoneId here = ZoneId.systemDefault();
        boolean isThisYear = made.atZone(here).getYear() == LocalDate.now(here).getYear();
        return (isThisYear ? THIS_YEAR : OTHER_YEAR).format(made.atZone(here));
    }

    abstract String nameOf(T value);

    /** Returns whether a row is the patch that is being edited. */
    abstract boolean isPicked(int index);

    abstract void audition(int index);

    abstract void fillMenu(JPopupMenu menu, int index);

    abstract void drawRow(Painter painter, int index, double width, double middle);

    boolean isLit(int index) {
        return isSelectedIndex(index);
    }

    /** Returns a row's tip, or nothing. */
    String tipOf(T value) {
        return "";
    }

    @Override
    public final @Nullable String getToolTipText(MouseEvent event) {
        int index = locationToIndex(event.getPoint());
        String tip = index < 0 ? "" : tipOf(rows.get(index));
        return tip.isEmpty() ? null : Theme.plain(tip);
    }

    final List<T> rows() {
        return rows;
    }

    /** Shows rows, and selects the patch that is being edited, without auditioning anything. */
    final void show(List<T> newRows, int selected) {
        following = true;
        if (!newRows.equals(rows)) {
            rows = newRows;
            setModel(new AbstractListModel<>() {
                @Override
                public int getSize() {
                    return newRows.size();
                }

                @Override
                public T getElementAt(int index) {
                    return newRows.get(index);
                }
            });
        }
        if (selected < 0) {
            clearSelection();
        } else if (selected != getSelectedIndex()) {
            setSelectedIndex(selected);
            ensureIndexIsVisible(selected);
        }
        following = false;
    }

    /** Auditions the row so many further on, round the ends. With none selected, it starts at an end. */
    final void step(int count) {
        if (!rows.isEmpty()) {
            int from = getSelectedIndex() < 0 && count < 0 ? 0 : getSelectedIndex();
            int index = Math.floorMod(from + count, rows.size());
            show(rows, index);
            audition(index);
        }
    }

    final void withSelected(IntConsumer action) {
        if (getSelectedIndex() >= 0) {
            action.accept(getSelectedIndex());
        }
    }

    final JScrollPane inScroller() {
        JScrollPane scroller = new JScrollPane(
                this, ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED, ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        return scroller;
    }

    /** Fixed sizes spare Swing from measuring every row. */
    @Override
    public void updateUI() {
        super.updateUI();
        setFixedCellHeight(Theme.pixels(ROW_HEIGHT));
        setFixedCellWidth(1);
    }

    /** The menu leaves the selection alone, so that it can act on one patch while another is being edited. */
    @Override
    protected void processMouseEvent(MouseEvent event) {
        if (!event.isPopupTrigger()) {
            super.processMouseEvent(event);
        } else if (!rows.isEmpty()) {
            showMenu(locationToIndex(event.getPoint()), event.getPoint());
        }
    }

    private void showMenu(int index, Point at) {
        Menus.show(this, at, menu -> fillMenu(menu, index));
    }

    private final class Row extends Widget {
        Row() {
            super("", AccessibleRole.LIST_ITEM);
        }

        @Override
        protected Object shown() {
            return painted;
        }

        @Override
        protected void draw(Painter painter, double width, double height) {
            Shape box = Painter.box(0.5, 0.5, width - 1, height - 1, 5);
            if (isLit(painted)) {
                painter.fill(box, ThemeColour.ACCENT.faded(PatchList.this.isFocusOwner() ? 0.32 : 0.2));
            } else if (isSelectedIndex(painted) && PatchList.this.isFocusOwner()) {
                painter.stroke(box, ThemeColour.MUTED, 1);
            }
            drawRow(painter, painted, width, height / 2);
        }
    }
}

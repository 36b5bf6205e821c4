package io.sideband.app.ui.kit;

import java.awt.Component;
import java.awt.Point;
import java.util.function.Consumer;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;

/** Builds pop-up menus whose texts stay text. */
public final class Menus {
    private Menus() {}

    public static JMenuItem add(JPopupMenu menu, String text, Runnable action) {
        return add(menu, new JMenuItem(), text, action);
    }

    public static void addChoice(JPopupMenu menu, String text, boolean chosen, Runnable action) {
        add(menu, new JCheckBoxMenuItem("", chosen), text, action);
    }

    /** Shows a menu below a component. */
    public static void drop(Component from, Consumer<JPopupMenu> fill) {
        show(from, new Point(0, from.getHeight()), fill);
    }

    public static void show(Component from, Point at, Consumer<JPopupMenu> fill) {
        JPopupMenu menu = new JPopupMenu();
        fill.accept(menu);
        menu.show(from, at.x, at.y);
    }

    private static JMenuItem add(JPopupMenu menu, JMenuItem item, String text, Runnable action) {
        item.setText(Theme.plain(text));
        item.addActionListener(event -> action.run());
        return menu.add(item);
    }
}

package io.sideband.app.ui.kit;

import java.awt.Toolkit;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.stream.Stream;
import javax.swing.AbstractAction;
import javax.swing.JComponent;
import javax.swing.KeyStroke;

/** Binds keys, named as {@link KeyStroke#getKeyStroke(String)} takes them and divided by commas. */
public final class Keys {
    private Keys() {}

    /** Binds keys for as long as the component has the focus. */
    public static void bind(JComponent component, String keys, Runnable action) {
        bind(component, JComponent.WHEN_FOCUSED, keys, action);
    }

    /** Binds keys anywhere in the component's window. */
    public static void bindInWindow(JComponent component, String keys, Runnable action) {
        bind(component, JComponent.WHEN_IN_FOCUSED_WINDOW, keys, action);
    }

    /** Reads a key's name, in which "menu" stands for Command on macOS and Control elsewhere. */
    public static KeyStroke stroke(String key) {
        boolean command = Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx() == InputEvent.META_DOWN_MASK;
        return KeyStroke.getKeyStroke(key.replace("menu", command ? "meta" : "control"));
    }

    /** Returns whether a key belongs to a shortcut. X11 reports such a key as typed too, with its plain character. */
    public static boolean isShortcut(KeyEvent event) {
        return event.isControlDown() || event.isMetaDown() || event.isAltDown();
    }

    private static void bind(JComponent component, int when, String keys, Runnable action) {
        Stream.of(keys.split(", ", -1))
                .forEach(key -> component.getInputMap(when).put(stroke(key), keys));
        component.getActionMap().put(keys, new AbstractAction() {
            @Override
            public void actionPerformed(ActionEvent event) {
                action.run();
            }
        });
    }
}

package io.sideband.app.ui.kit;

import java.awt.Component;
import java.awt.Container;
import java.util.stream.Stream;

/** A component that follows the model. */
public interface Refreshable {
    /** Brings the component up to date, and repaints it only if it has changed. */
    void refresh();

    /** Refreshes a component and all that is in it. */
    static void refreshAll(Component root) {
        if (root instanceof Refreshable refreshable) {
            refreshable.refresh();
        }
        if (root instanceof Container container) {
            Stream.of(container.getComponents()).forEach(Refreshable::refreshAll);
        }
    }
}

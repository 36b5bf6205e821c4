package io.sideband.app.model;

import io.sideband.app.model.editing.Workspace;
import java.util.List;

/** The plug-in whose window this is. Its host keeps the instrument's state, and has the devices. */
public interface Host {
    /** Returns the instrument as it was when the window was asked for. */
    Workspace start();

    /** Returns what each of the host's automation slots moves, in words. */
    List<String> slots();

    /** Gives a slot, counted from 0, to the next value that the window changes. */
    void learn(int slot);

    void forget(int slot);

    /** The user has closed the window. */
    void hidden();
}

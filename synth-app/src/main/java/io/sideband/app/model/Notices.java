package io.sideband.app.model;

import io.sideband.app.files.Messages;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;

/** What the user is told. Any thread may tell; only the model's thread may read. */
public final class Notices {
    private static final int KEPT = 100;

    private final Deque<String> latest = new ArrayDeque<>();
    private final Executor modelThread;
    private final Runnable changed;

    private int count;
    private String warning = "";
    private String confirmation = "";
    private BooleanSupplier stillTrue = () -> false;

    Notices(Executor modelThread, Runnable changed) {
        this.modelThread = modelThread;
        this.changed = changed;
    }

    /** Adds a notice, which stays until it is read. */
    public void add(String text) {
        modelThread.execute(() -> {
            latest.addFirst(Messages.printable(text));
            if (latest.size() > KEPT) {
                latest.removeLast();
            }
            count++;
            confirmation = "";
            changed.run();
        });
    }

    /** Says that something was done, until that stops being true or there is other news. */
    public void confirm(String text, BooleanSupplier whileTrue) {
        modelThread.execute(() -> {
            confirmation = Messages.printable(text);
            stillTrue = whileTrue;
            changed.run();
        });
    }

    /** Says what is wrong now, in place of what was. The text is empty if nothing is. */
    void warn(String text) {
        if (!text.equals(warning)) {
            warning = text;
            changed.run();
        }
    }

    public Optional<String> warning() {
        return Optional.of(Messages.printable(warning)).filter(text -> !text.isEmpty());
    }

    public Optional<String> confirmation() {
        if (!stillTrue.getAsBoolean()) {
            confirmation = "";
        }
        return Optional.of(confirmation).filter(text -> !text.isEmpty());
    }

    /** Returns the latest notices, newest first. */
    public List<String> latest() {
        return List.copyOf(latest);
    }

    /** Returns how many notices there have been in all. */
    public int count() {
        return count;
    }
}

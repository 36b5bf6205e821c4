package io.sideband.app.model.storage;

import io.sideband.app.files.Messages;
import io.sideband.live.threads.Threads;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** Keeps the window's state on disk, a moment after each change, on a thread of its own. */
public final class Storage {
    /** A crash loses at most about this much, and a sweep of a knob writes no more often. */
    private static final long DELAY_MILLIS = 400;

    private record State(StoredSettings settings, StoredEdits edits) {}

    private final ConfigFolder folder;
    private final StoredFile settings;
    private final StoredFile edits;
    private final AtomicReference<State> waiting = new AtomicReference<>();
    private final Executor later = CompletableFuture.delayedExecutor(
            DELAY_MILLIS, TimeUnit.MILLISECONDS, work -> Threads.start("storage", work));
    private final Thread onExit = new Thread(this::flush);
    private final Consumer<String> notices;
    private volatile boolean closed;

    public Storage(Path base, Consumer<String> notices) {
        this.notices = notices;
        folder = ConfigFolder.claim(base);
        if (!folder.path().equals(base)) {
            notices.accept("Another Sideband window is open, so this one keeps its settings in " + folder.path());
        }
        settings = new StoredFile(folder.path(), "settings", notices);
        edits = new StoredFile(folder.path(), "edits", notices);
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    public Optional<StoredSettings> readSettings() {
        return settings.read(StoredSettings::read);
    }

    public Optional<StoredEdits> readEdits() {
        return edits.read(StoredEdits::read);
    }

    public void keep(StoredSettings newSettings, StoredEdits newEdits) {
        if (!closed && waiting.getAndSet(new State(newSettings, newEdits)) == null) {
            later.execute(this::flush);
        }
    }

    public void close() {
        closed = true;
        flush();
        try {
            folder.close();
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IOException failure) {
            notices.accept(Messages.describe(failure));
        } catch (IllegalStateException shuttingDown) {
            // The hook finds nothing left to write.
        }
    }

    private synchronized void flush() {
        State state = waiting.getAndSet(null);
        if (state != null) {
            edits.write(state.edits()::write);
            settings.write(state.settings()::write);
        }
    }
}

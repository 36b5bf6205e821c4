package io.sideband.app.model;

import io.sideband.app.files.Messages;
import io.sideband.app.model.controls.MidiLearn;
import io.sideband.app.model.controls.Preferences;
import io.sideband.app.model.editing.BankEditor;
import io.sideband.app.model.editing.Editor;
import io.sideband.app.model.editing.KeyboardState;
import io.sideband.app.model.editing.ModelThreads;
import io.sideband.app.model.editing.Operators;
import io.sideband.app.model.editing.PatchControls;
import io.sideband.app.model.editing.VariationEditor;
import io.sideband.app.model.editing.Workspace;
import io.sideband.app.model.library.Library;
import io.sideband.app.model.library.LibraryEntry;
import io.sideband.app.model.storage.Storage;
import io.sideband.app.model.storage.StoredEdits;
import io.sideband.app.model.storage.StoredSettings;
import io.sideband.patch.Patch;
import io.sideband.song.Setup;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** The whole model behind the window. It has no Swing in it. Only {@link ModelThreads#modelThread()} may call. */
public final class WindowModel implements AutoCloseable {
    private static final int NOTICES_KEPT = 100;

    private final List<Runnable> listeners = new ArrayList<>();
    private final Deque<String> notices = new ArrayDeque<>();
    private final ModelThreads threads;
    private final Storage storage;
    private final Preferences preferences;
    private final MidiLearn learn;
    private final Library library;
    private final Editor editor;
    private final BankEditor bank;
    private final Operators operators;
    private final VariationEditor variations;
    private final PatchControls controls;
    private final KeyboardState keyboard;
    private int noticeCount;

    /** Whether listeners have yet to hear of a change. It starts set, so that nothing is announced while loading. */
    private boolean announcing = true;

    /** Brings back what the folder holds, lays the command line's setup over it, and gives that to the instrument. */
    public WindowModel(ModelThreads threads, Path folder, Setup setup) {
        this.threads = threads;
        storage = new Storage(folder, this::notice);
        preferences = new Preferences(this::changed);
        learn = new MidiLearn(threads.modelThread(), this::changed);
        library = new Library(threads.modelThread(), this::changed, this::notice);
        Optional<StoredEdits> edits = storage.readEdits();
        Workspace stored = edits.map(StoredEdits::workspace).orElseGet(Workspace::initial);
        Workspace start = stored.overriddenBy(setup);
        editor = new Editor(start, threads, this::keepDraft, this::changed);
        bank = new BankEditor(editor, this::changed);
        operators = new Operators(editor);
        variations = new VariationEditor(editor, this::keepDraft, this::changed);
        controls = new PatchControls(editor);
        keyboard = new KeyboardState(threads, editor);
        edits.ifPresent(this::restore);
        storage.readSettings().ifPresent(this::restore);
        stored.unsavedAndGoneIn(start).forEach(this::keepDraft);
        editor.attach();
        threads.modelThread().execute(this::announce);
    }

    public Editor editor() {
        return editor;
    }

    public BankEditor bank() {
        return bank;
    }

    public Operators operators() {
        return operators;
    }

    public VariationEditor variations() {
        return variations;
    }

    public PatchControls controls() {
        return controls;
    }

    public Library library() {
        return library;
    }

    public MidiLearn learn() {
        return learn;
    }

    public Preferences preferences() {
        return preferences;
    }

    public KeyboardState keyboard() {
        return keyboard;
    }

    /** Tells the listeners that something outside the model has changed. Any thread may call. */
    void touch() {
        threads.modelThread().execute(this::changed);
    }

    /** Adds a listener, which hears once of each run of changes, soon after it. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    /** Tells the user something. Any thread may call. */
    public void notice(String text) {
        threads.modelThread().execute(() -> {
            notices.addFirst(Messages.printable(text));
            if (notices.size() > NOTICES_KEPT) {
                notices.removeLast();
            }
            noticeCount++;
            changed();
        });
    }

    /** Returns the latest notices, newest first. */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    /** Returns how many notices there have been in all. */
    public int noticeCount() {
        return noticeCount;
    }

    /** Writes what has not been written yet. */
    @Override
    public void close() {
        library.stopScanning();
        store();
        storage.close();
    }

    private void keepDraft(Patch patch) {
        library.keepDraft(patch);
        notice("Your edit of " + patch.name() + " is kept in the library, under Drafts");
    }

    private void restore(StoredEdits edits) {
        editor.showPart(edits.part());
        library.setDrafts(edits.drafts());
        variations.restore(edits.morphEnds().get(0), edits.morphEnds().get(1), edits.morphPosition());
    }

    private void restore(StoredSettings settings) {
        settings.preferences().forEach(preferences::set);
        settings.assignments().forEach(learn::assign);
        library.setFavourites(settings.favourites());
        library.add(settings.sources());
    }

    private void changed() {
        if (!announcing) {
            announcing = true;
            threads.modelThread().execute(this::announce);
        }
    }

    private void announce() {
        announcing = false;
        store();
        listeners.forEach(Runnable::run);
    }

    private void store() {
        Workspace workspace = editor.workspace();
        storage.keep(
                new StoredSettings(
                        preferences.all(), learn.assignments(), library.sources(), patchesOf(library.favourites())),
                new StoredEdits(
                        workspace,
                        workspace.origin().file(),
                        workspace.origin().saved(),
                        editor.partNumber(),
                        patchesOf(library.drafts()),
                        List.of(variations.start(), variations.end()),
                        variations.position()));
    }

    private static List<Patch> patchesOf(List<LibraryEntry> entries) {
        return entries.stream().map(LibraryEntry::patch).toList();
    }
}

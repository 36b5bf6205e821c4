package io.sideband.app.model.library;

import io.sideband.live.threads.Threads;
import io.sideband.patch.Patch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The patches in the user's folders, with the favourites, and the drafts that picking another patch left behind. */
public final class Library {
    private final Executor modelThread;
    private final Runnable changed;
    private final Consumer<String> notices;
    private final List<Path> sources = new ArrayList<>();
    private final AtomicInteger scans = new AtomicInteger();
    private LibraryScan.Result found =
            new LibraryScan.Result(LibraryEntry.sorted(LibraryScan.builtIn()), Map.of(), true);
    private List<LibraryEntry> favourites = List.of();
    private Set<Patch> favouriteSounds = Set.of();
    private List<LibraryEntry> drafts = List.of();

    public Library(Executor modelThread, Runnable changed, Consumer<String> notices) {
        this.modelThread = modelThread;
        this.changed = changed;
        this.notices = notices;
    }

    /** Returns the entries that have all the words of a query in their names. */
    public static List<LibraryEntry> search(List<LibraryEntry> entries, String query) {
        if (query.isBlank()) {
            return entries;
        }
        List<String> words = List.of(query.strip().toLowerCase(Locale.ROOT).split("\\s+", -1));
        List<LibraryEntry> first = new ArrayList<>();
        List<LibraryEntry> rest = new ArrayList<>();
        for (LibraryEntry entry : entries) {
            if (entry.matches(words)) {
                (entry.names().startsWith(words.get(0)) ? first : rest).add(entry);
            }
        }
        first.addAll(rest);
        return first;
    }

    /** Returns every sound once, by name. Like the other lists, it is the same object until it changes. */
    public List<LibraryEntry> all() {
        return found.all();
    }

    public List<LibraryEntry> in(Path source) {
        LibraryScan.Shelf shelf = found.shelves().get(source);
        return shelf == null ? List.of() : shelf.entries();
    }

    public List<Path> sources() {
        return List.copyOf(sources);
    }

    public boolean isScanning() {
        return !found.finished();
    }

    /** Adds folders or files, or reads them again. */
    public void add(List<Path> paths) {
        Map<Path, LibraryScan.Shelf> known = new HashMap<>(found.shelves());
        for (Path path : paths) {
            Path source = path.toAbsolutePath().normalize();
            known.remove(source);
            if (!sources.contains(source)) {
                sources.add(source);
            }
        }
        scan(known);
    }

    public void remove(Path source) {
        sources.remove(source);
        Map<Path, LibraryScan.Shelf> known = new HashMap<>(found.shelves());
        known.remove(source);
        scan(known);
    }

    /** Shows a file that has just been saved, under the source that holds it or else as one of its own. */
    public void include(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        add(List.of(sources.stream().filter(whole::startsWith).findFirst().orElse(whole)));
    }

    public List<LibraryEntry> favourites() {
        return favourites;
    }

    public boolean isFavourite(Patch patch) {
        return favouriteSounds.contains(LibraryEntry.soundOf(patch));
    }

    /** A favourite is kept whole, so that it outlives its file. */
    public void setFavourite(Patch patch, boolean favourite) {
        Stream<Patch> others = favourites.stream().map(LibraryEntry::patch).filter(each -> !each.soundsLike(patch));
        setFavourites((favourite ? Stream.concat(others, Stream.of(patch)) : others).toList());
    }

    /** Returns the edits that were left unsaved, newest first. */
    public List<LibraryEntry> drafts() {
        return drafts;
    }

    public void discardDraft(Patch patch) {
        setDrafts(draftsBut(patch).toList());
    }

    public void keepDraft(Patch patch) {
        setDrafts(Stream.concat(Stream.of(patch), draftsBut(patch)).toList());
    }

    public void setDrafts(List<Patch> patches) {
        drafts = entriesOf(patches, "Draft");
        changed.run();
    }

    public void setFavourites(List<Patch> patches) {
        favourites = LibraryEntry.sorted(entriesOf(patches, "Favourite"));
        favouriteSounds = patches.stream().map(LibraryEntry::soundOf).collect(Collectors.toSet());
        changed.run();
    }

    public void stopScanning() {
        scans.incrementAndGet();
    }

    private Stream<Patch> draftsBut(Patch patch) {
        return drafts.stream().map(LibraryEntry::patch).filter(each -> !each.equals(patch));
    }

    private static List<LibraryEntry> entriesOf(List<Patch> patches, String place) {
        return patches.stream()
                .map(patch -> LibraryEntry.of(patch, null, 0, place))
                .toList();
    }

    private void scan(Map<Path, LibraryScan.Shelf> known) {
        int number = scans.incrementAndGet();
        BooleanSupplier superseded = () -> scans.get() != number;
        found = new LibraryScan.Result(found.all(), known, false);
        Consumer<LibraryScan.Result> progress = result -> modelThread.execute(() -> {
            if (!superseded.getAsBoolean()) {
                take(result);
            }
        });
        Threads.start("library", new LibraryScan(sources, known, superseded, progress));
        changed.run();
    }

    private void take(LibraryScan.Result result) {
        result.shelves().forEach((source, shelf) -> {
            if (shelf.entries().isEmpty() && !found.shelves().containsKey(source)) {
                notices.accept(shelf.refused() > 0 ? shelf.firstRefusal() : source + ": holds no patches");
            }
        });
        found = result;
        changed.run();
    }
}

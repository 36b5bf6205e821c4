package io.sideband.app.model.library;

import io.sideband.format.BuiltInBank;
import io.sideband.live.threads.Threads;
import io.sideband.patch.Patch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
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

/** The patches in the user's folders, with those they saved, their favourites, and the drafts. */
public final class Library {
    private final Executor modelThread;
    private final Runnable changed;
    private final Consumer<String> notices;
    private final List<Path> sources = new ArrayList<>();
    private final AtomicInteger scans = new AtomicInteger();
    private LibraryScan.Result found =
            new LibraryScan.Result(LibraryEntry.sorted(LibraryScan.builtIn()), Map.of(), true);
    /** The sources that were just added. Only these are complained of: a folder may be on a disk that comes and goes. */
    private final Set<Path> asked = new HashSet<>();

    private List<LibraryEntry> all = found.all();
    private List<LibraryEntry> mine = List.of();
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

    public static List<Patch> patchesOf(List<LibraryEntry> entries) {
        return entries.stream().map(LibraryEntry::patch).toList();
    }

    /** Returns My patches, and then every other sound once, by name. Like the other lists, it is the same object until it changes. */
    public List<LibraryEntry> all() {
        return all;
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
            asked.add(source);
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

    /** Takes these sources in place of the present ones. */
    public void setSources(List<Path> paths) {
        if (!paths.equals(sources)) {
            sources.clear();
            sources.addAll(paths);
            Map<Path, LibraryScan.Shelf> known = new HashMap<>(found.shelves());
            known.keySet().retainAll(paths);
            scan(known);
        }
    }

    /** Reads again the sources that hold a file which has just been saved. */
    public void reread(Path file) {
        List<Path> holders = sources.stream()
                .filter(file.toAbsolutePath().normalize()::startsWith)
                .toList();
        if (!holders.isEmpty()) {
            add(holders);
        }
    }

    /** Returns My patches, newest first. */
    public List<LibraryEntry> mine() {
        return mine;
    }

    public void setMine(List<Patch> patches) {
        if (!patches.equals(patchesOf(mine))) {
            mine = entriesOf(patches, "My patches");
            gather();
        }
    }

    /** Moves one of My patches to the drafts. */
    public void removeMine(Patch patch) {
        setMine(allBut(mine, patch));
        keepDrafts(List.of(patch));
    }

    public List<LibraryEntry> favourites() {
        return favourites;
    }

    public boolean isFavourite(Patch patch) {
        return favouriteSounds.contains(LibraryEntry.soundOf(patch));
    }

    /** A favourite is kept whole, so that it outlives its file. If it has done so, taking its star away makes it a draft. */
    public void setFavourite(Patch patch, boolean favourite) {
        if (!favourite && all.stream().noneMatch(entry -> entry.patch().soundsLike(patch))) {
            keepDrafts(List.of(patch));
        }
        Stream<Patch> others = favourites.stream().map(LibraryEntry::patch).filter(each -> !each.soundsLike(patch));
        setFavourites((favourite ? Stream.concat(others, Stream.of(patch)) : others).toList());
    }

    /** Returns the edits that were left unsaved and the patches that were displaced, newest first. */
    public List<LibraryEntry> drafts() {
        return drafts;
    }

    public void discardDraft(Patch patch) {
        setDrafts(allBut(drafts, patch));
    }

    /** Keeps those of the patches that are neither blank, built in nor among My patches, and returns them. */
    public List<Patch> keepDrafts(List<Patch> patches) {
        List<Patch> kept = patches.stream()
                .distinct()
                .filter(patch -> !patch.equals(Patch.initial())
                        && !BuiltInBank.get().patches().contains(patch)
                        && !patchesOf(mine).contains(patch))
                .toList();
        if (!kept.isEmpty()) {
            setDrafts(Stream.concat(kept.stream(), patchesOf(drafts).stream())
                    .distinct()
                    .toList());
        }
        return kept;
    }

    public void setDrafts(List<Patch> patches) {
        if (!patches.equals(patchesOf(drafts))) {
            drafts = entriesOf(patches, "Draft");
            changed.run();
        }
    }

    public void setFavourites(List<Patch> patches) {
        List<LibraryEntry> sorted = LibraryEntry.sorted(entriesOf(patches, "Favourite"));
        if (!sorted.equals(favourites)) {
            favourites = sorted;
            favouriteSounds = patches.stream().map(LibraryEntry::soundOf).collect(Collectors.toSet());
            changed.run();
        }
    }

    public void stopScanning() {
        scans.incrementAndGet();
    }

    private static List<Patch> allBut(List<LibraryEntry> entries, Patch patch) {
        return patchesOf(entries).stream().filter(each -> !each.equals(patch)).toList();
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
            if (asked.remove(source) && shelf.entries().isEmpty()) {
                notices.accept(shelf.refused() > 0 ? shelf.firstRefusal() : source + ": holds no patches");
            }
        });
        found = result;
        gather();
    }

    private void gather() {
        all = Stream.concat(mine.stream(), found.all().stream()).toList();
        changed.run();
    }
}

package io.sideband.match;

import io.sideband.format.BadFileException;
import io.sideband.format.PatchFile;
import io.sideband.match.library.index.Cache;
import io.sideband.match.library.index.Catalogue;
import io.sideband.match.library.index.Cataloguer;
import io.sideband.match.library.index.Contents;
import io.sideband.match.library.index.ContentsBuilder;
import io.sideband.match.library.index.LowPriority;
import io.sideband.match.library.index.SourceFile;
import io.sideband.patch.Patch;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;

/** Makes the {@link PatchLibrary} of some files and folders, and keeps it in a cache. Any thread or process may call. */
public final class LibraryIndex {
    /** Fewer new sounds than this are measured sooner than they are looked up in other indexes, or listed early. */
    private static final int FEW_SOUNDS = 500;

    /** How many indexes of other sources are searched for sounds that have been measured. */
    private static final int MOST_LENDERS = 4;

    /** Opens a patch file, as {@link PatchFile#read(Path, PatchFile.Extension...)} does. */
    @FunctionalInterface
    public interface Reader {
        PatchFile read(Path file) throws IOException;
    }

    /** Is told how an update goes, on the update's threads, one at a time. */
    public interface Progress {
        /** The files are read, and many sounds, or the first ones, are yet to be measured. Meanwhile this library can be searched by name. */
        default void listed(PatchLibrary early) {}

        /** So many of the new sounds have been measured. */
        default void heard(int done, int total) {}

        /** The cache cannot be written. The library is whole, but the next update will have to begin again. */
        default void notSaved(IOException failure) {}
    }

    private final List<Path> sources;
    private final Map<String, List<Patch>> shelves = new TreeMap<>();
    private final Reader reader;
    private final Cache cache;

    /** The last catalogue read or made, so that the library in use and an update share one. */
    private volatile Catalogue latest = Catalogue.EMPTY;

    /**
     * Names a library, and touches no file yet.
     *
     * @param sources files, zips and folders
     * @param shelves patches that no file holds, such as the built-in ones, by a name for their place
     */
    public LibraryIndex(Path cacheFolder, List<Path> sources, Map<String, List<Patch>> shelves, Reader reader) {
        this.sources = sources.stream()
                .map(source -> source.toAbsolutePath().normalize())
                .toList();
        shelves.forEach((name, patches) -> this.shelves.put(name, List.copyOf(patches)));
        this.reader = reader;
        cache = new Cache(cacheFolder, this.sources + "\n" + this.shelves.keySet());
    }

    /** Returns the platform's folder for Sideband's cache. */
    public static Path standardCacheFolder() {
        return Cache.standardFolder(
                System.getProperty("os.name"), System.getenv(), Path.of(System.getProperty("user.home")));
    }

    /** Returns the library as the last update left it, without looking at the sources; or an empty one. */
    public PatchLibrary cached() {
        return new PatchLibrary(known());
    }

    /** Reads the files that have changed, measures the new sounds, saves the index, and returns the library. */
    public PatchLibrary update(Progress progress) {
        return update(progress, () -> false);
    }

    /** Updates at low priority. Cancelling the result stops that soon, and what was measured is kept for the next time. */
    public CompletableFuture<PatchLibrary> updateInBackground(Progress progress) {
        CompletableFuture<PatchLibrary> result = new CompletableFuture<>();
        return result.completeAsync(() -> update(progress, result::isDone), LowPriority::start);
    }

    /** Waits until no update is at work. One that was cancelled has then saved what it had measured. */
    public synchronized void awaitRest() {
        // An update holds the monitor.
    }

    private synchronized PatchLibrary update(Progress progress, BooleanSupplier cancelled) {
        if (cancelled.getAsBoolean()) {
            return new PatchLibrary(latest);
        }
        Catalogue earlier = known();
        List<SourceFile> files = new ArrayList<>();
        shelves.forEach((name, patches) -> files.add(new SourceFile("", name, patches.size(), patches.hashCode())));
        files.addAll(SourceFile.under(sources));
        if (files.equals(earlier.contents().files()) && earlier.isComplete()) {
            return new PatchLibrary(earlier);
        }
        Contents contents = read(files, earlier.contents(), cancelled);
        if (cancelled.getAsBoolean()) {
            return new PatchLibrary(earlier);
        }
        Cataloguer cataloguer = new Cataloguer(contents);
        cataloguer.learnFrom(earlier);
        for (Path other : cache.others().stream().limit(MOST_LENDERS).toList()) {
            if (cataloguer.unmeasured() > FEW_SOUNDS) {
                Cache.read(other).ifPresent(cataloguer::learnFrom);
            }
        }
        int total = cataloguer.unmeasured();
        if (total > FEW_SOUNDS || (total > 0 && earlier.size() == 0)) {
            progress.listed(new PatchLibrary(cataloguer.catalogue()));
        }
        cataloguer.measure(done -> {
            progress.heard(done, total);
            return !cancelled.getAsBoolean();
        });
        Catalogue made = cataloguer.catalogue();
        latest = made;
        try {
            cache.write(made);
        } catch (IOException failure) {
            progress.notSaved(failure);
        }
        return new PatchLibrary(made);
    }

    private Catalogue known() {
        if (latest.contents().files().isEmpty()) {
            cache.read().ifPresent(catalogue -> latest = catalogue);
        }
        return latest;
    }

    private Contents read(List<SourceFile> files, Contents earlier, BooleanSupplier cancelled) {
        Map<SourceFile, Integer> unchanged = new HashMap<>();
        earlier.files().forEach(file -> unchanged.put(file, unchanged.size()));
        ContentsBuilder builder = new ContentsBuilder();
        for (SourceFile file : files) {
            Integer before = unchanged.get(file);
            if (file.path().isEmpty()) {
                builder.add(file, shelves.getOrDefault(file.label(), List.of()), index -> Optional.empty());
            } else if (before != null) {
                builder.copy(earlier, before);
            } else if (!cancelled.getAsBoolean()) {
                read(file, builder);
            }
        }
        return builder.build();
    }

    private void read(SourceFile file, ContentsBuilder builder) {
        try {
            PatchFile read = reader.read(Path.of(file.path()));
            builder.add(file, read.patches(), read::memberOf);
        } catch (BadFileException refusal) {
            builder.addFile(file, file.size() < 0 ? unreadable(file) : String.valueOf(refusal.getMessage()));
        } catch (IOException | InvalidPathException failure) {
            // The fault may pass, so a file that looked readable is noted as one that has changed since.
            long modified = file.size() < 0 ? file.modified() : 0;
            builder.addFile(new SourceFile(file.path(), file.label(), file.size(), modified), unreadable(file));
        }
    }

    private static String unreadable(SourceFile file) {
        return file.path() + ": cannot be read; check its name, its permissions and its disk";
    }
}

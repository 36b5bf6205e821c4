package io.sideband.app.model.library;

import io.sideband.app.files.Messages;
import io.sideband.app.files.PatchFiles;
import io.sideband.format.BuiltInBank;
import io.sideband.format.PatchFile;
import io.sideband.patch.Patch;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads the user's folders and files, and folds their duplicates. Runs on a thread of its own. */
final class LibraryScan implements Runnable {
    /** How often a long scan shows what it has so far. */
    private static final long PROGRESS_NANOS = 1_000_000_000;

    /** The sounds in one folder or file, and how many files there held no patches. */
    record Shelf(List<LibraryEntry> entries, int refused, String firstRefusal) {}

    /** Everything found so far. Only a source that has been read to its end has a shelf. */
    record Result(List<LibraryEntry> all, Map<Path, Shelf> shelves, boolean finished) {}

    private final List<Path> sources;
    private final Map<Path, Shelf> shelves;
    private final BooleanSupplier superseded;
    private final Consumer<Result> progress;
    private final Map<Patch, LibraryEntry> all = new HashMap<>();
    private long lastProgress = System.nanoTime();

    LibraryScan(List<Path> sources, Map<Path, Shelf> known, BooleanSupplier superseded, Consumer<Result> progress) {
        this.sources = List.copyOf(sources);
        this.shelves = new HashMap<>(known);
        this.superseded = superseded;
        this.progress = progress;
    }

    static List<LibraryEntry> builtIn() {
        List<Patch> patches = BuiltInBank.get().patches();
        return IntStream.range(0, patches.size())
                .mapToObj(slot -> LibraryEntry.of(patches.get(slot), null, slot, "Built in"))
                .toList();
    }

    @Override
    public void run() {
        builtIn().forEach(entry -> entry.foldInto(all));
        for (Path source : sources) {
            Shelf known = shelves.get(source);
            if (known != null) {
                known.entries().forEach(entry -> entry.foldInto(all));
                continue;
            }
            Reader reader = new Reader();
            try {
                PatchFiles.walk(source, reader);
            } catch (IOException cancelled) {
                return;
            }
            shelves.put(source, new Shelf(LibraryEntry.sorted(reader.own.values()), reader.refused, reader.refusal));
        }
        publish(true);
    }

    private void publish(boolean finished) {
        progress.accept(new Result(LibraryEntry.sorted(all.values()), Map.copyOf(shelves), finished));
        lastProgress = System.nanoTime();
    }

    private final class Reader implements PatchFiles.Visitor {
        private final Map<Patch, LibraryEntry> own = new HashMap<>();
        private int refused;
        private String refusal = "";

        @Override
        public void found(Path path, PatchFile file) throws IOException {
            String name = String.valueOf(path.getFileName());
            for (int index = 0; index < file.patches().size(); index++) {
                String place = file.memberOf(index).orElse(name);
                LibraryEntry entry = LibraryEntry.of(file.patches().get(index), path, index, place);
                entry.foldInto(own);
                entry.foldInto(all);
            }
            carryOn();
        }

        @Override
        public void refused(Path path, IOException failure) throws IOException {
            if (refused++ == 0) {
                refusal = Messages.describe(failure);
            }
            carryOn();
        }

        private void carryOn() throws IOException {
            if (superseded.getAsBoolean()) {
                throw new InterruptedIOException("a newer scan has begun");
            }
            if (System.nanoTime() - lastProgress > PROGRESS_NANOS) {
                publish(false);
            }
        }
    }
}

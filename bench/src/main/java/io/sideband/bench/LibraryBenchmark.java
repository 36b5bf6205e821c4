package io.sideband.bench;

import io.sideband.control.SynthOptions;
import io.sideband.format.BuiltInBank;
import io.sideband.format.Dx7Dump;
import io.sideband.format.PatchFile;
import io.sideband.live.output.AudioStream;
import io.sideband.live.session.LiveSession;
import io.sideband.match.LibraryIndex;
import io.sideband.match.PatchLibrary;
import io.sideband.match.Query;
import io.sideband.match.Recording;
import io.sideband.patch.Bank;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Indexes 35,000 different patches while a note plays, and then loads and searches the index. */
final class LibraryBenchmark {
    private static final int BANKS = 1094;
    private static final int BUFFER_FRAMES = 512;
    private static final double RATE = SynthOptions.DEFAULT.sampleRate();
    private static final int REPEATS = 9;

    private final Path folder;
    private boolean holds = true;

    private LibraryBenchmark(Path folder) {
        this.folder = folder;
    }

    /** Makes the patches by editing those of some files, or the built-in ones, and returns whether all figures hold. */
    static boolean run(List<Path> files) throws IOException {
        Path folder = Files.createTempDirectory("sideband-library");
        try {
            LibraryBenchmark benchmark = new LibraryBenchmark(folder);
            benchmark.writeBanks(files);
            long before = heapInUse();
            benchmark.index();
            benchmark.search(before);
            return benchmark.holds;
        } finally {
            try (Stream<Path> written = Files.walk(folder)) {
                written.sorted(Comparator.reverseOrder())
                        .forEach(path -> path.toFile().delete());
            }
        }
    }

    private void writeBanks(List<Path> files) throws IOException {
        List<Patch> models = new ArrayList<>(BuiltInBank.get().patches());
        for (Path file : files) {
            models.addAll(PatchFile.read(file).patches());
        }
        Random random = new Random(1);
        Set<Patch> seen = new HashSet<>();
        Path banks = Files.createDirectory(folder.resolve("banks"));
        for (int bank = 0; bank < BANKS; bank++) {
            List<Patch> patches = new ArrayList<>();
            while (patches.size() < Bank.DX7_SIZE) {
                Patch patch = models.get(random.nextInt(models.size()));
                for (Parameter edited : List.of(Parameter.RATE_2, Parameter.COARSE, Parameter.DETUNE)) {
                    patch = patch.with(1 + random.nextInt(Patch.OPERATORS), edited, random.nextInt(edited.maximum()));
                }
                if (seen.add(patch.withName(""))) {
                    patches.add(patch.withName(patch.storedName().substring(0, 7) + random.nextInt(1000)));
                }
            }
            Files.write(banks.resolve(bank + ".syx"), Dx7Dump.ofBank(new Bank(patches), 0));
        }
    }

    private void index() throws IOException {
        try (LiveSession session = new LiveSession(SynthOptions.DEFAULT, LibraryBenchmark::tell)) {
            session.setOutput(new EmptyLoop(), BUFFER_FRAMES);
            session.control(controls -> {
                controls.setPatch(0, Chord.patch(5));
                controls.noteOn(0, 60, 100);
            });
            AudioStream emptyLoop = new EmptyLoop().open(RATE, BUFFER_FRAMES);
            emptyLoop.start((left, right, frames, startNanos) -> {});
            long dropouts = session.status().dropouts();
            long start = System.nanoTime();
            int sounds = newIndex()
                    .updateInBackground(new LibraryIndex.Progress() {})
                    .join()
                    .size();
            check("indexing " + sounds + " different patches, s", millisecondsSince(start) / 1000, 30);
            System.out.println(
                    "voices: " + session.status().voices() + "; dropouts in an empty loop: " + emptyLoop.dropouts());
            check(
                    "dropouts at a buffer of " + BUFFER_FRAMES,
                    (double) (session.status().dropouts() - dropouts),
                    0);
            emptyLoop.close();
        }
    }

    private void search(long heapBefore) {
        long start = System.nanoTime();
        LibraryIndex index = newIndex();
        PatchLibrary library = index.cached();
        int rows = library.find(Query.ALL).size();
        check("loading the index and listing " + rows + " rows, ms", millisecondsSince(start), 1000);
        start = System.nanoTime();
        index.update(new LibraryIndex.Progress() {});
        check("finding that nothing has changed, ms", millisecondsSince(start), 1000);
        for (String words : List.of("electric piano", "bright bell", "s")) {
            time("searching for \"" + words + "\"", library, Query.ALL.withWords(words));
        }
        time(
                "like a patch of the library",
                library,
                Query.ALL.like(library.find(Query.ALL).get(0).patch()));
        time("like a new patch", library, Query.ALL.like(Chord.patch(5)));
        float[] tone = new float[(int) RATE];
        for (int i = 0; i < tone.length; i++) {
            tone[i] = (float) Math.sin(i / 20.0 + Math.sin(i / 10.0));
        }
        time("like a recording", library, Query.ALL.like(Recording.of(tone, RATE)));
        long held = heapInUse() - heapBefore;
        check("memory that " + library.size() + " sounds hold, MB", (double) held / 1e6, 100);
    }

    private void time(String what, PatchLibrary library, Query query) {
        double[] times = new double[REPEATS];
        for (int i = 0; i < times.length; i++) {
            long start = System.nanoTime();
            library.find(query);
            times[i] = millisecondsSince(start);
        }
        long first = Math.round(times[0]);
        Arrays.sort(times);
        check(what + " (at first " + first + "), median ms", times[REPEATS / 2], 50);
    }

    private LibraryIndex newIndex() {
        return new LibraryIndex(folder.resolve("cache"), List.of(folder.resolve("banks")), Map.of(), PatchFile::read);
    }

    private void check(String what, double value, double most) {
        holds &= value <= most;
        System.out.printf(Locale.ROOT, "%-62s %7.1f%s%n", what, value, value <= most ? "" : "  over " + most);
    }

    private static void tell(String notice) {
        System.out.println(notice);
    }

    private static double millisecondsSince(long nanos) {
        return (double) (System.nanoTime() - nanos) / 1e6;
    }

    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}

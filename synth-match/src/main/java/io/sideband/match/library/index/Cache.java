package io.sideband.match.library.index;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A folder with a file for each set of sources. A file appears whole or not at all, so processes need no lock: of two
 * that write at once, either one's stays.
 */
public final class Cache {
    private static final String INDEX = ".index";
    private static final String DRAFT = ".draft";

    /** Beyond this, the files that were used longest ago are deleted. One of 35,000 sounds takes 26 MB. */
    private static final long MOST_BYTES = 256 << 20;

    /** A draft this old was left by a process that died. */
    private static final Duration OLDEST_DRAFT = Duration.ofHours(1);

    private final Path folder;
    private final Path own;

    /** Takes a text that tells this set of sources from others. */
    public Cache(Path folder, String key) {
        this.folder = folder;
        own = folder.resolve(UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8)) + INDEX);
    }

    /** Returns the platform's place for Sideband's cache. */
    public static Path standardFolder(String system, Map<String, String> environment, Path home) {
        if (system.startsWith("Mac")) {
            return home.resolve("Library/Caches/Sideband");
        }
        boolean isWindows = system.startsWith("Windows");
        Path named = Path.of(environment.getOrDefault(isWindows ? "LOCALAPPDATA" : "XDG_CACHE_HOME", ""));
        Path usual = isWindows
                ? home.resolve("AppData/Local")
                : Path.of(environment.getOrDefault("HOME", home.toString()), ".cache");
        return (named.isAbsolute() ? named : usual).resolve(isWindows ? "Sideband/Cache" : "sideband");
    }

    /** Returns the catalogue of these sources, unless it is missing, damaged or of another version. */
    public Optional<Catalogue> read() {
        own.toFile().setLastModified(System.currentTimeMillis());
        return read(own);
    }

    /** Returns the files of other sets of sources, the last used first. */
    public List<Path> others() {
        return list(INDEX).stream().filter(file -> !file.equals(own)).toList();
    }

    public static Optional<Catalogue> read(Path file) {
        try (SeekableByteChannel channel = Files.newByteChannel(file);
                InputStream in = Channels.newInputStream(channel)) {
            return Optional.of(CatalogueFormat.read(in, channel.size()));
        } catch (IOException unusable) {
            return Optional.empty();
        }
    }

    public void write(Catalogue catalogue) throws IOException {
        Files.createDirectories(folder);
        Path draft = Files.createTempFile(folder, "", DRAFT);
        try {
            try (OutputStream out = Files.newOutputStream(draft)) {
                CatalogueFormat.write(catalogue, out);
            }
            Files.move(draft, own, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        tidy();
    }

    private void tidy() {
        long bytes = 0;
        for (Path file : others()) {
            bytes += file.toFile().length();
            if (bytes > MOST_BYTES) {
                file.toFile().delete();
            }
        }
        for (Path draft : list(DRAFT)) {
            if (System.currentTimeMillis() - draft.toFile().lastModified() > OLDEST_DRAFT.toMillis()) {
                draft.toFile().delete();
            }
        }
    }

    private List<Path> list(String ending) {
        try (Stream<Path> files = Files.list(folder)) {
            // The times are read once, since another process may change them during the sort.
            return files.filter(file -> file.toString().endsWith(ending))
                    .map(file -> Map.entry(-file.toFile().lastModified(), file))
                    .sorted(Comparator.comparingLong(Map.Entry::getKey))
                    .map(Map.Entry::getValue)
                    .toList();
        } catch (IOException noFolder) {
            return List.of();
        }
    }
}

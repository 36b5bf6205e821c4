package io.sideband.app.model.storage;

import io.sideband.match.LibraryIndex;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The folder in which one window keeps its edits. Each further window that is open at once has its own. */
public final class ConfigFolder implements Closeable {
    private static final int MOST_WINDOWS = 64;

    /** The folders that this process holds. On POSIX, even a look at one of their locks would release it. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final @Nullable FileChannel lock;

    private ConfigFolder(Path path, @Nullable FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Returns the platform's place for Sideband's configuration. */
    public static Path standard() {
        return standard(System.getProperty("os.name"), System.getenv(), Path.of(System.getProperty("user.home")));
    }

    /** Returns where a window keeps the library's index: in the platform's cache, unless it has a folder of its own. */
    public static Path cacheFor(Path folder) {
        return folder.equals(standard()) ? LibraryIndex.standardCacheFolder() : folder.resolve("cache");
    }

    static Path standard(String system, Map<String, String> environment, Path home) {
        if (system.startsWith("Mac")) {
            return home.resolve("Library/Application Support/Sideband");
        }
        if (system.startsWith("Windows")) {
            return absolute(environment, "APPDATA", home.resolve("AppData/Roaming"))
                    .resolve("Sideband");
        }
        Path usual = absolute(environment, "HOME", home).resolve(".config");
        return absolute(environment, "XDG_CONFIG_HOME", usual).resolve("sideband");
    }

    /** Takes the first folder that no other window holds. Where locking fails, saving will say what is wrong. */
    static ConfigFolder claim(Path base) {
        try {
            for (int window = 1; window <= MOST_WINDOWS; window++) {
                Optional<ConfigFolder> free = ifFree(window == 1 ? base : base.resolve("window-" + window));
                if (free.isPresent()) {
                    return free.get();
                }
            }
        } catch (IOException noLocks) {
            return new ConfigFolder(base, null);
        }
        return new ConfigFolder(base, null);
    }

    /** Returns the folders that further windows have had. */
    static List<Path> further(Path base) {
        return IntStream.rangeClosed(2, MOST_WINDOWS)
                .mapToObj(window -> base.resolve("window-" + window))
                .filter(Files::isDirectory)
                .toList();
    }

    /** Takes a folder, unless a window holds it. */
    static Optional<ConfigFolder> ifFree(Path folder) throws IOException {
        Files.createDirectories(folder);
        Path real = folder.toRealPath();
        if (!HELD.add(real)) {
            return Optional.empty();
        }
        boolean free = false;
        try {
            FileChannel lock =
                    FileChannel.open(real.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            try {
                free = lock.tryLock() != null;
            } finally {
                if (!free) {
                    lock.close();
                }
            }
            return free ? Optional.of(new ConfigFolder(real, lock)) : Optional.empty();
        } finally {
            if (!free) {
                HELD.remove(real);
            }
        }
    }

    Path path() {
        return path;
    }

    @Override
    public void close() throws IOException {
        if (lock != null && lock.isOpen()) {
            lock.close();
            HELD.remove(path);
        }
    }

    private static Path absolute(Map<String, String> environment, String variable, Path otherwise) {
        Path named = Path.of(environment.getOrDefault(variable, ""));
        return named.isAbsolute() ? named : otherwise;
    }
}

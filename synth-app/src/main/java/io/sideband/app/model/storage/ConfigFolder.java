package io.sideband.app.model.storage;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The folder in which one window keeps its files. Each further window that is open at once has its own. */
public final class ConfigFolder implements Closeable {
    private static final int MOST_WINDOWS = 64;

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
                Path path = window == 1 ? base : base.resolve("window-" + window);
                Files.createDirectories(path);
                FileChannel lock =
                        FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                if (isFree(lock)) {
                    return new ConfigFolder(path, lock);
                }
                lock.close();
            }
        } catch (IOException noLocks) {
            return new ConfigFolder(base, null);
        }
        return new ConfigFolder(base, null);
    }

    Path path() {
        return path;
    }

    @Override
    public void close() throws IOException {
        if (lock != null) {
            lock.close();
        }
    }

    private static boolean isFree(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    private static Path absolute(Map<String, String> environment, String variable, Path otherwise) {
        Path named = Path.of(environment.getOrDefault(variable, ""));
        return named.isAbsolute() ? named : otherwise;
    }
}

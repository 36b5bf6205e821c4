package io.sideband.app.files;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Keeps what a file held beside it, as "NAME (backup 1).syx" and so on. No backup takes the place of another. */
public final class Backups {
    /** Begins to write a file. */
    @FunctionalInterface
    public interface Start {
        void at(Path file) throws IOException;
    }

    private Backups() {}

    /** Returns a copy of the file, which is on the disk by then. */
    public static Path copy(Path file) throws IOException {
        Path backup = reserve(file);
        try {
            AtomicFile.write(backup, Files.readAllBytes(file));
        } catch (IOException failure) {
            Files.deleteIfExists(backup);
            throw failure;
        }
        return backup;
    }

    /**
     * Starts to write a file in place. What it held gets a backup's name first, which is quick however large it is, and
     * gets its own back if the start fails. Returns a notice of that.
     */
    public static Optional<String> writeOver(Path file, Start start) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) == 0) {
            start.at(file);
            return Optional.empty();
        }
        Disk.REAL.checkUnprotected(file);
        Path real = file.toRealPath();
        Path backup = move(real);
        try {
            start.at(real);
        } catch (IOException failure) {
            Disk.REAL.rename(backup, real);
            throw failure;
        }
        return Optional.of("The earlier " + real.getFileName() + " is kept as " + backup);
    }

    private static Path move(Path file) throws IOException {
        Path backup = reserve(file);
        try {
            Disk.REAL.rename(file, backup);
            return backup;
        } catch (IOException failure) {
            Files.deleteIfExists(backup);
            throw failure;
        }
    }

    private static Path reserve(Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        int ending = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        int number = 1;
        while (true) {
            try {
                return Files.createFile(file.resolveSibling(
                        name.substring(0, ending) + " (backup " + number + ")" + name.substring(ending)));
            } catch (FileAlreadyExistsException taken) {
                number++;
            }
        }
    }
}

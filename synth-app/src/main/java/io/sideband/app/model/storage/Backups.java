package io.sideband.app.model.storage;

import io.sideband.app.files.AtomicFile;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Keeps what a file held beside it, as "NAME (backup 1).syx" and so on. No backup takes the place of another. */
public final class Backups {
    private Backups() {}

    /** Returns a copy of the file, which is on the disk by then. */
    static Path copy(Path file) throws IOException {
        Path backup = reserve(file);
        try {
            AtomicFile.write(backup, Files.readAllBytes(file));
        } catch (IOException failure) {
            Files.deleteIfExists(backup);
            throw failure;
        }
        return backup;
    }

    /** Gives the file itself a backup's name, which is quick however large it is, and returns that. */
    public static Path move(Path file) throws IOException {
        Path backup = reserve(file);
        try {
            return Files.move(file, backup, StandardCopyOption.ATOMIC_MOVE);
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

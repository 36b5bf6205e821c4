package io.sideband.app.files;

import io.sideband.live.threads.Threads;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** The steps of saving that shares and virus scanners upset, done so that they work there too. */
final class Disk {
    /** The pause before a rename is tried again doubles from the first to the last, which makes 1.3 s in all. */
    private static final long FIRST_PAUSE_NANOS = 10_000_000;

    private static final long LAST_PAUSE_NANOS = 64 * FIRST_PAUSE_NANOS;

    /** What the system is asked to do. Tests stand in for it. */
    interface Calls {
        default void openToWrite(Path file) throws IOException {
            FileChannel.open(file, StandardOpenOption.WRITE).close();
        }

        default void copyPermissions(Path from, Path to) throws IOException {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        }

        default void rename(Path from, Path to) throws IOException {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        }

        default void pause(long nanos) {
            Threads.sleepUntil(System.nanoTime() + nanos);
        }
    }

    static final Disk REAL = new Disk(new Calls() {});

    private final Calls calls;

    Disk(Calls calls) {
        this.calls = calls;
    }

    /**
     * Refuses a file that is protected from writing, which a rename would replace all the same. It finds out by trying,
     * since {@link Files#isWritable} is wrong on Windows' shares.
     */
    void checkUnprotected(Path file) throws AccessDeniedException {
        try {
            calls.openToWrite(file);
        } catch (AccessDeniedException denied) {
            throw denied;
        } catch (IOException missingOrInUse) {
            // Neither protects it.
        }
    }

    /** Windows has no such permissions, and shares and memory cards refuse to change them. */
    void copyPermissionsIfAllowed(Path from, Path to) {
        try {
            calls.copyPermissions(from, to);
        } catch (IOException | UnsupportedOperationException missingOrRefused) {
            // The file keeps those that its folder gives to a new one.
        }
    }

    /** Replaces any file of the new name in one step. On Windows that fails for as long as a scanner has either open. */
    void rename(Path from, Path to) throws IOException {
        for (long pause = FIRST_PAUSE_NANOS; ; pause *= 2) {
            try {
                calls.rename(from, to);
                return;
            } catch (FileSystemException refused) {
                if (pause > LAST_PAUSE_NANOS || refused instanceof NoSuchFileException) {
                    throw refused;
                }
                calls.pause(pause);
            }
        }
    }

    /** Returns a failure as one of the file that the user named, and not of a draft or a backup beside it. */
    static FileSystemException blame(Path file, FileSystemException failure, String remedy) {
        String cause = failure instanceof AccessDeniedException
                ? "permission denied"
                : Objects.requireNonNullElse(failure.getReason(), "cannot be written");
        FileSystemException blamed = new FileSystemException(file.toString(), null, cause + "; " + remedy);
        blamed.initCause(failure);
        return blamed;
    }
}

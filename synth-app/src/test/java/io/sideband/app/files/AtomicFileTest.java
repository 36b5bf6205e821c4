package io.sideband.app.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Saving over a file, on a disk that refuses what shares and virus scanners do. */
class AtomicFileTest {
    private final Share share = new Share();

    @TempDir
    private Path folder;

    private Path file;

    @BeforeEach
    void start() throws IOException {
        file = Files.writeString(folder.toRealPath().resolve("bank.syx"), "old");
    }

    @AfterEach
    void noDraftIsLeft() {
        assertThat(folder.toFile().list()).containsExactly("bank.syx");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsTheFilesPermissions() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        save();
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
    }

    @Test
    void savesWherePermissionsCannotBeChanged() throws IOException {
        share.refusesChmod = true;
        save();
        assertThat(file).hasContent("new");
    }

    @Test
    void outwaitsAScannerThatHoldsTheFileForASecond() throws IOException {
        share.opening = new FileSystemException(file.toString(), null, "is being used by another process");
        share.heldNanos = 1_000_000_000;
        save();
        assertThat(file).hasContent("new");
    }

    @Test
    void aFileThatStaysHeldIsKeptAndNamed() {
        share.heldNanos = 2_000_000_000;
        assertThatIOException()
                .isThrownBy(this::save)
                .withMessage(file + ": permission denied; close the program that has it open, or use another name");
        assertThat(file).hasContent("old");
    }

    @Test
    void aProtectedFileIsKept() {
        share.opening = new AccessDeniedException(file.toString());
        assertThatIOException().isThrownBy(this::save).isInstanceOf(AccessDeniedException.class);
        assertThat(file).hasContent("old");
    }

    private void save() throws IOException {
        try (AtomicFile saved = new AtomicFile(file, new Disk(share))) {
            saved.channel().write(StandardCharsets.UTF_8.encode("new"));
            saved.commit();
        }
    }

    private static final class Share implements Disk.Calls {
        @Nullable
        IOException opening;

        boolean refusesChmod;
        long heldNanos;

        @Override
        public void openToWrite(Path file) throws IOException {
            if (opening != null) {
                throw opening;
            }
        }

        @Override
        public void copyPermissions(Path from, Path to) throws IOException {
            if (refusesChmod) {
                throw new FileSystemException(to.toString(), null, "Operation not permitted");
            }
            Disk.Calls.super.copyPermissions(from, to);
        }

        @Override
        public void rename(Path from, Path to) throws IOException {
            if (heldNanos > 0) {
                throw new AccessDeniedException(from.toString(), to.toString(), null);
            }
            Disk.Calls.super.rename(from, to);
        }

        @Override
        public void pause(long nanos) {
            heldNanos -= nanos;
        }
    }
}

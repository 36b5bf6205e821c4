package io.sideband.app.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** A file that appears whole or not at all: it is written beside its target, and moved there by {@link #commit}. */
public final class AtomicFile implements Closeable {
    private final Path target;
    private final Path draft;
    private final FileChannel channel;
    private final Thread cleanUp;

    public AtomicFile(Path path) throws IOException {
        // Replacing a link would cut it off from the file that the user meant.
        target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new FileSystemException(path.toString(), null, "is not an ordinary file; name a file to write");
        }
        Path folder = target.getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new FileSystemException(path.toString(), null, "its folder does not exist; create that first");
        }
        if (!Files.isWritable(folder) || (Files.exists(target) && !Files.isWritable(target))) {
            throw new AccessDeniedException(path.toString());
        }
        draft = folder.resolve(
                ".sideband-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        channel = FileChannel.open(
                draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE);
        cleanUp = new Thread(() -> draft.toFile().delete());
        try {
            Runtime.getRuntime().addShutdownHook(cleanUp);
        } catch (IllegalStateException shuttingDown) {
            // Saving on the way out is allowed; close() still removes the draft.
        }
    }

    /** Replaces or creates a file, and has it on the disk before it takes the name. */
    public static void write(Path path, byte[] content) throws IOException {
        try (AtomicFile file = new AtomicFile(path)) {
            ByteBuffer bytes = ByteBuffer.wrap(content);
            while (bytes.hasRemaining()) {
                file.channel.write(bytes);
            }
            file.channel.force(false);
            file.commit();
        }
    }

    public FileChannel channel() {
        return channel;
    }

    public void commit() throws IOException {
        channel.close();
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Discards the draft, unless it was committed. */
    @Override
    public void close() throws IOException {
        channel.close();
        Files.deleteIfExists(draft);
        try {
            Runtime.getRuntime().removeShutdownHook(cleanUp);
        } catch (IllegalStateException shuttingDown) {
            // The hook finds nothing left to delete.
        }
    }
}

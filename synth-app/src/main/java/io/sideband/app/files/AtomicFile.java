package io.sideband.app.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** A file that appears whole or not at all: it is written beside its target, and moved there by {@link #commit}. */
public final class AtomicFile implements Closeable {
    private final Disk disk;
    private final Path target;
    private final Path draft;
    private final FileChannel channel;
    private final Thread cleanUp;

    public AtomicFile(Path path) throws IOException {
        this(path, Disk.REAL);
    }

    AtomicFile(Path path, Disk disk) throws IOException {
        this.disk = disk;
        // Replacing a link would cut it off from the file that the user meant.
        target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new FileSystemException(path.toString(), null, "is not an ordinary file; name a file to write");
        }
        Path folder = target.getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new FileSystemException(path.toString(), null, "its folder does not exist; create that first");
        }
        disk.checkUnprotected(target);
        draft = folder.resolve(
                ".sideband-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        try {
            channel = FileChannel.open(
                    draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE);
        } catch (FileSystemException refused) {
            throw Disk.blame(path, refused, "check its folder, or use another place");
        }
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
        disk.copyPermissionsIfAllowed(target, draft);
        try {
            disk.rename(draft, target);
        } catch (FileSystemException refused) {
            throw Disk.blame(target, refused, "close the program that has it open, or use another name");
        }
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

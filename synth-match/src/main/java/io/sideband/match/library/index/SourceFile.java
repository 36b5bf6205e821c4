package io.sideband.match.library.index;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * A file as it was when it was read. While it stays equal, it is not read again.
 *
 * @param path absolute; or empty for patches that no file holds
 * @param label the path from the source's own name on, with "/" between its parts
 * @param size in bytes, or −1 if it cannot be read
 * @param modified in nanoseconds since 1970
 */
public record SourceFile(String path, String label, long size, long modified) {
    private static final int UNREADABLE = -1;

    /**
     * Lists the files in and under some absolute paths, each once, without opening them. Links are followed. Inside
     * folders, pipes, devices and names that begin with a dot are left out.
     */
    public static List<SourceFile> under(List<Path> sources) {
        List<SourceFile> files = new ArrayList<>();
        Set<Object> seen = new HashSet<>();
        for (Path source : sources) {
            Lister lister = new Lister(source, seen);
            try {
                Files.walkFileTree(source, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, lister);
            } catch (IOException cutShort) {
                lister.add(source, UNREADABLE, 0);
            }
            lister.found.sort(Comparator.comparing(SourceFile::path));
            files.addAll(lister.found);
        }
        return files;
    }

    private static final class Lister extends SimpleFileVisitor<Path> {
        private final Path source;
        private final Set<Object> seen;
        private final List<SourceFile> found = new ArrayList<>();

        Lister(Path source, Set<Object> seen) {
            this.source = source;
            this.seen = seen;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return isWanted(folder, attributes) ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!attributes.isOther() && isWanted(file, attributes)) {
                long modified = attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS);
                add(file, Files.isReadable(file) ? attributes.size() : UNREADABLE, modified);
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException failure) {
            if (!(failure instanceof FileSystemLoopException)) {
                add(file, UNREADABLE, 0);
            }
            return FileVisitResult.CONTINUE;
        }

        private boolean isWanted(Path path, BasicFileAttributes attributes) {
            boolean isHidden =
                    !path.equals(source) && String.valueOf(path.getFileName()).startsWith(".");
            return !isHidden && seen.add(Objects.requireNonNullElse(attributes.fileKey(), path));
        }

        private void add(Path file, long size, long modified) {
            Path above = Objects.requireNonNullElse(source.getParent(), source);
            String label = above.relativize(file).toString();
            found.add(new SourceFile(
                    file.toString(), label.replace(file.getFileSystem().getSeparator(), "/"), size, modified));
        }
    }
}

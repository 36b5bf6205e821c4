package io.sideband.format;

import io.sideband.control.PerformancePart;
import io.sideband.format.containers.Containers;
import io.sideband.format.containers.FileContents;
import io.sideband.format.containers.FurtherReader;
import io.sideband.format.containers.ZipReader;
import io.sideband.format.input.Limits;
import io.sideband.patch.Bank;
import io.sideband.patch.Patch;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The patches and performances in a file of any kind that Sideband knows. The kind is told from the content, never from the name.
 * Immutable; any thread but the audio thread may call.
 */
public final class PatchFile {
    /** A further kind of file, tried on whatever no built-in reader knows, also inside zips. */
    public interface Extension {
        /** Returns what to call such a file. */
        String kind();

        /** Returns the patches, or none if the content is not of this kind. Throws if it is, but is faulty. */
        List<Patch> read(byte[] content, Consumer<String> warnings) throws BadFileException;

        /** Returns the performances, or none if the content holds none. If it does, their patches are the file's. */
        default List<StoredPerformance> readPerformances(byte[] content) throws BadFileException {
            return List.of();
        }
    }

    private final FileContents contents;

    private PatchFile(FileContents contents) throws BadFileException {
        if (contents.patches().isEmpty()) {
            String what = contents.members().isEmpty() ? contents.kind() : "performances";
            throw new BadFileException(
                    "holds " + what + " only, with no voices; use it with --performance, and the voices with --bank");
        }
        this.contents = contents;
    }

    /**
     * Reads a file.
     *
     * @throws BadFileException naming the file and what it is, if it holds no patches or is over a size limit
     */
    public static PatchFile read(Path path, Extension... extensions) throws IOException {
        FileContents contents = contentsOf(path, List.of(extensions));
        try {
            return new PatchFile(contents);
        } catch (BadFileException refusal) {
            throw named(path, refusal);
        }
    }

    /**
     * Reads the performances of a file, which need hold no voices.
     *
     * @throws BadFileException naming the file and what it is, if it holds no performances or is over a size limit
     */
    public static List<StoredPerformance> readPerformances(Path path, Extension... extensions) throws IOException {
        List<StoredPerformance> performances =
                contentsOf(path, List.of(extensions)).performances();
        if (performances.isEmpty()) {
            throw new BadFileException(path + ": holds patches but no performances; use it with --patch or --bank");
        }
        return performances;
    }

    /**
     * Reads a file's content.
     *
     * @throws BadFileException saying what it is, if it holds no patches or is over a size limit
     */
    public static PatchFile read(byte[] content, Extension... extensions) throws BadFileException {
        try {
            return new PatchFile(contentsOf(new ByteArrayInputStream(content), "", List.of(extensions)));
        } catch (BadFileException refusal) {
            throw refusal;
        } catch (IOException impossible) {
            throw new AssertionError("an array cannot fail to be read", impossible);
        }
    }

    /** Returns the patches in file order, blank and repeated slots included. There is at least one. */
    public List<Patch> patches() {
        return contents.patches();
    }

    /** Returns the performances in file order. Most files have none. */
    public List<StoredPerformance> performances() {
        return contents.performances();
    }

    /** Returns the patches as a bank. */
    public Bank bank() {
        return new Bank(patches());
    }

    /** Returns what was repaired, and what a conversion lost, one line each and without the file's name. */
    public List<String> warnings() {
        return contents.warnings().lines();
    }

    /** Returns those of the warnings that can concern the patch at this index of {@link #patches()}. */
    public List<String> warningsAbout(int index) {
        return contents.warnings().about(index);
    }

    /** Returns what the file is, for people: "DX7 bank", "FB-01 bank", "zip archive". */
    public String kind() {
        return contents.kind();
    }

    /** Returns whether the file is one DX7 bank or single-voice dump and nothing else, so that saving drops nothing. */
    public boolean isPlainDump() {
        return contents.isPlainDump();
    }

    /** Returns the member of a zip that holds the patch at this index of {@link #patches()}. */
    public Optional<String> memberOf(int index) {
        return Optional.ofNullable(contents.members().floorEntry(index)).map(Map.Entry::getValue);
    }

    private static FileContents contentsOf(Path path, List<Extension> extensions) throws IOException {
        if (Files.isDirectory(path)) {
            throw new BadFileException(path + ": is a folder; name a patch file in it");
        }
        try (InputStream content = Files.newInputStream(path)) {
            try {
                return contentsOf(content, String.valueOf(path.getFileName()), extensions);
            } catch (IOException failure) {
                throw named(path, failure);
            }
        }
    }

    private static FileContents contentsOf(InputStream content, String name, List<Extension> extensions)
            throws IOException {
        List<FurtherReader> readers =
                extensions.stream().map(PatchFile::readerOf).toList();
        PushbackInputStream stream = ZipReader.peekable(content);
        return ZipReader.startsZip(stream)
                ? new ZipReader(readers).read(stream)
                : Containers.read(Limits.readFile(stream), name, readers);
    }

    private static FurtherReader readerOf(Extension extension) {
        return (content, warnings) -> {
            List<StoredPerformance> performances = extension.readPerformances(content);
            List<Patch> patches = performances.isEmpty()
                    ? extension.read(content, warnings)
                    : performances.stream()
                            .flatMap(stored -> stored.performance().parts().stream())
                            .map(PerformancePart::patch)
                            .distinct()
                            .toList();
            return new FurtherReader.Found(extension.kind(), patches, performances);
        };
    }

    static IOException named(Path path, IOException failure) {
        String message = path + ": " + failure.getMessage();
        return failure instanceof BadFileException ? new BadFileException(message) : new IOException(message, failure);
    }
}

package io.sideband.app.cli;

import io.sideband.app.files.PatchFiles;
import io.sideband.format.PatchFile;
import io.sideband.patch.Patch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * PATCH on the command line: FILE, FILE:N, FILE:NAME, or a built-in patch's name or number. "built-in" stands for the
 * built-in bank wherever FILE can. Only what exists tells a file's name from the choice after it, so both may hold
 * colons, as Windows paths do.
 */
final class PatchArgument {
    static final String BUILT_IN = "built-in";
    static final String HELP = "FILE, FILE:N (from 1), FILE:NAME, or a built-in patch's name or number.";

    private PatchArgument() {}

    /** Returns the one patch that the text names; of a whole file, the first. Warnings begin with the file's name. */
    static Patch resolve(String text, Consumer<String> warnings) throws IOException {
        return resolveAll(text, warnings).get(0);
    }

    /** Returns all that the text names, at least one: a whole file, one patch, or several as in FILE:1,5-8. */
    static List<Patch> resolveAll(String text, Consumer<String> warnings) throws IOException {
        for (int end = text.length(); end > 0; end = text.lastIndexOf(':', end - 1)) {
            String source = text.substring(0, end);
            boolean whole = end == text.length();
            Optional<Path> path = existing(source).filter(found -> whole || !Files.isDirectory(found));
            if (path.isPresent() || namesBuiltInBank(source)) {
                List<Patch> patches = path.isPresent() ? read(path.get(), warnings) : builtIn();
                return whole ? patches : PatchChoice.require(patches, text.substring(end + 1), source);
            }
        }
        if (looksLikeFile(text)) {
            List<Patch> named = PatchChoice.named(builtIn(), text);
            if (named.isEmpty()) {
                int colon = text.lastIndexOf(':');
                throw new NoSuchFileException(colon > 1 ? text.substring(0, colon) : text);
            }
        }
        return PatchChoice.require(builtIn(), text, BUILT_IN);
    }

    static boolean namesBuiltInBank(String text) {
        return (text.equalsIgnoreCase(BUILT_IN) || text.equalsIgnoreCase("builtin"))
                && existing(text).isEmpty();
    }

    /** Returns the file or folder of this name, unless it is known not to be there. */
    static Optional<Path> existing(String name) {
        try {
            Path path = Path.of(name);
            Path folder = path.toAbsolutePath().getParent();
            boolean hidden = folder != null && Files.isDirectory(folder) && !Files.isExecutable(folder);
            return Files.exists(path) || hidden ? Optional.of(path) : Optional.empty();
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }

    static List<Patch> builtIn() {
        return List.of(Patch.initial());
    }

    private static List<Patch> read(Path path, Consumer<String> warnings) throws IOException {
        PatchFile file = PatchFiles.read(path);
        for (String warning : file.warnings()) {
            warnings.accept(path + ": " + warning);
        }
        return file.patches();
    }

    private static boolean looksLikeFile(String text) {
        return text.matches("(?s).*([/\\\\]|\\.\\w{3,4}(:|$)).*");
    }
}

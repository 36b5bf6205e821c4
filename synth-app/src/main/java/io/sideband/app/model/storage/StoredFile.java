package io.sideband.app.model.storage;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sideband.app.files.AtomicFile;
import io.sideband.app.files.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One versioned JSON file in the configuration folder. What cannot be read is set aside, never overwritten. */
final class StoredFile {
    private static final int VERSION = 1;
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private final Path path;
    private final String format;
    private final Consumer<String> notices;
    private @Nullable JsonNode written;
    private boolean inTheWay;
    private boolean failing;

    /** Notices come on the thread that calls {@link #read} or {@link #write}. */
    StoredFile(Path folder, String name, Consumer<String> notices) {
        this.path = folder.resolve(name + ".json");
        this.format = "sideband-" + name;
        this.notices = notices;
    }

    /** Reads the file, if there is one. The parser throws an IllegalArgumentException at what is damaged. */
    <T> Optional<T> read(Function<JsonNode, T> parser) {
        if (!Files.exists(path)) {
            return Optional.empty();
        }
        try {
            JsonNode root = JSON.readTree(path.toFile());
            int version = root.path("version").asInt();
            if (root.path("format").asText().equals(format) && version > VERSION) {
                setAside("comes from a newer Sideband");
            } else if (root.path("format").asText().equals(format) && version >= 1) {
                return Optional.of(parser.apply(root));
            } else {
                setAside("is damaged");
            }
        } catch (IOException | IllegalArgumentException damage) {
            setAside("is damaged");
        }
        return Optional.empty();
    }

    /** Writes the file, unless it has this content already. */
    synchronized void write(Consumer<ObjectNode> content) {
        ObjectNode root = JSON.createObjectNode().put("format", format).put("version", VERSION);
        content.accept(root);
        if (inTheWay || root.equals(written)) {
            return;
        }
        try {
            AtomicFile.write(path, JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(root));
            written = root;
            failing = false;
        } catch (IOException failure) {
            if (!failing) {
                notices.accept("Changes are not being kept. " + Messages.describe(failure));
            }
            failing = true;
        }
    }

    private synchronized void setAside(String why) {
        Path aside;
        int number = 1;
        do {
            aside = path.resolveSibling(path.getFileName() + ".set-aside-" + number++);
        } while (Files.exists(aside));
        try {
            Files.move(path, aside);
            notices.accept(path.getFileName() + " " + why + ", and was set aside as " + aside);
        } catch (IOException failure) {
            inTheWay = true;
            notices.accept(path + " " + why + " and cannot be moved, so changes are not being kept; move it away");
        }
    }
}

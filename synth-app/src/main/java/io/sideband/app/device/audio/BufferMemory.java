package io.sideband.app.device.audio;

import io.sideband.app.files.AtomicFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.Properties;

/** The buffer that each device has settled on, kept between runs. It is soon learnt again, so a failure is no error. */
public final class BufferMemory {
    private static final String FORMAT = "sideband-buffers";
    private static final String VERSION = "1";

    private final Path file;

    public BufferMemory(Path folder) {
        file = folder.resolve("buffers.properties");
    }

    OptionalInt framesOf(String device) {
        Properties sizes = read();
        String stored = isOurs(sizes) ? sizes.getProperty(device) : "";
        for (int frames = BufferRule.SMALLEST_FRAMES; frames <= BufferRule.LARGEST_FRAMES; frames *= 2) {
            if (String.valueOf(frames).equals(stored)) {
                return OptionalInt.of(frames);
            }
        }
        return OptionalInt.empty();
    }

    /** A newer release's file is left as it is. */
    void keep(String device, int frames) {
        Properties sizes = read();
        sizes.putIfAbsent(FORMAT, VERSION);
        sizes.setProperty(device, String.valueOf(frames));
        try {
            if (isOurs(sizes)) {
                ByteArrayOutputStream content = new ByteArrayOutputStream();
                sizes.store(content, null);
                Files.createDirectories(file.toAbsolutePath().getParent());
                AtomicFile.write(file, content.toByteArray());
            }
        } catch (IOException unwritable) {
            // The next run starts small again.
        }
    }

    private static boolean isOurs(Properties sizes) {
        return VERSION.equals(sizes.getProperty(FORMAT));
    }

    private Properties read() {
        Properties sizes = new Properties();
        try (InputStream content = Files.newInputStream(file)) {
            sizes.load(content);
        } catch (IOException | IllegalArgumentException missingOrDamaged) {
            sizes.clear();
        }
        return sizes;
    }
}

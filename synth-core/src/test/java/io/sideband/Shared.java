package io.sideband;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The reference material beside the checkout. A test that asks for it skips when it is not there. */
public final class Shared {
    private Shared() {}

    public static Path path(String name) {
        Path path = Path.of(System.getProperty("sideband.root", ".."), "..", "shared", name)
                .normalize();
        assumeTrue(Files.exists(path), "needs ../shared/" + name);
        return path;
    }
}

package io.sideband.app.files;

import io.sideband.control.Performance;
import io.sideband.format.StoredPerformance;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** Sideband's own performances, from patches/performances. Any thread may call. */
public final class BuiltInPerformances {
    private static final List<Performance> ALL = load("built-in.json");

    private BuiltInPerformances() {}

    /** Returns the sixteen. The first is the one for a first start. */
    public static List<Performance> all() {
        return ALL;
    }

    /** Returns the one that was made for the demo tune. */
    public static Performance demo() {
        return load("demo.json").get(0);
    }

    private static List<Performance> load(String name) {
        try (InputStream content = Objects.requireNonNull(BuiltInPerformances.class.getResourceAsStream(name), name)) {
            return PerformanceJson.read(content.readAllBytes()).stream()
                    .map(StoredPerformance::performance)
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}

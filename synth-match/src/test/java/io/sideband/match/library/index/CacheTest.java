package io.sideband.match.library.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CacheTest {
    @Test
    void eachSystemHasItsFolder() {
        Path home = Path.of("home").toAbsolutePath();
        Path other = home.resolve("other");
        assertThat(Cache.standardFolder("Mac OS X", Map.of(), home)).isEqualTo(home.resolve("Library/Caches/Sideband"));
        assertThat(Cache.standardFolder("Windows 11", Map.of("LOCALAPPDATA", other.toString()), home))
                .isEqualTo(other.resolve("Sideband/Cache"));
        assertThat(Cache.standardFolder("Linux", Map.of("XDG_CACHE_HOME", other.toString()), home))
                .isEqualTo(other.resolve("sideband"));
        assertThat(Cache.standardFolder("Linux", Map.of("XDG_CACHE_HOME", "relative"), home))
                .isEqualTo(home.resolve(".cache/sideband"));
    }
}

package io.sideband.app.model.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfigFolderTest {
    @TempDir
    Path config;

    @TempDir
    Path music;

    @Test
    void eachPlatformHasItsOwnFolder() {
        Map<String, String> variables = Map.of("XDG_CONFIG_HOME", config.toString(), "APPDATA", config.toString());
        assertThat(ConfigFolder.standard("Linux", variables, music)).isEqualTo(config.resolve("sideband"));
        assertThat(ConfigFolder.standard("Linux", Map.of(), music)).isEqualTo(music.resolve(".config/sideband"));
        assertThat(ConfigFolder.standard("Windows 11", variables, music)).isEqualTo(config.resolve("Sideband"));
        assertThat(ConfigFolder.standard("Mac OS X", variables, music))
                .isEqualTo(music.resolve("Library/Application Support/Sideband"));
    }
}

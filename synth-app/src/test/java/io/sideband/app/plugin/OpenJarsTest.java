package io.sideband.app.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OpenJarsTest {
    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it moves no file that is open")
    void aResourceIsReadAfterItsJarHasMoved(@TempDir Path folder) throws IOException {
        Path jar = folder.resolve("here.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), new Manifest())) {
            out.putNextEntry(new JarEntry("words"));
            out.write('a');
        }
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
            OpenJars.keepAll(loader);
            Files.move(jar, folder.resolve("there.jar"));
            assertThat(loader.getResourceAsStream("words")).hasContent("a");
        }
    }
}

package io.sideband.app.device.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BufferMemoryTest {
    private static final String VERSION_1 = "sideband-buffers=1\nPipeWire\\:\\ Speakers=512\n";

    @TempDir
    private Path folder;

    @Test
    void eachDeviceHasItsOwnSizeAlsoWithTwoPrograms() {
        Path unmade = folder.resolve("config");
        new BufferMemory(unmade).keep("ALSA: Küche = #1", 256);
        new BufferMemory(unmade).keep("ALSA: USB", 1024);
        BufferMemory memory = new BufferMemory(unmade);
        assertThat(memory.framesOf("ALSA: Küche = #1")).hasValue(256);
        assertThat(memory.framesOf("ALSA: USB")).hasValue(1024);
        assertThat(memory.framesOf("ALSA: another")).isEmpty();
    }

    @Test
    void readsVersion1AndLeavesANewerOneAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("buffers.properties"), VERSION_1);
        assertThat(new BufferMemory(folder).framesOf("PipeWire: Speakers")).hasValue(512);
        Files.writeString(file, VERSION_1.replace("=1", "=2"));
        new BufferMemory(folder).keep("PipeWire: Speakers", 256);
        assertThat(file).hasContent(VERSION_1.replace("=1", "=2"));
    }

    @Test
    void aDamagedFileGivesAUsableSize() throws IOException {
        SplittableRandom random = new SplittableRandom(5);
        for (int trial = 0; trial < 300; trial++) {
            byte[] content = VERSION_1.getBytes(StandardCharsets.US_ASCII);
            content[random.nextInt(content.length)] = (byte) (trial % 2 == 0 ? 'u' : random.nextInt(256));
            Files.write(folder.resolve("buffers.properties"), content);
            assertThat(new BufferMemory(folder).framesOf("PipeWire: Speakers").orElse(512))
                    .isEqualTo(512);
        }
    }
}

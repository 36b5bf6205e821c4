package io.sideband.app.model.storage;

import static org.assertj.core.api.Assertions.assertThat;

import io.sideband.patch.Patch;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"edits", "settings", "shelves"})
    void aMutatedFileIsReadOrSetAsideWhole(String name) throws IOException {
        byte[] sample;
        try (InputStream in = getClass().getResourceAsStream("/io/sideband/app/model/" + name + "-version-1.json")) {
            sample = in.readAllBytes();
        }
        Random random = new Random(1);
        Path aside = folder.resolve(name + ".json.set-aside-1");
        for (int round = 0; round < 100; round++) {
            byte[] mutated = Arrays.copyOf(sample, round % 10 == 0 ? random.nextInt(sample.length) : sample.length);
            if (mutated.length > 0) {
                mutated[random.nextInt(mutated.length)] = (byte) random.nextInt(256);
            }
            Path file = Files.write(folder.resolve(name + ".json"), mutated);
            List<String> notices = new ArrayList<>();
            StoredFile<?> stored =
                    switch (name) {
                        case "edits" -> StoredEdits.fileIn(folder, notices::add);
                        case "settings" -> StoredSettings.fileIn(folder, notices::add);
                        default -> StoredShelves.fileIn(folder, notices::add);
                    };
            boolean read = stored.read().isPresent();

            assertThat(read ? file : aside).hasBinaryContent(mutated);
            assertThat(notices).hasSize(read ? 0 : 1);
            Files.deleteIfExists(aside);
        }
    }

    @Test
    void shelvesThatAreDamagedUnderAnOpenWindowAreWrittenAgain() throws IOException {
        StoredShelves shelves = new StoredShelves(List.of(Patch.initial()), List.of(), List.of(), List.of());
        Storage storage = new Storage(folder, /* keepsEdits= */ true, notice -> {});
        storage.write(StoredShelves.NONE, shelves);
        Files.writeString(folder.resolve("shelves.json"), "{");
        storage.close();

        assertThat(StoredShelves.fileIn(folder, notice -> {}).read()).contains(shelves);
    }
}

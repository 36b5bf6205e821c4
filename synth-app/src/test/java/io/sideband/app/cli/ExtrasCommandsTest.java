package io.sideband.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sideband.app.files.PatchFiles;
import io.sideband.app.files.PatchJson;
import io.sideband.patch.Extra;
import io.sideband.patch.FractionalScaling;
import io.sideband.patch.Patch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtrasCommandsTest {
    private static final Patch PATCH = Patch.initial()
            .withExtra(Extra.UNISON, 1)
            .withExtra(1, Extra.WAVE, 4)
            .withScaling(1, new FractionalScaling(0, Collections.nCopies(40, 9)));

    @TempDir
    Path folder;

    private Path json;

    @BeforeEach
    void writePatch() throws IOException {
        json = Files.write(folder.resolve("in.json"), PatchJson.write(List.of(PATCH)));
    }

    @Test
    void showPrintsThem() {
        assertThat(Run.sideband("show", json).out())
                .containsPattern("Wave +5 +1")
                .containsPattern("Unison +on")
                .containsPattern("attenuation here +9 +-");
        assertThat(Run.sideband("show", "1").out()).doesNotContain("Beyond");
    }

    @Test
    void convertAndSendSayWhatADx7Loses() {
        String lost = "INIT VOICE: waves dropped; unison dropped; fractional scaling dropped";
        assertThat(Run.sideband("convert", json, "-o", folder.resolve("a.syx")).err())
                .contains(lost);
        assertThat(Run.sideband("send", json, "--midi-out", folder.resolve("cable"))
                        .err())
                .contains(lost);
        assertThat(Run.sideband("convert", json, "-o", folder.resolve("a.json")).err())
                .isEmpty();
    }

    @Test
    void aDx7IIsMessagesAreWrittenAndReceivedWhole() throws IOException {
        Path single = folder.resolve("single.syx");
        Path bank = folder.resolve("bank.syx");
        Path received = folder.resolve("received.syx");
        assertThat(Run.sideband("convert", json, "--to", "dx7ii", "-o", single)
                        .err()
                        .strip())
                .endsWith("INIT VOICE: waves dropped");
        assertThat(PatchFiles.read(single).patches()).containsExactly(PATCH.withExtra(1, Extra.WAVE, 0));
        Run.sideband("receive", "--one-patch", "--midi-in", single, "-o", received);
        assertThat(received).hasSameBinaryContentAs(single);

        Run.sideband("convert", json, "--to", "dx7ii", "--bank", "-o", bank);
        assertThat(Run.sideband("receive", "--midi-in", bank, "-o", received).out())
                .contains("32 patches");
        assertThat(received).hasSameBinaryContentAs(bank).hasSize(16165 + 1128 + 4104);
    }
}

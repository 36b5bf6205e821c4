package io.sideband.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.sideband.app.cli.common.PatchArgument;
import io.sideband.app.files.PatchFiles;
import io.sideband.format.BuiltInBank;
import io.sideband.format.Dx7Dump;
import io.sideband.patch.Bank;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PatchCommandsTest {
    private static final List<Patch> PATCHES = IntStream.rangeClosed(1, 32)
            .mapToObj(number -> Patch.initial()
                    .with(Parameter.LFO_SPEED, number)
                    .withName(number == 7 ? "A:/\"\33~ b" : "TONE  " + number))
            .toList();

    @TempDir
    Path folder;

    private Path bank;

    @BeforeEach
    void writeBank() throws IOException {
        bank = Files.write(folder.resolve("bank.syx"), Dx7Dump.ofBank(new Bank(PATCHES), 0));
    }

    private static Patch resolve(String text) throws IOException {
        return PatchArgument.resolve(text, warning -> {});
    }

    private List<Patch> written(String name) throws IOException {
        return PatchFiles.read(folder.resolve(name)).patches();
    }

    @Test
    void namesAPatchByNumberOrName() throws IOException {
        assertThat(resolve(bank.toString())).isEqualTo(PATCHES.get(0));
        assertThat(resolve(bank + ":32")).isEqualTo(PATCHES.get(31));
        assertThat(resolve(bank + ":tone 2")).isEqualTo(PATCHES.get(1));
        assertThat(resolve(bank + ":A:/")).isEqualTo(PATCHES.get(6));
        Patch third = BuiltInBank.get().patches().get(2);
        assertThat(List.of(resolve("3"), resolve("built-in:3"), resolve(third.name())))
                .containsOnly(third);
    }

    @Test
    void saysWhatIsMissing() {
        assertThatThrownBy(() -> resolve(bank + ":33")).hasMessageContaining("from 1 to 32");
        assertThatThrownBy(() -> resolve(bank + ":ton")).hasMessageContaining("choose among TONE  1 (1), ");
        assertThatThrownBy(() -> resolve("no such")).hasMessageContaining("sideband list built-in");
        assertThatThrownBy(() -> resolve("Q:\\gone.syx:3"))
                .isInstanceOf(NoSuchFileException.class)
                .hasMessage("Q:\\gone.syx");
        assertThatThrownBy(() -> resolve(folder.toString())).hasMessageContaining("is a folder");
    }

    @Test
    void listGoesOnPastABadFile() throws IOException {
        Files.writeString(folder.resolve("a.txt"), "Notes");
        Files.writeString(folder.resolve("._bank.syx"), "Metadata");
        Files.copy(bank, Files.createDirectory(folder.resolve("more")).resolve("copy"));
        Run run = Run.sideband("list", "--json", folder);
        JsonNode reports = new ObjectMapper().readTree(run.out());
        assertThat(run.status()).isEqualTo(1);
        assertThat(reports).map(report -> report.get("patches").size()).containsExactly(0, 32, 32);
        assertThat(reports.get(0).get("error").asText()).contains("a.txt: is text");
        assertThat(reports.get(1).get("error").isNull()).isTrue();
        assertThat(reports.at("/1/patches/6/name").asText()).isEqualTo("A:/\" → b");
        assertThat(Run.sideband("list", bank).out())
                .contains("DX7 bank, 32 patches", "  32  TONE  32")
                .doesNotContain("\33");
    }

    @Test
    void convertsToJsonAndBack() throws IOException {
        Run.sideband("convert", bank, "-o", folder.resolve("bank.json"));
        Run.sideband("convert", folder.resolve("bank.json"), "-o", folder.resolve("copy.syx"));
        assertThat(folder.resolve("copy.syx")).hasSameBinaryContentAs(bank);
    }

    @Test
    void mergesPicksAndRemovesDuplicates() throws IOException {
        Run.sideband("convert", bank, bank + ":3,5-6", "-o", folder.resolve("all.syx"));
        assertThat(written("all-01.syx")).isEqualTo(PATCHES);
        assertThat(written("all-02.syx"))
                .hasSize(32)
                .startsWith(PATCHES.get(2), PATCHES.get(4), PATCHES.get(5), Patch.initial());

        Path renamed = Files.write(
                folder.resolve("renamed"), Dx7Dump.ofPatch(PATCHES.get(0).withName("Other"), 0));
        Run.sideband("convert", bank, renamed, bank, "--unique", "-o", folder.resolve("unique.json"));
        assertThat(written("unique.json")).isEqualTo(PATCHES);

        Run.sideband("convert", bank + ":2", "--channel", 16, "-o", folder.resolve("one.syx"));
        assertThat(folder.resolve("one.syx")).hasBinaryContent(Dx7Dump.ofPatch(PATCHES.get(1), 15));
    }

    @Test
    void overwritesNothingWithoutForce() throws IOException {
        Path taken = Files.writeString(folder.resolve("v-07-A-b.syx"), "Mine");
        Run refused = Run.sideband("convert", bank, "--split", "-o", folder.resolve("v.syx"));
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("--force");
        assertThat(folder.toFile().listFiles()).extracting(File::toPath).containsExactlyInAnyOrder(bank, taken);

        Run.sideband("convert", bank, "--split", "--force", "-o", folder.resolve("v.syx"));
        assertThat(taken).hasBinaryContent(Dx7Dump.ofPatch(PATCHES.get(6), 0));
    }

    @Test
    void convertsForTheDx21OrSaysWhyNot() throws IOException {
        Path fixed = Files.write(
                folder.resolve("fixed"), Dx7Dump.ofPatch(Patch.initial().with(1, Parameter.FIXED, 1), 0));
        Run run = Run.sideband("convert", fixed, bank + ":1", "--to", "dx21", "-o", folder.resolve("dx21.syx"));
        assertThat(run.err()).contains("left out INIT VOICE: it has a fixed frequency on operator 1");
        assertThat(PatchFiles.read(folder.resolve("dx21.syx")).kind()).isEqualTo("four-operator bank");
        assertThat(Run.sideband("convert", fixed, "--to", "dx21", "-o", folder.resolve("none.syx"))
                        .status())
                .isEqualTo(1);
    }

    @Test
    void findsRatiosAndLevels() {
        assertThat(Run.sideband("ratio", "7/2").out())
                .contains("2    75   3.500    +0.00", "3    17   3.510    +4.94", "around 3", "around 4");
        assertThat(Run.sideband("ratio", "3,5").status()).isEqualTo(2);
        assertThat(Run.sideband("level", 73, "--from", "dx21").out()).contains("DX7       80", "CX5      109");
    }

    @Test
    void showsAPatchInRealUnits() throws IOException {
        Patch patch = Patch.initial()
                .with(2, Parameter.OUTPUT_LEVEL, 99)
                .with(2, Parameter.COARSE, 2)
                .with(1, Parameter.RATE_4, 50)
                .with(1, Parameter.OUTPUT_LEVEL, 91);
        Run run = Run.sideband("show", Files.write(folder.resolve("one"), Dx7Dump.ofPatch(patch, 0)), "--note", 69);
        assertThat(run.out().replaceAll(" +", " "))
                .contains(
                        "Algorithm 1",
                        "[1] [3]",
                        "Hz 440.1 880.3",
                        "dB -6.0 0.0",
                        "index, rad - 13.12",
                        "seconds 1.17 ");
        assertThat(run.out().lines()).allMatch(line -> line.length() <= 80);
        assertThat(Run.sideband("show", 1, "--note", 128).status()).isEqualTo(2);
    }
}

package io.sideband.app.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sideband.app.song.Setup;
import io.sideband.control.MpeZones;
import io.sideband.control.Setting;
import io.sideband.control.Tuning;
import io.sideband.format.Dx7Dump;
import io.sideband.patch.Bank;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library, saving, and what is kept from one start to the next. */
class FilesTest {
    private static final Patch LIKED = Bench.patch("Liked", 500);
    private static final Tuning QUARTER_TONES = Tuning.of(key -> key == 0 ? Double.NaN : 30 + key / 2.0);

    @TempDir
    Path config;

    @TempDir
    Path music;

    @Test
    void theLibraryFoldsDuplicatesAndFindsThemUnderEachName() throws Exception {
        Files.write(music.resolve("a.syx"), Dx7Dump.ofBank(Bench.bank("Soft ", 0), 0));
        Files.write(music.resolve("b.syx"), Dx7Dump.ofBank(Bench.bank("Hard ", 16), 0));
        Files.writeString(music.resolve("notes.txt"), "no patches");
        try (Bench bench = new Bench(config)) {
            Library library = bench.studio.library();
            library.add(List.of(music, music.resolve("gone")));
            bench.awaitScan();
            assertThat(library.in(music)).hasSize(48);
            assertThat(Library.search(library.all(), " 17  HARD"))
                    .singleElement()
                    .satisfies(entry -> {
                        assertThat(entry.patch().name()).isEqualTo("Soft 17");
                        assertThat(entry.copies()).isEqualTo(2);
                    });
            assertThat(bench.studio.notices()).singleElement().asString().contains("gone");
        }
    }

    @Test
    void savingRefusesToDropWhatElseAFileHolds() throws IOException {
        byte[] dump = Dx7Dump.ofBank(Bench.bank("P", 0), 0);
        byte[] withMore = Arrays.copyOf(dump, dump.length + 5);
        System.arraycopy(new byte[] {(byte) 0xF0, 0x41, 1, 2, (byte) 0xF7}, 0, withMore, dump.length, 5);
        Path mixed = Files.write(music.resolve("mixed.syx"), withMore);
        Path plain = Files.write(music.resolve("plain.syx"), dump);
        try (Bench bench = new Bench(config)) {
            BankEditor bank = bench.studio.bank();
            bank.open(Bench.bank("P", 0), mixed, 0);
            assertThat(bank.canSaveInPlace()).isFalse();
            assertThatThrownBy(() -> bank.saveAs(mixed)).hasMessageContaining("choose another name");
            assertThatThrownBy(() -> bank.savePatchAs(plain)).hasMessageContaining("32 patches");
            assertThat(mixed).hasBinaryContent(withMore);
            bank.saveAs(plain);
            assertThat(bank.canSaveInPlace()).isTrue();
            Files.write(plain, Dx7Dump.ofBank(Bench.bank("Other", 0), 0));
            assertThat(bank.canSaveInPlace())
                    .as("after another program has changed it")
                    .isFalse();
        }
    }

    @Test
    void everythingIsOnDiskSoonWithoutClosing() throws Exception {
        try (Bench crashing = new Bench(config)) {
            fill(crashing);
            Path last = config.resolve("settings.json");
            for (int tries = 0;
                    tries < 600
                            && !(Files.exists(last) && Files.readString(last).contains("last"));
                    tries++) {
                Thread.sleep(50);
            }
            for (String name : List.of("edits.json", "settings.json")) {
                Files.copy(config.resolve(name), music.resolve(name));
            }
        }
        assertFilled(music);
    }

    @Test
    void version1StillOpensWhole() throws IOException {
        for (String name : List.of("edits", "settings")) {
            try (InputStream sample = getClass().getResourceAsStream(name + "-version-1.json")) {
                Files.copy(sample, config.resolve(name + ".json"));
            }
        }
        assertFilled(config);
    }

    @Test
    void damagedAndNewerFilesAreSetAside() throws IOException {
        String damaged = "{\"format\": \"sideband-edits\", \"version\": 1, \"parts\": [";
        String newer = "{\"format\": \"sideband-settings\", \"version\": 2}";
        Files.writeString(config.resolve("edits.json"), damaged);
        Files.writeString(config.resolve("settings.json"), newer);
        try (Bench bench = new Bench(config)) {
            assertThat(bench.studio.notices())
                    .anyMatch(notice -> notice.contains("damaged"))
                    .anyMatch(notice -> notice.contains("newer"));
        }
        assertThat(config.resolve("edits.json.set-aside-1")).hasContent(damaged);
        assertThat(config.resolve("settings.json.set-aside-1")).hasContent(newer);
    }

    @Test
    void theCommandLineOverridesWithoutLosingAnEdit() {
        Patch edited;
        try (Bench bench = new Bench(config)) {
            bench.level().set(1);
            edited = bench.editor.patch();
        }
        try (Bench bench = new Bench(config, new Setup(LIKED, null, null, null, Map.of()))) {
            assertThat(bench.controls.patch(0)).isEqualTo(LIKED);
            assertThat(bench.drafts()).containsExactly(edited);
        }
    }

    @Test
    void aSecondWindowDoesNotOverwriteTheFirst() {
        try (Bench first = new Bench(config)) {
            first.level().set(1);
            new Bench(config).close();
        }
        assertThat(config.resolve("window-2/edits.json")).exists();
    }

    @Test
    void eachPlatformHasItsOwnFolder() {
        Map<String, String> variables = Map.of("XDG_CONFIG_HOME", config.toString(), "APPDATA", config.toString());
        assertThat(ConfigFolder.standard("Linux", variables, music)).isEqualTo(config.resolve("sideband"));
        assertThat(ConfigFolder.standard("Linux", Map.of(), music)).isEqualTo(music.resolve(".config/sideband"));
        assertThat(ConfigFolder.standard("Windows 11", variables, music)).isEqualTo(config.resolve("Sideband"));
        assertThat(ConfigFolder.standard("Mac OS X", variables, music))
                .isEqualTo(music.resolve("Library/Application Support/Sideband"));
    }

    private static void fill(Bench bench) {
        Studio studio = bench.studio;
        studio.bank()
                .open(new Bank(List.of(Bench.patch("One", 1), Bench.patch("Two", 2))), Path.of("/music/mine.syx"), 0);
        studio.bank().rename(1, "<html>2");
        bench.editor.showPart(3);
        bench.level().set(10);
        studio.bank().pick(1);
        bench.level().set(20);
        bench.editor.set(Setting.MONO, 1);
        bench.editor.setTuning(QUARTER_TONES, "quarter.scl");
        bench.editor.setZones(new MpeZones(0, 2));
        studio.explorer().setStart(Patch.initial());
        studio.explorer().setEnd(LIKED);
        studio.library().setFavourite(LIKED, true);
        studio.library().add(List.of(Path.of("/music")));
        studio.learn().assign(new MidiLearn.Source(2, 21), "patch.feedback");
        studio.preferences().set("last", 7);
        bench.settle();
    }

    private static void assertFilled(Path folder) {
        try (Bench bench = new Bench(folder)) {
            Studio studio = bench.studio;
            Patch second = Bench.patch("<html>2", 2);
            assertThat(bench.editor.partNumber()).isEqualTo(3);
            assertThat(bench.editor.part().original()).isEqualTo(second);
            assertThat(bench.controls.patch(3)).isEqualTo(second.with(1, Parameter.OUTPUT_LEVEL, 20));
            assertThat(bench.controls.settings(3).isOn(Setting.MONO)).isTrue();
            assertThat(bench.controls.bank().patches()).containsExactly(Bench.patch("One", 1), second);
            assertThat(bench.controls.tuning()).isEqualTo(QUARTER_TONES);
            assertThat(bench.controls.zones()).isEqualTo(new MpeZones(0, 2));
            assertThat(bench.editor.workspace().isBankSaved()).isFalse();
            assertThat(studio.bank().title()).isEqualTo("mine.syx");
            assertThat(bench.drafts()).containsExactly(Bench.patch("One", 1).with(1, Parameter.OUTPUT_LEVEL, 10));
            assertThat(studio.explorer().end()).isEqualTo(LIKED);
            assertThat(studio.library().isFavourite(LIKED)).isTrue();
            assertThat(studio.library().sources()).singleElement().asString().endsWith("music");
            assertThat(studio.learn().sourceOf("patch.feedback")).contains(new MidiLearn.Source(2, 21));
            assertThat(studio.preferences().text("last", "")).isEqualTo("7");
        }
    }
}

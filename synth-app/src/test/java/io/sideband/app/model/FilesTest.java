package io.sideband.app.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sideband.app.model.controls.MidiLearn;
import io.sideband.app.model.editing.BankEditor;
import io.sideband.app.model.library.Library;
import io.sideband.control.MpeZones;
import io.sideband.control.Setting;
import io.sideband.control.Tuning;
import io.sideband.format.Dx7Dump;
import io.sideband.patch.Bank;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import io.sideband.song.Setup;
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
    private static final Patch LIKED = ManualModel.patch("Liked", 500);
    private static final Tuning QUARTER_TONES = Tuning.of(key -> key == 0 ? Double.NaN : 30 + key / 2.0);

    @TempDir
    Path config;

    @TempDir
    Path music;

    @Test
    void theLibraryFoldsDuplicatesAndFindsThemUnderEachName() throws Exception {
        Files.write(music.resolve("a.syx"), Dx7Dump.ofBank(ManualModel.bank("Soft ", 0), 0));
        Files.write(music.resolve("b.syx"), Dx7Dump.ofBank(ManualModel.bank("Hard ", 16), 0));
        Files.writeString(music.resolve("notes.txt"), "no patches");
        try (ManualModel manual = new ManualModel(config)) {
            Library library = manual.model.library();
            library.add(List.of(music, music.resolve("gone")));
            manual.awaitScan();
            assertThat(library.in(music)).hasSize(48);
            assertThat(Library.search(library.all(), " 17  HARD"))
                    .singleElement()
                    .satisfies(entry -> {
                        assertThat(entry.patch().name()).isEqualTo("Soft 17");
                        assertThat(entry.copies()).isEqualTo(2);
                    });
            assertThat(manual.model.notices()).singleElement().asString().contains("gone");
        }
    }

    @Test
    void savingRefusesToDropWhatElseAFileHolds() throws IOException {
        byte[] dump = Dx7Dump.ofBank(ManualModel.bank("P", 0), 0);
        byte[] withMore = Arrays.copyOf(dump, dump.length + 5);
        System.arraycopy(new byte[] {(byte) 0xF0, 0x41, 1, 2, (byte) 0xF7}, 0, withMore, dump.length, 5);
        Path mixed = Files.write(music.resolve("mixed.syx"), withMore);
        Path plain = Files.write(music.resolve("plain.syx"), dump);
        try (ManualModel manual = new ManualModel(config)) {
            BankEditor bank = manual.model.bank();
            bank.open(ManualModel.bank("P", 0), mixed, 0);
            assertThat(bank.canSaveInPlace()).isFalse();
            assertThatThrownBy(() -> bank.saveAs(mixed)).hasMessageContaining("choose another name");
            assertThatThrownBy(() -> bank.savePatchAs(plain)).hasMessageContaining("32 patches");
            assertThat(mixed).hasBinaryContent(withMore);
            bank.saveAs(plain);
            assertThat(bank.canSaveInPlace()).isTrue();
            Files.write(plain, Dx7Dump.ofBank(ManualModel.bank("Other", 0), 0));
            assertThat(bank.canSaveInPlace())
                    .as("after another program has changed it")
                    .isFalse();
        }
    }

    @Test
    void everythingIsOnDiskSoonWithoutClosing() throws Exception {
        try (ManualModel crashing = new ManualModel(config)) {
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
        try (ManualModel manual = new ManualModel(config)) {
            assertThat(manual.model.notices())
                    .anyMatch(notice -> notice.contains("damaged"))
                    .anyMatch(notice -> notice.contains("newer"));
        }
        assertThat(config.resolve("edits.json.set-aside-1")).hasContent(damaged);
        assertThat(config.resolve("settings.json.set-aside-1")).hasContent(newer);
    }

    @Test
    void theCommandLineOverridesWithoutLosingAnEdit() {
        Patch edited;
        try (ManualModel manual = new ManualModel(config)) {
            manual.level().set(1);
            edited = manual.editor.patch();
        }
        try (ManualModel manual = new ManualModel(config, new Setup(LIKED, null, null, null, Map.of()))) {
            assertThat(manual.controls.patch(0)).isEqualTo(LIKED);
            assertThat(manual.drafts()).containsExactly(edited);
        }
    }

    @Test
    void aSecondWindowDoesNotOverwriteTheFirst() {
        try (ManualModel first = new ManualModel(config)) {
            first.level().set(1);
            new ManualModel(config).close();
        }
        assertThat(config.resolve("window-2/edits.json")).exists();
    }

    private static void fill(ManualModel manual) {
        WindowModel model = manual.model;
        model.bank()
                .open(
                        new Bank(List.of(ManualModel.patch("One", 1), ManualModel.patch("Two", 2))),
                        Path.of("/music/mine.syx"),
                        0);
        model.bank().rename(1, "<html>2");
        manual.editor.showPart(3);
        manual.level().set(10);
        model.bank().pick(1);
        manual.level().set(20);
        manual.editor.set(Setting.MONO, 1);
        manual.editor.setTuning(QUARTER_TONES, "quarter.scl");
        manual.editor.setZones(new MpeZones(0, 2));
        model.variations().setStart(Patch.initial());
        model.variations().setEnd(LIKED);
        model.library().setFavourite(LIKED, true);
        model.library().add(List.of(Path.of("/music")));
        model.learn().assign(new MidiLearn.Source(2, 21), "patch.feedback");
        model.preferences().set("last", 7);
        manual.settle();
    }

    private static void assertFilled(Path folder) {
        try (ManualModel manual = new ManualModel(folder)) {
            WindowModel model = manual.model;
            Patch second = ManualModel.patch("<html>2", 2);
            assertThat(manual.editor.partNumber()).isEqualTo(3);
            assertThat(manual.editor.part().original()).isEqualTo(second);
            assertThat(manual.controls.patch(3)).isEqualTo(second.with(1, Parameter.OUTPUT_LEVEL, 20));
            assertThat(manual.controls.settings(3).isOn(Setting.MONO)).isTrue();
            assertThat(manual.controls.bank().patches()).containsExactly(ManualModel.patch("One", 1), second);
            assertThat(manual.controls.tuning()).isEqualTo(QUARTER_TONES);
            assertThat(manual.controls.zones()).isEqualTo(new MpeZones(0, 2));
            assertThat(manual.editor.workspace().isBankSaved()).isFalse();
            assertThat(model.bank().title()).isEqualTo("mine.syx");
            assertThat(manual.drafts())
                    .containsExactly(ManualModel.patch("One", 1).with(1, Parameter.OUTPUT_LEVEL, 10));
            assertThat(model.variations().end()).isEqualTo(LIKED);
            assertThat(model.library().isFavourite(LIKED)).isTrue();
            assertThat(model.library().sources()).singleElement().asString().endsWith("music");
            assertThat(model.learn().sourceOf("patch.feedback")).contains(new MidiLearn.Source(2, 21));
            assertThat(model.preferences().text("last", "")).isEqualTo("7");
        }
    }
}

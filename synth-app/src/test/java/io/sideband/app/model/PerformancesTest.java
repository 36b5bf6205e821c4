package io.sideband.app.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.sideband.app.files.BuiltInPerformances;
import io.sideband.app.files.PatchFiles;
import io.sideband.app.model.editing.MixerEditor;
import io.sideband.app.model.editing.PerformanceEditor;
import io.sideband.app.model.editing.PerformanceEditor.Shelf;
import io.sideband.control.EffectParameter;
import io.sideband.control.Effects;
import io.sideband.control.Performance;
import io.sideband.control.PerformancePart;
import io.sideband.control.Tuning;
import io.sideband.format.BuiltInBank;
import io.sideband.format.StoredPerformance;
import io.sideband.patch.Patch;
import io.sideband.song.Setup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Choosing, keeping and saving whole performances. */
class PerformancesTest {
    private static final Performance TUNED = new Performance(
            "<html>Tuned",
            List.of(
                    PerformancePart.of(ManualModel.patch("Upper", 1))
                            .withTuning(Optional.of(Tuning.of(key -> key == 0 ? Double.NaN : 30 + key / 3.0))),
                    PerformancePart.of(ManualModel.patch("Lower", 2)).withTuning(Optional.of(Tuning.DX7))),
            Effects.OFF.with(EffectParameter.REVERB_SECONDS, Math.PI));

    @TempDir
    Path config;

    @TempDir
    Path music;

    @Test
    void itsNameAndTuningsReachTheInstrumentOutlastARestartAndAreUndone() {
        try (ManualModel window = new ManualModel(config)) {
            window.play(TUNED);
            window.editor.undo();
            window.settle();
            assertThat(window.controls.performance())
                    .isEqualTo(Performance.byChannel(BuiltInBank.get().program(0)));
            window.editor.redo();
        }
        try (ManualModel window = new ManualModel(config)) {
            assertThat(window.editor.workspace().performance()).isEqualTo(TUNED);
            assertThat(window.controls.performance().name()).isEqualTo(TUNED.name());
            assertThat(window.controls.performance().parts()).containsSequence(TUNED.parts());
        }
    }

    @Test
    void onlyAFirstStartWithNoSoundAskedForGetsOne() {
        Launch named = new Launch(
                new Setup(Patch.initial(), null, null, null, Map.of()), UnaryOperator.identity(), null, null, null);
        assertThat(named.orFirstPerformance(config)).isEqualTo(named);
        try (ManualModel window =
                new ManualModel(config, Launch.PLAIN.orFirstPerformance(config).setup())) {
            assertThat(window.editor.workspace().performance())
                    .isEqualTo(BuiltInPerformances.all().get(0));
        }
        assertThat(Launch.PLAIN.orFirstPerformance(config)).isEqualTo(Launch.PLAIN);
    }

    @Test
    void browsingMakesNoDraftsButAChangedMixDoesWhoeverReplacesIt() {
        try (ManualModel window = new ManualModel(config)) {
            window.play(TUNED);
            BuiltInPerformances.all().forEach(window::play);
            window.play(BuiltInPerformances.all().get(0));
            window.model.bank().pick(5);
            window.play(TUNED);
            assertThat(window.on(Shelf.DRAFTS)).isEmpty();

            new MixerEditor(window.editor).shift(1).set(12);
            window.settle();
            Performance changed = window.editor.workspace().performance();
            window.controls.setPerformance(BuiltInPerformances.demo());
            window.settle();
            assertThat(window.on(Shelf.DRAFTS)).containsExactly(changed);
        }
    }

    @Test
    void savingOverANameKeepsTheOlderAndAFileGivesItBackWhole() throws IOException {
        try (ManualModel window = new ManualModel(config)) {
            window.play(TUNED);
            window.saving.savePerformance("Mine");
            new MixerEditor(window.editor).shift(1).set(12);
            window.saving.savePerformance("Mine");
        }
        try (ManualModel window = new ManualModel(config)) {
            Performance now = window.editor.workspace().performance();
            assertThat(window.on(Shelf.MINE)).containsExactly(now);
            assertThat(window.on(Shelf.DRAFTS)).containsExactly(TUNED.withName("Mine"));
            window.user.files.add(Files.writeString(music.resolve("a.json"), "notes"));
            window.user.answers.add(Saving.Answer.REPLACE);
            window.saving.savePerformanceAs();
            assertThat(PatchFiles.readPerformances(music.resolve("a.json"))
                            .get(0)
                            .performance())
                    .isEqualTo(now);
            assertThat(music.resolve("a (backup 1).json")).hasContent("notes");
        }
    }

    @Test
    void missingVoicesAreNamedAndComeFromABankThatIsOpenedForThem() {
        StoredPerformance stored = new StoredPerformance(
                TUNED, List.of(new StoredPerformance.MissingVoice(1, 11, "cartridge voice 12", true)), List.of());
        try (ManualModel window = new ManualModel(config)) {
            PerformanceEditor performances = window.model.performances();
            performances.open(music.resolve("performances.syx"), List.of(stored));
            performances.play(stored);
            assertThat(window.editor.workspace().performance()).isEqualTo(TUNED);
            assertThat(performances.remarksOn(stored)).contains("cartridge voice 12", "stand in");

            performances.openBank(
                    () -> window.model.bank().open(ManualModel.bank("B", 100), music.resolve("voices.syx"), 0));
            window.settle();
            assertThat(window.controls.patch(1).name()).isEqualTo("B111");
            assertThat(window.controls.patch(0).name()).isEqualTo("Upper");
            assertThat(window.on(Shelf.DRAFTS)).isEmpty();
        }
    }
}

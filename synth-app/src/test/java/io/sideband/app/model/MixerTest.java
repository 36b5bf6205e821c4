package io.sideband.app.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.sideband.app.files.BuiltInPerformances;
import io.sideband.app.model.controls.Control;
import io.sideband.app.model.editing.MixerEditor;
import io.sideband.app.model.editing.MixerSettings;
import io.sideband.control.EffectParameter;
import io.sideband.control.MixParameter;
import io.sideband.control.PartRouting;
import io.sideband.control.Performance;
import io.sideband.song.Setup;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MixerTest {
    @TempDir
    Path folder;

    @Test
    void performancesComeFromTheCommandLineAndTheMenuAndCanBeUndone() {
        Performance first = BuiltInPerformances.demo();
        try (ManualModel window = new ManualModel(folder, Setup.of(first))) {
            for (Performance chosen : BuiltInPerformances.all()) {
                window.play(chosen);
                assertThat(window.controls.performance().parts())
                        .startsWith(chosen.parts().get(0));
                assertThat(window.controls.effects()).isEqualTo(chosen.effects());
                window.editor.undo();
                window.settle();
                assertThat(window.controls.performance().parts()).containsAll(first.parts());
            }
        }
    }

    @Test
    void aSplitIsOneUndoStepAndSurvivesARestartWithItsMix() {
        Performance left;
        try (ManualModel window = new ManualModel(folder)) {
            MixerEditor mixer = new MixerEditor(window.editor);
            mixer.split();
            window.editor.undo();
            window.settle();
            assertThat(window.editor.workspace().mixer()).isEqualTo(MixerSettings.DRY);

            window.editor.redo();
            mixer.macro(MixParameter.BRIGHTNESS).set(40);
            mixer.of(EffectParameter.REVERB_SECONDS).type("20");
            window.settle();
            assertThat(window.controls.routing(0)).isEqualTo(PartRouting.of(0).withKeys(60, 127));
            assertThat(window.controls.routing(1)).isEqualTo(PartRouting.of(0).withKeys(0, 59));
            assertThat(window.controls.mix(1).get(MixParameter.BRIGHTNESS)).isEqualTo(40);
            assertThat(window.controls.effects().get(EffectParameter.REVERB_SECONDS))
                    .isEqualTo(20);
            left = window.controls.performance();
        }
        try (ManualModel window = new ManualModel(folder)) {
            assertThat(window.controls.performance()).isEqualTo(left);
        }
    }

    @Test
    void everyStepOfAnEffectIsReachedAndItsResetIsExact() {
        try (ManualModel window = new ManualModel(folder)) {
            for (EffectParameter parameter : EffectParameter.values()) {
                Control control = new MixerEditor(window.editor).of(parameter);
                for (int step = control.range().minimum();
                        step <= control.range().maximum();
                        step++) {
                    control.set(step);
                    assertThat(control.get()).isEqualTo(step);
                }
                control.set(control.range().initial());
            }
            assertThat(window.editor.workspace().mixer()).isEqualTo(MixerSettings.DRY);
        }
    }

    @Test
    void whatTheFirstReleaseStoredOpensDry() throws IOException {
        store("edits-version-1.json");

        try (ManualModel window = new ManualModel(folder)) {
            assertThat(folder.resolve("edits.json.set-aside-1")).doesNotExist();
            assertThat(window.editor.workspace().mixer()).isEqualTo(MixerSettings.DRY);
        }
    }

    @Test
    void aStoredMixerThatTheCommandLineReplacesComesBackWithUndo() throws IOException {
        store("edits-version-2.json");
        try (ManualModel window = new ManualModel(folder, Setup.of(BuiltInPerformances.demo()))) {
            window.editor.undo();
            window.settle();
            assertThat(window.controls.routing(1)).isEqualTo(PartRouting.of(0).withKeys(0, 59));
            assertThat(window.controls.mix(1).get(MixParameter.PAN)).isEqualTo(-30);
            assertThat(window.controls.effects().get(EffectParameter.REVERB_SECONDS))
                    .isEqualTo(3.5);
        }
    }

    private void store(String sample) throws IOException {
        try (InputStream in = Objects.requireNonNull(MixerTest.class.getResourceAsStream(sample))) {
            Files.copy(in, folder.resolve("edits.json"));
        }
    }

    @Test
    void aSplitPointMovesBothItsSidesAndLeavesEachAKey() {
        try (ManualModel window = new ManualModel(folder)) {
            MixerEditor mixer = new MixerEditor(window.editor);
            mixer.split();
            mixer.moveEnd(1, true, 47);
            assertThat(mixer.routing(0)).isEqualTo(PartRouting.of(0).withKeys(48, 127));
            mixer.moveEnd(0, false, 0);
            window.settle();
            assertThat(window.controls.routing(0)).isEqualTo(PartRouting.of(0).withKeys(1, 127));
            assertThat(window.controls.routing(1)).isEqualTo(PartRouting.of(0).withKeys(0, 0));
        }
    }
}

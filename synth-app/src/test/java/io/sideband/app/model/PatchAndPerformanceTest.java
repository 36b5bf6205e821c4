package io.sideband.app.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.sideband.app.files.BuiltInPerformances;
import io.sideband.app.model.controls.Control;
import io.sideband.app.model.editing.MixerEditor;
import io.sideband.app.model.editing.PerformanceEditor;
import io.sideband.app.model.editing.PerformanceEditor.Shelf;
import io.sideband.control.Controls;
import io.sideband.control.EffectParameter;
import io.sideband.control.Effects;
import io.sideband.control.PartRouting;
import io.sideband.control.PartSettings;
import io.sideband.control.Performance;
import io.sideband.control.PerformancePart;
import io.sideband.control.Setting;
import io.sideband.format.BuiltInBank;
import io.sideband.format.Dx7Dump;
import io.sideband.format.StoredPerformance;
import io.sideband.patch.Bank;
import io.sideband.patch.Patch;
import io.sideband.song.Setup;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where patches, parts, performances and the player's own settings meet, each keeps to itself. */
class PatchAndPerformanceTest {
    private static final Bank OTHER_BANK = ManualModel.bank("B", 100);

    @TempDir
    Path config;

    private ManualModel window;
    private MixerEditor mixer;
    private PerformanceEditor performances;

    @BeforeEach
    void open() {
        start(Setup.NONE);
    }

    @AfterEach
    void close() {
        window.close();
    }

    @Test
    void aBankOnTheCommandLineLeavesASplitAloneAndAPatchLeavesADraft() {
        mixer.split();
        window.model.bank().pick(4);
        mixer.split();
        List<Patch> split = patches(3);
        restart(new Setup(null, OTHER_BANK, null, null, Map.of()));
        assertThat(patches(4)).startsWith(split.toArray(Patch[]::new)).endsWith(OTHER_BANK.program(0));
        assertThat(window.on(Shelf.DRAFTS)).isEmpty();

        Performance left = performance();
        restart(new Setup(Patch.initial(), null, null, null, Map.of()));
        assertThat(window.on(Shelf.DRAFTS)).containsExactly(left);
        assertThat(window.model.notices().latest()).anyMatch(notice -> notice.contains("command line"));
        window.editor.undo();
        assertThat(patches(3)).isEqualTo(split);
    }

    @Test
    void savingAPatchNamesWhatThePerformanceAdds() throws IOException {
        window.play(builtIn("Dark Resonant Pad"));
        window.saving.save();
        window.settle();
        assertThat(window.model.notices().confirmation().orElseThrow())
                .contains("without", "macros", "1 layer", "filter", "reverb");
        window.editor.playAlone();
        window.saving.save();
        window.settle();
        assertThat(window.model.notices().confirmation()).contains("Saved Saw Lead in My patches");
        assertThat(performances.isEdited()).isFalse();
    }

    @Test
    void aProgramChangeMarksASavedPerformanceUntilItIsLoadedAgain() throws IOException {
        mixer.split();
        window.saving.savePerformance("Mine");
        restart(Setup.NONE);
        StoredPerformance row = performances.on(Shelf.MINE).get(0);
        assertThat(performances.isEdited()).isFalse();
        window.byMidi(0xC0, 9, 0);
        assertThat(performances.isEdited()).isTrue();
        assertThat(performances.playsAsListed(row)).isFalse();
        performances.play(row);
        assertThat(performance()).isEqualTo(row.performance());
        assertThat(performances.isEdited()).isFalse();
        assertThat(IntStream.range(0, Controls.PARTS).filter(mixer::isInUse)).containsExactly(0, 1);
    }

    @Test
    void undoingPastASaveMarksThePerformance() throws IOException {
        window.play(builtIn("Cathedral"));
        window.saving.savePerformance("Mine");
        performances.play(performances.on(Shelf.MINE).get(0));
        mixer.shift(0).set(5);
        window.saving.savePerformance("Mine");
        assertThat(performances.isEdited()).isFalse();
        window.editor.undo();
        assertThat(performances.isEdited()).isTrue();
    }

    @Test
    void savingAPerformanceDuringAComparisonSaysWhichPatchItHolds() throws IOException {
        window.level().set(3);
        window.editor.setComparing(true);
        window.saving.savePerformance("Mine");
        window.settle();
        assertThat(window.model.notices().confirmation().orElseThrow()).contains("Tine Piano as you edited it");
    }

    @Test
    void aSecondSplitLiesOnAFiveOctaveKeyboard() {
        mixer.split();
        mixer.split();
        window.editor.showPart(0);
        mixer.split();
        assertThat(IntStream.range(0, 4).map(part -> mixer.routing(part).lowestKey()))
                .containsExactly(78, 48, 0, 60);
    }

    @Test
    void undoingAPatchAloneStaysWithItsPart() {
        window.play(builtIn("Bass and Tines"));
        window.editor.pickAlone(Patch.initial());
        window.editor.undo();
        assertThat(window.editor.partNumber()).isZero();
    }

    @Test
    void aBankLeavesAPerformanceUneditedThatHasAGapAmongItsParts() throws IOException {
        mixer.layer();
        mixer.layer();
        window.editor.showPart(1);
        mixer.remove();
        window.saving.savePerformance("Mine");
        window.settle();
        window.model.bank().open(OTHER_BANK, null, 0);
        window.settle();
        assertThat(performances.isEdited()).isFalse();
    }

    @Test
    void aNewPartStartsClean() {
        window.play(builtIn("Wave Bass and Lead"));
        window.play(builtIn("Chorus Tines"));
        mixer.layer();
        assertThat(performance().parts().get(1)).isEqualTo(PerformancePart.of(window.controls.patch(0)));
        window.play(builtIn("Wave Bass and Lead"));
        window.play(Performance.byChannel(Patch.initial()));
        assertThat(performance().parts()).allMatch(part -> part.settings().equals(PartSettings.DEFAULT));
    }

    @Test
    void aRemovedPartGivesItsKeysBackAndItsEditBecomesADraft() {
        window.play(builtIn("Bass and Tines"));
        window.editor.showPart(1);
        window.level().set(3);
        Patch edited = window.editor.patch();
        mixer.remove();
        assertThat(performance().parts())
                .singleElement()
                .matches(part -> part.routing().lowestKey() == 0);
        assertThat(window.editor.partNumber()).isZero();
        assertThat(mixer.canRemove()).isFalse();
        assertThat(window.drafts()).containsExactly(edited);
    }

    @Test
    void whatFitsTheKeyboardBelongsToThePlayer() throws IOException {
        window.model.controls().of(Setting.TOP_VELOCITY).set(90);
        window.saving.savePerformance("Mine");
        window.model.controls().of(Setting.TOP_VELOCITY).set(100);
        restart(Setup.NONE);
        assertThat(performances.isEdited()).isFalse();
        window.play(window.on(Shelf.MINE).get(0));
        window.play(builtIn("Cathedral"));
        mixer.layer();
        window.settle();
        window.controls.setPerformance(BuiltInPerformances.demo());
        window.settle();
        assertThat(IntStream.range(0, Controls.PARTS))
                .allMatch(part -> window.controls.settings(part).get(Setting.TOP_VELOCITY) == 100);
        assertThat(window.on(Shelf.MINE).get(0).parts())
                .allMatch(part -> part.settings().equals(PartSettings.DEFAULT));
    }

    @Test
    void aFilesOwnVelocitySettingHoldsOnlyWhileItPlays() {
        PartSettings soft = PartSettings.DEFAULT.with(Setting.VELOCITY_CEILING, 80);
        Performance own = builtIn("Chorus Tines").withPart(0, part -> part.withSettings(soft));
        window.play(own);
        assertThat(performance()).isEqualTo(own);
        restart(Setup.NONE);
        window.play(builtIn("Cathedral"));
        assertThat(window.controls.settings(0)).isEqualTo(PartSettings.DEFAULT);
    }

    @Test
    void savingChangesNeitherAHeldNoteNorWhatTheKeyboardPlays(@TempDir Path other) throws IOException {
        try (ManualModel unsaved = new ManualModel(other)) {
            for (ManualModel each : List.of(window, unsaved)) {
                new MixerEditor(each.editor).split();
                each.model.bank().pick(10);
                each.settle();
                each.byMidi(0x94, 48, 100);
                each.peak();
            }
            window.saving.savePerformance("Mine");
            for (ManualModel each : List.of(window, unsaved)) {
                each.level().set(40);
                each.settle();
                each.byMidi(0x94, 50, 100);
                each.peak();
            }
            assertThat(window.peak()).isPositive().isEqualTo(unsaved.peak());
        }
    }

    @Test
    void aLayerKeepsItsPatchWhateverBecomesOfTheBank() throws IOException {
        mixer.layer();
        mixer.channel(2).set(0);
        window.saving.savePerformance("Mine");
        Performance saved = performance();
        window.controls.send(Dx7Dump.ofBank(ManualModel.bank("D", 200), 0));
        window.settle();
        window.model.bank().open(OTHER_BANK, null, 0);
        assertThat(performance()).isEqualTo(saved);
        assertThat(patches(3)).containsOnly(BuiltInBank.get().program(0));
    }

    @Test
    void aRangesEndStopsAtTheOtherAndATimeIsTakenAsTyped() {
        mixer.lowestVelocity(0).set(80);
        Control highest = mixer.highestVelocity(0);
        highest.set(1);
        highest.set(120);
        assertThat(mixer.routing(0)).isEqualTo(PartRouting.of(0).withVelocities(80, 120));
        assertThat(Stream.of("", "1", "12", "13", "120").filter(highest::isComplete))
                .containsExactly("13", "120");

        Control delay = mixer.of(EffectParameter.DELAY_SECONDS);
        for (String typed : List.of("0.5", "1", "0.376")) {
            delay.type(typed);
            assertThat(performance().effects().get(EffectParameter.DELAY_SECONDS))
                    .isEqualTo(Double.parseDouble(typed));
            assertThat(delay.text()).isEqualTo(typed);
        }
        delay.set(delay.range().initial());
        assertThat(performance().effects()).isEqualTo(Effects.OFF);
    }

    @Test
    void draftsHaveDatesAndComeBackWithUndo() {
        Instant start = Instant.now().minusSeconds(1);
        window.level().set(3);
        mixer.split();
        window.play(builtIn("Cathedral"));
        window.model.synchronize();
        restart(Setup.NONE);
        Patch patch = window.drafts().get(0);
        Performance performance = window.on(Shelf.DRAFTS).get(0);
        Map<Object, Instant> dates = window.model.draftDates();
        assertThat(dates)
                .containsOnlyKeys(patch, performance)
                .allSatisfy((draft, date) -> assertThat(date).isAfter(start));

        window.model.discardDraft(patch);
        performances.discardDraft(performance);
        window.model.synchronize();
        assertThat(window.model.draftDates()).isEmpty();
        window.editor.undo();
        window.editor.undo();
        window.model.synchronize();
        assertThat(window.model.draftDates()).isEqualTo(dates);
        window.editor.redo();
        assertThat(window.drafts()).isEmpty();
        assertThat(window.on(Shelf.DRAFTS)).containsExactly(performance);
    }

    @Test
    void theWarningThatChangesAreNotKeptEndsWithItsCause() throws IOException {
        NothingLostTest.whileUnwritable(config, () -> {
            window.model.synchronize();
            assertThat(window.model.notices().warning().orElseThrow()).contains("not being kept");
        });
        window.model.synchronize();
        window.settle();
        assertThat(window.model.notices().warning()).isEmpty();
        assertThat(window.model.notices().latest()).isEmpty();
    }

    static Performance builtIn(String name) {
        return BuiltInPerformances.all().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private Performance performance() {
        window.settle();
        return window.editor.workspace().performance();
    }

    private List<Patch> patches(int parts) {
        window.settle();
        return IntStream.range(0, parts).mapToObj(window.controls::patch).toList();
    }

    private void restart(Setup setup) {
        window.close();
        start(setup);
    }

    private void start(Setup setup) {
        window = new ManualModel(config, setup);
        mixer = new MixerEditor(window.editor);
        performances = window.model.performances();
    }
}

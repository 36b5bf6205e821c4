package io.sideband.app.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.sideband.control.MpeZones;
import io.sideband.control.PartSettings;
import io.sideband.control.Setting;
import io.sideband.format.Dx7Dump;
import io.sideband.patch.Address;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditorTest {
    private static final Address FEEDBACK = Address.of(Parameter.FEEDBACK);
    private static final Address FINE = new Address(3, Parameter.FINE);

    private Bench bench;
    private Editor editor;
    private Patch first;

    @BeforeEach
    void open(@TempDir Path folder) {
        bench = new Bench(folder);
        editor = bench.editor;
        bench.studio.bank().open(Bench.bank("P", 0), null, 0);
        bench.settle();
        first = editor.patch();
    }

    @AfterEach
    void close() {
        bench.close();
    }

    @Test
    void aSlowDragIsOneStep() {
        editor.beginGesture();
        for (int value = 0; value < 50; value++) {
            bench.level().set(value);
            bench.pass(5);
        }
        editor.endGesture();
        bench.level().set(70);
        editor.undo();
        assertThat(bench.level().get()).isEqualTo(49);
        editor.undo();
        bench.settle();
        assertThat(bench.controls.patch(0)).isEqualTo(first);
        editor.redo();
        assertThat(bench.level().get()).isEqualTo(49);
    }

    @Test
    void aStreamOfSysExIsOneStepUntilItPauses() {
        for (int value = 1; value < 100; value++) {
            bench.parameterByMidi(FINE, value);
            bench.pass(0.05);
            bench.settle();
        }
        bench.pass(2);
        bench.parameterByMidi(FEEDBACK, 5);
        bench.settle();
        editor.undo();
        assertThat(editor.patch()).isEqualTo(first.with(FINE, 99));
        editor.undo();
        bench.settle();
        assertThat(bench.controls.patch(0)).isEqualTo(first);
    }

    @Test
    void aLearnedKnobSweepsInOneStepAndLeavesThePedalAlone() {
        MidiLearn learn = bench.studio.learn();
        learn.learn(bench.level());
        assertThat(learn.takes(new byte[] {(byte) 0xB0, 64, 127})).isFalse();
        for (int value = 127; value >= 0; value--) {
            assertThat(learn.takes(new byte[] {(byte) 0xB0, 21, (byte) value})).isTrue();
            bench.settle();
        }
        assertThat(learn.takes(new byte[] {(byte) 0xB1, 21, 0})).isFalse();
        assertThat(bench.controls.patch(0)).isEqualTo(first.with(1, Parameter.OUTPUT_LEVEL, 0));
        editor.undo();
        assertThat(editor.patch()).isEqualTo(first);
    }

    @Test
    void aLateEchoDoesNotPullADragBack() {
        bench.level().set(10);
        bench.runOneCommand();
        bench.parameterByMidi(FEEDBACK, 5);
        bench.level().set(20);
        bench.runModel();
        assertThat(bench.level().get()).isEqualTo(20);
        bench.settle();
        assertThat(editor.patch())
                .isEqualTo(first.with(1, Parameter.OUTPUT_LEVEL, 20).with(FEEDBACK, 5))
                .isEqualTo(bench.controls.patch(0));
    }

    @Test
    void bothSidesAgreeAfterAnyInterleaving() {
        Random random = new Random(1);
        List<Runnable> moves = List.of(
                () -> bench.level().set(random.nextInt(100)),
                () -> bench.parameterByMidi(new Address(1, Parameter.OUTPUT_LEVEL), random.nextInt(100)),
                () -> bench.controls.send(0xC0, random.nextInt(32), 0),
                () -> bench.studio.bank().pick(random.nextInt(32)),
                () -> bench.studio.bank().move(random.nextInt(32), random.nextInt(32)),
                () -> editor.setComparing(random.nextBoolean()),
                () -> editor.set(Setting.BEND_RANGE, random.nextInt(12)),
                editor::undo,
                editor::redo,
                bench::runOneCommand,
                bench::runModel);
        for (int round = 0; round < 300; round++) {
            random.ints(8, 0, moves.size()).forEach(move -> moves.get(move).run());
            bench.settle();
            assertThat(editor.patch()).isEqualTo(bench.controls.patch(0));
            assertThat(editor.part().settings()).isEqualTo(bench.controls.settings(0));
            assertThat(editor.workspace().bank()).isEqualTo(bench.controls.bank());
        }
    }

    @Test
    void pickingAnotherPatchKeepsTheEditAsADraft() {
        bench.level().set(10);
        Patch edited = editor.patch();
        bench.studio.bank().pick(1);
        bench.level().set(11);
        Patch second = editor.patch();
        bench.settle();
        bench.controls.send(0xC0, 7, 0);
        bench.settle();
        assertThat(editor.part().slot()).isEqualTo(7);
        assertThat(bench.drafts()).containsExactly(second, edited);
    }

    @Test
    void aBankDumpKeepsWhatTheOldBankHadNotSaved() {
        bench.level().set(10);
        bench.studio.bank().store(4);
        bench.settle();
        bench.controls.send(Dx7Dump.ofBank(Bench.bank("Q", 100), 0));
        bench.settle();
        assertThat(bench.studio.bank().patches()).isEqualTo(Bench.bank("Q", 100).patches());
        assertThat(bench.drafts()).containsExactly(first.with(1, Parameter.OUTPUT_LEVEL, 10));
    }

    @Test
    void comparingPlaysTheOriginalAndKeepsTheEdit() {
        bench.level().set(10);
        editor.setComparing(true);
        bench.settle();
        assertThat(bench.controls.patch(0)).isEqualTo(first);
        bench.parameterByMidi(FEEDBACK, 5);
        bench.settle();
        assertThat(editor.isComparing()).isFalse();
        assertThat(bench.controls.patch(0))
                .isEqualTo(first.with(1, Parameter.OUTPUT_LEVEL, 10).with(FEEDBACK, 5));
    }

    @Test
    void aSoloKeepsThePathToTheEarAndGivesTheMutesBack() {
        Operators operators = bench.studio.operators();
        operators.setOn(6, false);
        operators.setSolo(5, true);
        bench.settle();
        assertThat(bench.controls.operatorsOn(0))
                .as("algorithm 1 has the chain 6, 5, 4, 3")
                .isEqualTo(0b111100);
        operators.setSolo(5, false);
        bench.settle();
        assertThat(bench.controls.operatorsOn(0)).isEqualTo(0b011111);
    }

    @Test
    void pastesAnOperatorOrItsEnvelope() {
        Operators operators = bench.studio.operators();
        operators.copy(2);
        operators.paste(3);
        operators.pasteEnvelope(1);
        assertThat(editor.patch().operator(3)).isEqualTo(first.operator(2));
        assertThat(editor.patch().operator(1).get(Parameter.RATE_1)).isZero();
        assertThat(bench.level().get()).isEqualTo(99);
    }

    @Test
    void reorderingTheBankLeavesEachPartItsSound() {
        bench.controls.send(0xC1, 2, 0);
        bench.settle();
        Patch playing = bench.controls.patch(1);
        bench.studio.bank().move(2, 9);
        bench.settle();
        assertThat(bench.controls.patch(1))
                .isEqualTo(playing)
                .isEqualTo(bench.controls.bank().program(9));
        assertThat(editor.workspace().part(1).slot()).isEqualTo(9);
    }

    @Test
    void mpeMembersFollowTheirMasterAndUndoEndsTheZone() {
        editor.setZones(new MpeZones(15, 0));
        bench.settle();
        bench.level().set(10);
        bench.settle();
        assertThat(bench.controls.patch(5)).isEqualTo(editor.patch());
        editor.undo();
        editor.undo();
        bench.settle();
        assertThat(bench.controls.zones()).isEqualTo(MpeZones.NONE);
        assertThat(bench.controls.settings(5)).isEqualTo(PartSettings.DEFAULT);
        assertThat(bench.drafts()).isEmpty();
    }
}

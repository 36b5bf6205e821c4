package io.sideband.app.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sideband.app.model.editing.MixerEditor;
import io.sideband.app.model.editing.PerformanceEditor;
import io.sideband.app.model.matching.Comparison;
import io.sideband.app.model.matching.Matching;
import io.sideband.control.Effects;
import io.sideband.control.Performance;
import io.sideband.control.PerformancePart;
import io.sideband.match.Recording;
import io.sideband.patch.Patch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MatchingTest {
    private static final int RATE = 48_000;

    private ManualModel window;
    private Matching matching;

    @BeforeEach
    void open(@TempDir Path folder) throws InterruptedException {
        window = new ManualModel(folder);
        matching = window.model.matching();
        openAPluck(window);
    }

    static void openAPluck(ManualModel window) throws InterruptedException {
        Matching matching = window.model.matching();
        float[] pluck = new float[RATE / 2];
        for (int i = 0; i < pluck.length; i++) {
            double phase = 2 * Math.PI * 880 * i / RATE;
            pluck[i] = (float) (Math.exp(-8.0 * i / RATE) * Math.sin(phase + Math.sin(2 * phase)));
        }
        matching.open(Path.of("pluck.wav"), Recording.of(pluck, RATE));
        window.await(() -> matching.original().isPresent());
    }

    @AfterEach
    void close() {
        window.close();
    }

    @Test
    void aSearchIsOneUndoStepAndKeepsBothPatchesAsDrafts() throws InterruptedException {
        window.level().set(42);
        Patch edited = window.editor.patch();
        startAndAwaitAPatch();
        window.pass(5);
        stop();
        Patch best = matching.candidates().get(0).patch();
        assertThat(window.controls.patch(0)).isEqualTo(best);
        assertThat(window.drafts()).containsExactly(best, edited);
        window.editor.undo();
        assertThat(window.editor.patch()).isEqualTo(edited);
    }

    @Test
    void aSearchLeavesThePartAloneOnceTheUserHasEditedIt() throws InterruptedException {
        startAndAwaitAPatch();
        window.level().set(42);
        Patch edited = window.editor.patch();
        stop();
        assertThat(window.editor.patch()).isEqualTo(edited);
        matching.take(0);
        assertThat(window.drafts()).contains(edited);
    }

    @Test
    void aCorrectedKeyEndsTheSearchWhoseCandidatesAreMeasuredAgain() throws InterruptedException {
        assertThat(matching.key()).isEqualTo(81);
        startAndAwaitAPatch();
        matching.setKey(70);
        matching.setKey(69);
        window.await(() -> matching.original().orElseThrow().note().key() == 69
                && !matching.candidates().isEmpty()
                && matching.candidates().stream()
                        .allMatch(match -> match.distance()
                                == matching.original().orElseThrow().note().distanceTo(match.patch())));
        assertThat(matching.progress()).isEmpty();
    }

    @Test
    void aMatchIsHeardAloneUntilItIsUndone() throws InterruptedException {
        window.play(PatchAndPerformanceTest.builtIn("Dark Resonant Pad"));
        new MixerEditor(window.editor).shift(0).set(12);
        Performance pad = window.editor.workspace().performance();
        startAndAwaitAPatch();
        stop();
        Performance heard = window.controls.performance();
        assertThat(heard.parts().stream().filter(PerformancePart::sounds))
                .containsExactly(PerformancePart.of(matching.candidates().get(0).patch()));
        assertThat(heard.effects()).isEqualTo(Effects.OFF);
        assertThat(window.on(PerformanceEditor.Shelf.DRAFTS)).containsExactly(pad);
        window.editor.undo();
        assertThat(window.editor.workspace().performance()).isEqualTo(pad);
    }

    @Test
    void theRecordingAndThePatchArePlayedAtEqualPower() throws InterruptedException {
        List<float[]> clips = new ArrayList<>();
        Comparison comparison = window.model.comparison();
        comparison.playThrough(clips::add, () -> RATE);
        comparison.playOriginal();
        window.await(() -> clips.size() == 1);
        comparison.playPatch();
        window.await(() -> clips.size() == 2);
        assertThat(clips.get(0).length).isCloseTo(RATE / 2, withinPercentage(1));
        assertThat(energy(clips.get(1))).isPositive().isCloseTo(energy(clips.get(0)), withinPercentage(5));
        assertThat(clips.get(1)).isNotEqualTo(clips.get(0));
    }

    private void startAndAwaitAPatch() throws InterruptedException {
        matching.start();
        window.await(() -> window.editor.patch().name().equals("PLUCK"));
    }

    private void stop() throws InterruptedException {
        matching.stop();
        window.await(() -> matching.progress().isEmpty());
    }

    private static double energy(float[] clip) {
        return IntStream.range(0, clip.length)
                .mapToDouble(i -> clip[i] * clip[i])
                .sum();
    }
}

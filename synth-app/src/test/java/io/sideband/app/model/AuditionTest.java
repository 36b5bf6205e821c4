package io.sideband.app.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.sideband.app.model.playing.Audition;
import io.sideband.control.Master;
import io.sideband.match.PatchLibrary;
import io.sideband.match.Query;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditionTest {
    private static final Patch LOUD = Patch.initial().withName("Flute");
    private static final Patch QUIET = LOUD.with(1, Parameter.OUTPUT_LEVEL, 85);

    private final TreeMap<Long, List<Runnable>> due = new TreeMap<>();

    @TempDir
    Path config;

    @Test
    void aQuietPatchIsAsLoudAsAnotherAndThePlayersVolumeNeverShowsIt() {
        try (ManualModel window = new ManualModel(config)) {
            window.model.keyboard().master().volume().set(-20);
            Audition audition = auditionOf(window);
            double loud = start(window, audition, LOUD);
            assertThat(20 * Math.log10(start(window, audition, QUIET) / loud)).isBetween(-1.0, 1.0);
            assertThat(window.model.keyboard().master().volume().get()).isEqualTo(-20);
            runUntil(window, Long.MAX_VALUE);
            window.peak();
            assertThat(window.controls.master()).isEqualTo(new Master(0.1, 0));
            assertThat(window.peak()).isLessThan(1e-6);
        }
    }

    @Test
    void aKeyEndsItAndKeepsTheNextFromStarting() {
        try (ManualModel window = new ManualModel(config)) {
            Audition audition = auditionOf(window);
            start(window, audition, QUIET);
            window.byMidi(0x90, 30, 100);
            assertThat(window.controls.master()).isEqualTo(Master.DEFAULT);
            assertThat(window.model.keyboard().keysDown().stream()).containsExactly(30);
            start(window, audition, QUIET);
            assertThat(window.controls.master()).isEqualTo(Master.DEFAULT);
            window.byMidi(0x80, 30, 0);
            runUntil(window, 500);
            window.peak();
            assertThat(window.peak()).isLessThan(1e-6);
        }
    }

    private Audition auditionOf(ManualModel window) {
        return new Audition(
                window.threads,
                window.model.keyboard(),
                true,
                (task, millis) ->
                        due.computeIfAbsent(millis, unused -> new ArrayList<>()).add(task));
    }

    /** Returns the peak of the first note. */
    private double start(ManualModel window, Audition audition, Patch patch) {
        window.editor.pick(patch);
        audition.play(
                0, PatchLibrary.of(Map.of("", List.of(patch))).find(Query.ALL).get(0));
        runUntil(window, 0);
        window.peak();
        return window.peak();
    }

    private void runUntil(ManualModel window, long millis) {
        window.settle();
        while (!due.isEmpty() && due.firstKey() <= millis) {
            due.pollFirstEntry().getValue().forEach(Runnable::run);
            window.settle();
        }
    }
}

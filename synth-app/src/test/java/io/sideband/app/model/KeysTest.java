package io.sideband.app.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.sideband.control.ControlListener;
import io.sideband.control.Effects;
import io.sideband.control.Performance;
import io.sideband.control.PerformancePart;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which part the window's keys and a MIDI keyboard play. */
class KeysTest {
    @TempDir
    Path config;

    @Test
    void aKeyboardFollowsTheShownPartAndEndsItsNotesWhereTheyBegan() {
        try (ManualModel window = new ManualModel(config)) {
            List<String> heard = listenTo(window);
            show(window, 2);
            window.byMidi(0x94, 60, 100);
            window.byMidi(0xB4, 64, 127);
            show(window, 3);
            window.byMidi(0x94, 62, 100);
            window.byMidi(0x84, 60, 0);
            assertThat(heard)
                    .containsSubsequence("923c64", "b2407f", "b24000", "933e64")
                    .endsWith("823c00");
        }
    }

    @Test
    void aSecondChannelKeepsTheChannelsUntilAPanic() {
        try (ManualModel window = new ManualModel(config)) {
            List<String> heard = listenTo(window);
            window.byMidi(0x90, 60, 100);
            window.byMidi(0x91, 60, 100);
            show(window, 2);
            window.byMidi(0x90, 62, 100);
            window.model.midiKeyboard().startAgain();
            window.settle();
            window.byMidi(0x95, 64, 100);
            assertThat(heard).startsWith("903c64", "913c64", "903e64").endsWith("924064");
        }
    }

    @Test
    void theWindowPlaysAPartWithNoChannelByItself() {
        try (ManualModel window = new ManualModel(config)) {
            window.play(new Performance(
                    "Silent",
                    List.of(PerformancePart.of(Patch.initial().with(1, Parameter.OUTPUT_LEVEL, 0))),
                    Effects.OFF));
            show(window, 1);
            window.model.keyboard().press(this, 60, 100);
            window.settle();
            assertThat(window.peak()).isGreaterThan(0.01);
            assertThat(window.model.keyboard().whySilent())
                    .hasValueSatisfying(why -> assertThat(why).contains("no MIDI channel"));
        }
    }

    private static void show(ManualModel window, int part) {
        window.editor.showPart(part);
        window.settle();
    }

    private static List<String> listenTo(ManualModel window) {
        List<String> heard = new ArrayList<>();
        window.controls.addListener(new ControlListener() {
            @Override
            public void received(byte[] message) {
                heard.add(HexFormat.of().formatHex(message));
            }
        });
        return heard;
    }
}

package io.sideband.app.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.sideband.app.model.playing.MasterControls;
import io.sideband.control.Master;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MasterControlsTest {
    @Test
    void windowAndInstrumentAgree(@TempDir Path folder) {
        try (ManualModel window = new ManualModel(folder)) {
            MasterControls master = window.model.keyboard().master();
            master.volume().set(-20);
            master.tune().set(-32);
            window.runOneCommand();
            window.runModel();
            assertEquals(-32, master.tune().get());
            window.settle();
            assertEquals(new Master(0.1, -32), window.controls.master());

            window.controls.setMaster(new Master(0, 7));
            window.settle();
            assertEquals("off", master.volume().text());
            assertEquals(7, master.tune().get());
            assertTrue(window.model.keyboard().whySilent().isPresent());
        }
    }

    @Test
    void theyOutlastARestart(@TempDir Path folder) {
        try (ManualModel window = new ManualModel(folder)) {
            window.model.keyboard().master().volume().set(-20);
            window.model.keyboard().master().tune().set(-32);
        }
        try (ManualModel window = new ManualModel(folder)) {
            assertEquals(new Master(0.1, -32), window.controls.master());
        }
    }

    /** General MIDI's, and those of GS and XG after their resets. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "f07f7f04010000f7",
                "f04110421240007f0041f7 f041104212400004003cf7",
                "f043104c00007e00f7 f043104c00000400f7"
            })
    void aVolumeOfZeroByMidiShowsUntilItIsRaisedOrReset(String messages, @TempDir Path folder) {
        try (ManualModel window = new ManualModel(folder)) {
            MasterControls master = window.model.keyboard().master();
            for (Runnable remedy : List.<Runnable>of(
                    () -> master.volume().set(-6), () -> window.controls.send(new byte[] {(byte) 0xFF}))) {
                Stream.of(messages.split(" ", -1)).map(HexFormat.of()::parseHex).forEach(window.controls::send);
                window.settle();
                assertTrue(master.isOff());
                remedy.run();
                window.settle();
                assertEquals("-6", master.volume().text());
            }
        }
    }
}

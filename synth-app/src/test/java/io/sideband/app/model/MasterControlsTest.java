package io.sideband.app.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.sideband.app.model.editing.MasterControls;
import io.sideband.control.Master;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
}

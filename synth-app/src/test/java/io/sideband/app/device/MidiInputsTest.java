package io.sideband.app.device;

import static io.sideband.app.Waiting.await;
import static org.assertj.core.api.Assertions.assertThat;

import io.sideband.app.device.FakeMidiDriver.Hardware;
import io.sideband.app.device.midi.MidiInputs;
import io.sideband.app.device.midi.MidiOutput;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class MidiInputsTest {
    private static final String ALSA = "ALSA (http://www.alsa-project.org)";

    private final List<String> heard = new CopyOnWriteArrayList<>();
    private final List<String> notices = new CopyOnWriteArrayList<>();
    private final MidiInputs inputs =
            new MidiInputs((message, nanos) -> heard.add(HexFormat.of().formatHex(message)), notices::add);

    @AfterEach
    void stop() {
        inputs.close();
        FakeMidiDriver.PLUGGED_IN.clear();
    }

    @Test
    void aCardIsOpenedByItsOwnNameAndNotAsAlsasDefault() throws IOException {
        Hardware twin = FakeMidiDriver.plugIn("Test [default]", ALSA);
        Hardware card = FakeMidiDriver.plugIn("Test [hw:0,0,0]", ALSA);
        assertThat(new MidiOutput("Test [default]").name()).isEqualTo("Test [hw:0,0,0]");
        scan("Test");
        assertThat(twin.isOpen()).isFalse();

        card.play("f04300");
        FakeMidiDriver.PLUGGED_IN.remove(twin);
        scan("Test");
        card.play("f709f7");
        assertThat(heard).containsExactly("f0430009f7");
        assertThat(notices).containsExactly("MIDI input Test [hw:0,0,0]: connected");
    }

    @Test
    void aKeyboardThatTakesAnothersNameIsOpenedInItsPlace() throws IOException {
        Hardware first = FakeMidiDriver.plugIn("Test keys", "Maker");
        scan("Test");
        first.play("903c64");
        Hardware second = FakeMidiDriver.plugIn("Test keys", "Maker");
        FakeMidiDriver.PLUGGED_IN.remove(first);
        scan("Test");
        second.play("904064");
        assertThat(heard).containsExactly("903c64", "803c00", "904064");
        assertThat(first.isOpen()).isFalse();
    }

    @Test
    void aNamedPortThatFailedToOpenIsReallyOpenedOnceItIsFree() throws IOException {
        Hardware keys = FakeMidiDriver.plugIn("Test keys", "Maker");
        keys.isBusy = true;
        for (int i = 0; i < 10; i++) {
            scan("Test");
        }
        assertThat(inputs.isOpen("Test keys")).isFalse();
        keys.isBusy = false;
        scan("Test");
        keys.play("903c64");
        assertThat(heard).containsExactly("903c64");
    }

    @Test
    void aBusyPortIsLeftToItsProgramUntilItIsSwitchedOnOrPluggedInAgain() throws IOException {
        Hardware keys = FakeMidiDriver.plugIn("Test keys", "Maker");
        Hardware pads = FakeMidiDriver.plugIn("Test pads", "Maker");
        keys.isBusy = true;
        pads.isBusy = true;
        for (int i = 0; i < 10; i++) {
            scan(null);
        }
        keys.isBusy = false;
        pads.isBusy = false;
        scan(null);
        assertThat(List.of(keys.isOpen(), pads.isOpen(), inputs.isEnabled("Test keys")))
                .containsOnly(false);
        assertThat(notices)
                .filteredOn(notice -> notice.contains("keys: is busy"))
                .hasSize(1);

        inputs.setEnabled("Test keys", true);
        FakeMidiDriver.PLUGGED_IN.remove(pads);
        scan(null);
        FakeMidiDriver.PLUGGED_IN.add(pads);
        scan(null);
        assertThat(List.of(keys.isOpen(), pads.isOpen())).containsOnly(true);
    }

    @Test
    void besideADawOnlyThePortsThatWereChosenAreTaken() throws Exception {
        Hardware keys = FakeMidiDriver.plugIn("Test keys", ALSA);
        Hardware pads = FakeMidiDriver.plugIn("Test pads", ALSA);
        inputs.setOnlyChosenPorts(true);
        scan(null);
        assertThat(List.of(keys.isOpen(), pads.isOpen())).containsExactly(false, false);
        inputs.setEnabled("Test pads", true);
        await("the port that was switched on", pads::isOpen);
        assertThat(keys.isOpen()).isFalse();
        scan("Test keys");
        assertThat(keys.isOpen()).isTrue();
    }

    private void scan(@Nullable String name) throws IOException {
        assertThat(inputs.listen(name)).isNotDone();
    }
}

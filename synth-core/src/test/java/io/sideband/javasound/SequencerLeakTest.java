package io.sideband.javasound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequencer;
import javax.sound.midi.spi.MidiDeviceProvider;
import org.junit.jupiter.api.Test;

class SequencerLeakTest {
    private static final String DEFAULT_SYNTHESIZER = "javax.sound.midi.Synthesizer";
    private static final List<VirtualInstrument> OPENED = new ArrayList<>();

    /** Offers Sideband with no sound card, while it is named as the default. It is registered as a service. */
    public static final class Provider extends MidiDeviceProvider {
        public Provider() {}

        @Override
        public MidiDevice.Info[] getDeviceInfo() {
            return Provider.class.getName().equals(System.getProperty(DEFAULT_SYNTHESIZER))
                    ? new MidiDevice.Info[] {SidebandSynthesizer.INFO}
                    : new MidiDevice.Info[0];
        }

        @Override
        public MidiDevice getDevice(MidiDevice.Info info) {
            return new SidebandSynthesizer(() -> {
                OPENED.add(new VirtualInstrument());
                return OPENED.get(OPENED.size() - 1);
            });
        }
    }

    @Test
    void aSequencerClosesTheSynthesizerThatWasOpenedForItEachTime() throws Exception {
        System.setProperty(DEFAULT_SYNTHESIZER, Provider.class.getName());
        try {
            for (int i = 0; i < 3; i++) {
                Sequencer sequencer = MidiSystem.getSequencer();
                for (int spell = 0; spell < 2; spell++) {
                    sequencer.open();
                    assertThat(OPENED).filteredOn(each -> each.isOpen).hasSize(1);
                    sequencer.close();
                }
            }
            assertThat(OPENED).hasSize(6).noneMatch(each -> each.isOpen);
        } finally {
            System.clearProperty(DEFAULT_SYNTHESIZER);
        }
    }
}

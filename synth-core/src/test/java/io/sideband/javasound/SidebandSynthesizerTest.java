package io.sideband.javasound;

import static io.sideband.Player.PAD;
import static io.sideband.Player.SINE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import io.sideband.Player;
import io.sideband.control.Controls;
import io.sideband.control.SynthOptions;
import io.sideband.format.BuiltInBank;
import io.sideband.format.Dx7Dump;
import io.sideband.live.LiveInstrument;
import io.sideband.live.LiveStatus;
import io.sideband.midi.GeneralMidi;
import io.sideband.patch.Bank;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.sound.midi.Instrument;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiChannel;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Soundbank;
import javax.sound.midi.SysexMessage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SidebandSynthesizerTest {
    private static final Bank BANK = new Bank(List.of(SINE, PAD));

    private final Player player = new Player(SINE);
    private final SidebandSynthesizer synthesizer = new SidebandSynthesizer(OnVirtualClock::new);
    private final MidiChannel[] channels = synthesizer.getChannels();

    private final class OnVirtualClock implements LiveInstrument {
        @Override
        public void send(byte[] message) {
            player.controls.send(message);
        }

        @Override
        public void control(Consumer<Controls> action) {
            action.accept(player.controls);
        }

        @Override
        public SynthOptions options() {
            return Player.NATIVE;
        }

        @Override
        public void setOptions(SynthOptions options) {
            throw new UnsupportedOperationException();
        }

        @Override
        public LiveStatus status() {
            return new LiveStatus(player.voices(), 0, 0.02, 0, "virtual", null);
        }

        @Override
        public void close() {
            player.controls.panic();
        }
    }

    @Test
    void channelsPlayAndRemember() throws MidiUnavailableException {
        synthesizer.loadAllInstruments(SidebandSoundbank.of("test", BANK));
        synthesizer.open();
        channels[0].setPitchBend(0);
        channels[0].controlChange(11, 90);
        channels[0].noteOn(69, 600);
        assertThat(player.after(0.01).pitch()).isCloseTo(67, within(0.02));
        assertThat(List.of(channels[0].getPitchBend(), channels[0].getController(11)))
                .containsExactly(0, 90);
        channels[0].resetAllControllers();
        assertThat(List.of(channels[0].getPitchBend(), channels[0].getController(11)))
                .containsExactly(8192, 127);
        assertThat(synthesizer.getLatency()).isEqualTo(20_000);
        channels[0].noteOff(69);
        assertThat(player.after(0.05).voices()).isZero();
    }

    @Test
    void programsFindTheLoadedInstrumentsAndElseGeneralMidis() throws MidiUnavailableException {
        synthesizer.open();
        channels[2].programChange(1, 4);
        assertThat(player.controls.patch(2)).isEqualTo(BuiltInBank.get().program(4));
        channels[2].programChange(77, 1);
        assertThat(player.controls.patch(2)).isEqualTo(GeneralMidi.patch(1));

        Soundbank soundbank = SidebandSoundbank.of("test", BANK);
        Instrument[] ours = soundbank.getInstruments();
        synthesizer.loadAllInstruments(soundbank);
        assertThat(synthesizer.getLoadedInstruments()).startsWith(ours);
        assertThat(player.controls.patch(2)).isEqualTo(PAD);
        synthesizer.unloadInstrument(ours[1]);
        assertThat(player.controls.patch(2)).isEqualTo(GeneralMidi.patch(1));
        synthesizer.remapInstrument(ours[1], ours[0]);
        assertThat(player.controls.patch(2)).isEqualTo(SINE);
    }

    @Test
    void mutedChannelsAndThoseBesideASoloAreSilent() throws MidiUnavailableException {
        synthesizer.open();
        channels[9].noteOn(60, 100);
        channels[0].noteOn(60, 100);
        assertThat(player.voices()).isOne();
        channels[9].setMute(false);
        channels[9].setSolo(true);
        channels[9].noteOn(60, 100);
        channels[1].noteOn(60, 100);
        assertThat(player.voices()).isOne();
        assertThat(player.note(9).isSounding()).isTrue();
    }

    @Test
    void aReceiverOpensItTakesDumpsAndClosesItAgain() throws MidiUnavailableException, InvalidMidiDataException {
        Receiver receiver = synthesizer.getReceiver();
        byte[] dump = Dx7Dump.ofBank(BANK, 0);
        receiver.send(new SysexMessage(dump, dump.length), -1);
        receiver.send(new ShortMessage(0xC3, 1, 0), -1);
        receiver.send(new ShortMessage(0x93, 60, 100), -1);
        receiver.send(new MetaMessage(1, new byte[] {'a'}, 1), -1);
        assertThat(player.controls.patch(3)).isEqualTo(PAD);
        assertThat(player.voices()).isOne();
        receiver.close();
        assertThat(synthesizer.isOpen()).isFalse();
        assertThatIllegalStateException().isThrownBy(() -> receiver.send(new ShortMessage(), -1));
    }

    @Test
    void withNoSoundDeviceItIsUnavailable() {
        SidebandSynthesizer mute = new SidebandSynthesizer(() -> {
            throw new IOException("no sound device");
        });
        assertThatExceptionOfType(MidiUnavailableException.class)
                .isThrownBy(mute::open)
                .withMessage("no sound device");
    }

    @Test
    void midiSystemHandsItOutOnlyOnRequest(@TempDir Path folder) throws Exception {
        Path file = Files.write(folder.resolve("bank.syx"), Dx7Dump.ofBank(BANK, 0));
        assertThat(MidiSystem.getSynthesizer()).isNotInstanceOf(SidebandSynthesizer.class);
        assertThatExceptionOfType(InvalidMidiDataException.class)
                .isThrownBy(() -> MidiSystem.getSoundbank(file.toFile()));
        System.setProperty("javax.sound.midi.Synthesizer", "#Sideband");
        try {
            assertThat(MidiSystem.getSynthesizer()).isInstanceOf(SidebandSynthesizer.class);
            assertThat(MidiSystem.getSoundbank(file.toFile())
                            .getInstruments()[1]
                            .getData())
                    .isEqualTo(PAD);
        } finally {
            System.clearProperty("javax.sound.midi.Synthesizer");
        }
    }
}

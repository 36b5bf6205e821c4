package examples;

import io.sideband.javasound.SidebandSoundbank;
import io.sideband.javasound.SidebandSynthesizer;
import java.io.File;
import java.nio.file.Path;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequencer;
import javax.sound.midi.Synthesizer;

/** Plays a song through the JDK's sequencer. The arguments are a MIDI file and, if you like, a patch file. */
public final class PlaySong {
    private PlaySong() {}

    public static void main(String[] arguments) throws Exception {
        try (Synthesizer synthesizer = new SidebandSynthesizer();
                Sequencer sequencer = MidiSystem.getSequencer(false)) {
            synthesizer.open();
            if (arguments.length > 1) {
                synthesizer.loadAllInstruments(SidebandSoundbank.read(Path.of(arguments[1])));
            }
            sequencer.open();
            sequencer.getTransmitter().setReceiver(synthesizer.getReceiver());
            sequencer.setSequence(MidiSystem.getSequence(new File(arguments[0])));
            sequencer.start();
            while (sequencer.isRunning()) {
                Thread.sleep(100);
            }
            // The last notes ring on.
            Thread.sleep(2000);
        }
    }
}

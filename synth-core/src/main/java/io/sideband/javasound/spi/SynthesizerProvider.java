package io.sideband.javasound.spi;

import io.sideband.javasound.SidebandSynthesizer;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.spi.MidiDeviceProvider;

/** Offers Sideband to {@code MidiSystem}, but only on request: any synthesizer on offer becomes the JVM's default. */
public final class SynthesizerProvider extends MidiDeviceProvider {
    static boolean isWanted() {
        return System.getProperty("javax.sound.midi.Synthesizer", "")
                .endsWith("#" + SidebandSynthesizer.INFO.getName());
    }

    @Override
    public MidiDevice.Info[] getDeviceInfo() {
        return isWanted() ? new MidiDevice.Info[] {SidebandSynthesizer.INFO} : new MidiDevice.Info[0];
    }

    @Override
    public MidiDevice getDevice(MidiDevice.Info info) {
        if (!isDeviceSupported(info)) {
            throw new IllegalArgumentException("not a device of Sideband's: " + info);
        }
        return new SidebandSynthesizer();
    }
}

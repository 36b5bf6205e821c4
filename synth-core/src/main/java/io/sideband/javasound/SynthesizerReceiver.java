package io.sideband.javasound;

import io.sideband.midi.MidiStreamParser;
import java.util.Arrays;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiDeviceReceiver;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.SysexMessage;

/** Turns messages of any class into whole MIDI messages for a {@link SidebandSynthesizer}, whose lock it shares. */
final class SynthesizerReceiver implements MidiDeviceReceiver {
    private final SidebandSynthesizer synthesizer;
    private final MidiStreamParser sysex = new MidiStreamParser(this::schedule);
    private long micros;

    SynthesizerReceiver(SidebandSynthesizer synthesizer) {
        this.synthesizer = synthesizer;
    }

    @Override
    public void send(MidiMessage message, long timeStamp) {
        byte[] bytes = message.getMessage();
        synchronized (synthesizer) {
            if (!synthesizer.hasReceiver(this)) {
                throw new IllegalStateException("the receiver is closed");
            }
            micros = timeStamp;
            int status = bytes == null || bytes.length == 0 ? 0 : bytes[0] & 0xFF;
            if (status == SysexMessage.SYSTEM_EXCLUSIVE || status == SysexMessage.SPECIAL_SYSTEM_EXCLUSIVE) {
                // Each later piece of long SysEx has an F7 put before it. Only a lone F7 is the real end.
                boolean continues = status == SysexMessage.SPECIAL_SYSTEM_EXCLUSIVE && bytes.length > 1;
                sysex.feed(bytes, continues ? 1 : 0, bytes.length);
            } else if (status >= ShortMessage.NOTE_OFF && status < SysexMessage.SYSTEM_EXCLUSIVE) {
                schedule(Arrays.copyOf(bytes, 3));
            } else if (status == ShortMessage.SYSTEM_RESET && bytes.length == 1) {
                // A longer one is a meta event.
                schedule(bytes);
            }
        }
    }

    @Override
    public void close() {
        synthesizer.remove(this);
    }

    @Override
    public MidiDevice getMidiDevice() {
        return synthesizer;
    }

    private void schedule(byte[] message) {
        synthesizer.schedule(message, micros);
    }
}

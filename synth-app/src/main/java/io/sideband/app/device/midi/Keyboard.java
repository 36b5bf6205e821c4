package io.sideband.app.device.midi;

import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import org.jspecify.annotations.Nullable;

/** An open input of {@code javax.sound.midi}. It turns Java's messages back into the bytes that were on the cable. */
final class Keyboard implements Receiver {
    final MidiDevice device;
    final MidiSource source;
    private final boolean mendsBend;

    /** Opens the device. */
    Keyboard(MidiDevice device, MidiSource source, boolean mayMendBend) throws MidiUnavailableException {
        this.device = device;
        this.source = source;
        // The JDK's ALSA inputs deliver pitch bend with its top bit flipped (JDK-8338481).
        mendsBend = mayMendBend && MidiPorts.isAlsa(device);
        try {
            device.open();
            device.getTransmitter().setReceiver(this);
        } catch (MidiUnavailableException | RuntimeException refused) {
            // CoreMIDI4J counts as open even after a failure, and would pass over the next try.
            device.close();
            throw refused;
        }
    }

    /** Returns whether this is still the open device behind a port, which another may have replaced under its name. */
    boolean isAt(@Nullable MidiDevice port) {
        return port != null && port.getDeviceInfo().equals(device.getDeviceInfo()) && device.isOpen();
    }

    /** Each platform stamps messages by another clock, so they are stamped again here. */
    @Override
    public void send(MidiMessage message, long timeStamp) {
        long nanos = System.nanoTime();
        byte[] bytes = message.getMessage();
        if (bytes == null || bytes.length == 0) {
            return;
        }
        if (mendsBend && bytes.length == 3 && (bytes[0] & 0xF0) == 0xE0) {
            bytes[2] ^= 0x40;
        }
        // Each later piece of long SysEx has an F7 put before it. Only a lone F7 is the real end.
        boolean continues = bytes[0] == (byte) 0xF7 && bytes.length > 1;
        source.feed(bytes, continues ? 1 : 0, bytes.length, nanos);
    }

    /** Releases the keyboard's notes. The device is closed by {@link MidiInputs}. */
    @Override
    public void close() {
        source.close();
    }
}

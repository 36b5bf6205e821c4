package io.sideband.app.device.midi;

import io.sideband.live.threads.Threads;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.SysexMessage;
import org.jspecify.annotations.Nullable;

/**
 * Where SysEx for hardware goes: a MIDI port, or a path that takes raw bytes. A port is open only while it sends, so it
 * may be unplugged in between. A device is numbered from 0, and is the hardware's MIDI channel.
 */
public final class MidiOutput implements Closeable {
    private static final String KIND = "MIDI output";

    /** Ten bits at 31,250 baud. */
    private static final long BYTE_NANOS = TimeUnit.MICROSECONDS.toNanos(320);

    private static final int PATCH_FORMAT = 0;
    private static final int BANK_FORMAT = 9;

    private final String name;
    private final boolean isPath;

    /** Kept open, since closing a pipe would end its reader. */
    private @Nullable OutputStream stream;

    /** Finds the port whose name contains this one, or takes it for a path. */
    public MidiOutput(String wanted) throws IOException {
        Map<String, MidiDevice> ports = MidiPorts.outputs();
        isPath = DeviceNames.isPath(wanted, ports.keySet());
        name = isPath ? wanted : DeviceNames.only(KIND, wanted, ports.keySet());
        if (isPath && Files.isDirectory(Path.of(name))) {
            throw new IOException(name + ": is a folder; name a MIDI port, a pipe or a file");
        }
    }

    /** Returns the message that asks a device for the patch that it is playing, or for its bank. */
    public static byte[] request(boolean wholeBank, int device) {
        byte format = (byte) (wholeBank ? BANK_FORMAT : PATCH_FORMAT);
        return new byte[] {(byte) 0xF0, 0x43, (byte) (0x20 | Objects.checkIndex(device, 16)), format, (byte) 0xF7};
    }

    public String name() {
        return name;
    }

    /** Sends one SysEx message, and waits for the time that it takes on a cable: 1.3 s for a bank. */
    public synchronized void send(byte[] message) throws IOException {
        if (isPath) {
            write(message);
            return;
        }
        MidiDevice port = MidiPorts.outputs().get(name);
        if (port == null) {
            throw new IOException(KIND + " " + name + ": is gone; plug it in again");
        }
        try (port) {
            port.open();
            long sent = System.nanoTime() + message.length * BYTE_NANOS;
            port.getReceiver().send(new SysexMessage(message, message.length), -1);
            // Closing may discard what the driver still holds.
            Threads.sleepUntil(sent);
        } catch (MidiUnavailableException | InvalidMidiDataException | IllegalStateException busy) {
            throw new IOException(KIND + " " + name + ": is busy; close the program that uses it", busy);
        }
    }

    /** Closes a path that has been written to. */
    @Override
    public synchronized void close() throws IOException {
        if (stream != null && !name.equals("-")) {
            stream.close();
        }
        stream = null;
    }

    private void write(byte[] message) throws IOException {
        if (stream == null) {
            stream = name.equals("-")
                    ? System.out
                    : Files.newOutputStream(Path.of(name), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        }
        try {
            stream.write(message);
            stream.flush();
        } catch (IOException broken) {
            close();
            throw new IOException(name + ": " + broken.getMessage() + "; check the connection", broken);
        }
    }
}

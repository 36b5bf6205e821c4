package io.sideband.app.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Transmitter;
import javax.sound.midi.spi.MidiDeviceProvider;

/** A MIDI driver, registered as a service, into which tests plug their hardware. */
public final class FakeMidiDriver extends MidiDeviceProvider {
    static final List<Hardware> PLUGGED_IN = new CopyOnWriteArrayList<>();

    public FakeMidiDriver() {}

    static Hardware plugIn(String name, String vendor) {
        Hardware hardware = new Hardware(name, vendor);
        PLUGGED_IN.add(hardware);
        return hardware;
    }

    @Override
    public MidiDevice.Info[] getDeviceInfo() {
        return PLUGGED_IN.stream().map(Hardware::getDeviceInfo).toArray(MidiDevice.Info[]::new);
    }

    @Override
    public MidiDevice getDevice(MidiDevice.Info info) {
        return PLUGGED_IN.stream()
                .filter(hardware -> hardware.getDeviceInfo().equals(info))
                .findFirst()
                .orElseThrow(IllegalArgumentException::new);
    }

    /** A keyboard with an input and an output. */
    static final class Hardware implements MidiDevice {
        final List<byte[]> heard = new CopyOnWriteArrayList<>();
        private final Info info;
        private volatile Receiver receiver;
        private volatile boolean isOpen;
        private volatile boolean isConnected;
        volatile boolean isBusy;

        private Hardware(String name, String vendor) {
            info = new Info(name, vendor, "for tests", "1") {};
        }

        /** Delivers each group of hexadecimal digits as one of Java's messages. */
        void play(String messages) {
            assertThat(isConnected).as("the port is open").isTrue();
            for (String hex : messages.split(" ", -1)) {
                receiver.send(new Raw(HexFormat.of().parseHex(hex)), -1);
            }
        }

        @Override
        public Info getDeviceInfo() {
            return info;
        }

        @Override
        public void open() throws MidiUnavailableException {
            // Like CoreMIDI4J's, it counts as open from the start of the try.
            if (!isOpen) {
                isOpen = true;
                if (isBusy) {
                    throw new MidiUnavailableException("busy");
                }
                isConnected = true;
            }
        }

        @Override
        public void close() {
            isOpen = false;
            isConnected = false;
        }

        @Override
        public boolean isOpen() {
            return isOpen;
        }

        @Override
        public long getMicrosecondPosition() {
            return -1;
        }

        @Override
        public int getMaxReceivers() {
            return -1;
        }

        @Override
        public int getMaxTransmitters() {
            return -1;
        }

        @Override
        public Receiver getReceiver() {
            return new Receiver() {
                @Override
                public void send(MidiMessage message, long timeStamp) {
                    heard.add(message.getMessage());
                }

                @Override
                public void close() {}
            };
        }

        @Override
        public List<Receiver> getReceivers() {
            return List.of();
        }

        @Override
        public Transmitter getTransmitter() {
            return new Transmitter() {
                @Override
                public void setReceiver(Receiver listener) {
                    receiver = listener;
                }

                @Override
                public Receiver getReceiver() {
                    return receiver;
                }

                @Override
                public void close() {}
            };
        }

        @Override
        public List<Transmitter> getTransmitters() {
            return List.of();
        }
    }

    private static final class Raw extends MidiMessage {
        Raw(byte[] bytes) {
            super(bytes);
        }

        @Override
        public Object clone() {
            return new Raw(getMessage());
        }
    }
}

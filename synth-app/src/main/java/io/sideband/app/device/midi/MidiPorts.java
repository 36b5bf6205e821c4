package io.sideband.app.device.midi;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Sequencer;
import javax.sound.midi.Synthesizer;
import uk.co.xfactorylibrarians.coremidi4j.CoreMidiDeviceProvider;

/** The MIDI ports that are plugged in now, by name. Any thread may call. */
public final class MidiPorts {
    /** Java builds a sequencer or a synthesizer each time that one is looked at, so each is looked at once. */
    private static final List<MidiDevice.Info> SOFTWARE = new ArrayList<>();

    /** How the JDK ends the name of ALSA's default port. */
    static final String DEFAULT_SUFFIX = " [default]";

    private static final JdkPortCache JDK_CACHE = new JdkPortCache(new File("/dev/snd"));

    private MidiPorts() {}

    public static Map<String, MidiDevice> inputs() {
        return ports(device -> device.getMaxTransmitters() != 0);
    }

    public static Map<String, MidiDevice> outputs() {
        return ports(device -> device.getMaxReceivers() != 0);
    }

    static boolean isAlsa(MidiDevice port) {
        return String.valueOf(port.getDeviceInfo().getVendor()).startsWith("ALSA");
    }

    private static synchronized Map<String, MidiDevice> ports(Predicate<MidiDevice> wanted) {
        List<MidiDevice> devices = new ArrayList<>();
        JDK_CACHE.expire();
        // On macOS this hides the JDK's own ports, which break SysEx and miss new devices. Elsewhere it is Java's list.
        for (MidiDevice.Info info : CoreMidiDeviceProvider.getMidiDeviceInfo()) {
            if (SOFTWARE.contains(info)) {
                continue;
            }
            try {
                MidiDevice device = MidiSystem.getMidiDevice(info);
                if (device instanceof Sequencer || device instanceof Synthesizer) {
                    SOFTWARE.add(info);
                } else if (wanted.test(device)) {
                    devices.add(device);
                }
            } catch (MidiUnavailableException | IllegalArgumentException justUnplugged) {
                // It is no longer one of the ports.
            }
        }
        Map<String, MidiDevice> ports =
                DeviceNames.byName(devices, port -> port.getDeviceInfo().getName());
        // The default is a second name for one of the others, and is listed only while nobody has that one open.
        if (ports.values().stream().anyMatch(port -> isAlsa(port) && !isAlsaDefault(port))) {
            ports.values().removeIf(MidiPorts::isAlsaDefault);
        }
        return ports;
    }

    private static boolean isAlsaDefault(MidiDevice port) {
        return isAlsa(port) && port.getDeviceInfo().getName().endsWith(DEFAULT_SUFFIX);
    }
}

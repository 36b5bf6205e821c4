package io.sideband.app.device.midi;

import java.io.File;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Finds a device by a part of its name, since whole names are long and hold port numbers. */
public final class DeviceNames {
    private DeviceNames() {}

    /** Returns the name that equals the wanted one, or else all that contain it, in any case. */
    public static List<String> matching(String wanted, Collection<String> names) {
        // A setting or a script may name a card by ALSA's default port, which is not listed.
        String part = wanted.replace(MidiPorts.DEFAULT_SUFFIX, " [").toLowerCase(Locale.ROOT);
        return names.contains(wanted)
                ? List.of(wanted)
                : names.stream()
                        .filter(name -> name.toLowerCase(Locale.ROOT).contains(part))
                        .toList();
    }

    /** Returns the one match. The kind, such as "MIDI output", is for the error. */
    public static String only(String kind, String wanted, Collection<String> names) throws IOException {
        List<String> matches = matching(wanted, names);
        if (matches.size() > 1) {
            throw new IOException(wanted + ": fits more than one " + kind + "; choose from " + matches);
        }
        if (matches.isEmpty()) {
            throw missing(kind, wanted);
        }
        return matches.get(0);
    }

    /** Returns devices by the names that people know them by. Twins are told apart by "#2" and so on. */
    public static <T> Map<String, T> byName(List<T> devices, Function<T, String> names) {
        Map<String, T> named = new LinkedHashMap<>();
        for (T device : devices) {
            String plain = names.apply(device);
            String name = plain;
            for (int twin = 2; named.containsKey(name); twin++) {
                name = plain + " #" + twin;
            }
            named.put(name, device);
        }
        return named;
    }

    static IOException missing(String kind, String wanted) {
        return new IOException(wanted + ": there is no such " + kind + "; 'sideband devices' lists them");
    }

    /** Returns whether the user has given a path, and not the name of a port. */
    static boolean isPath(String wanted, Collection<String> names) {
        return wanted.equals("-")
                || (!names.contains(wanted) && new File(wanted).exists())
                || (matching(wanted, names).isEmpty() && wanted.matches(".*[/\\\\].*"));
    }
}

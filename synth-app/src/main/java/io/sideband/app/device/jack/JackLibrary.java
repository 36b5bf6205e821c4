package io.sideband.app.device.jack;

import io.sideband.app.device.natives.NativeFunction;
import io.sideband.app.device.natives.NativeLibrary;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;
import org.lwjgl.system.Pointer;

/** JACK's C library. Pointers are longs. */
final class JackLibrary {
    private final NativeLibrary library = new NativeLibrary(fileNames());

    /** Throws a LinkageError if JACK is not installed. */
    JackLibrary() {
        // JACK prints five lines on each try to reach a server. It gets a harmless C function to print with, since a
        // Java one would attach all its threads to the JVM.
        long ignore = library.address("jack_client_name_size");
        call("jack_set_error_function", ignore);
        call("jack_set_info_function", ignore);
    }

    /** Prepares a function for one audio thread. */
    NativeFunction function(String name, int arity) {
        return new NativeFunction(library.address(name), arity);
    }

    /** As {@link NativeLibrary#call}. */
    long call(String function, Object... arguments) {
        return library.call(function, arguments);
    }

    /** Calls a function that returns a list of ports' names. */
    List<String> names(String function, Object... arguments) {
        List<String> names = new ArrayList<>();
        long list = call(function, arguments);
        if (list != MemoryUtil.NULL) {
            for (long at = list; MemoryUtil.memGetAddress(at) != MemoryUtil.NULL; at += Pointer.POINTER_SIZE) {
                names.add(MemoryUtil.memUTF8(MemoryUtil.memGetAddress(at)));
            }
            call("jack_free", list);
        }
        return names;
    }

    /** Returns a port's whole name, with the client's name as the server gave it. */
    String portName(long port) {
        return port == MemoryUtil.NULL ? "" : MemoryUtil.memUTF8(call("jack_port_name", port));
    }

    private static List<String> fileNames() {
        return switch (Platform.get()) {
            case WINDOWS -> List.of("libjack64.dll", "libjack.dll");
            case MACOSX -> List.of("/usr/local/lib/libjack.0.dylib", "/opt/homebrew/lib/libjack.0.dylib");
            default -> List.of("libjack.so.0");
        };
    }
}

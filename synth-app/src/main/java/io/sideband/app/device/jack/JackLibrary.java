package io.sideband.app.device.jack;

import io.sideband.app.device.natives.NativeFunction;
import io.sideband.app.device.natives.NativeLibrary;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;
import org.lwjgl.system.Pointer;

/** JACK's C library. Pointers are longs. */
final class JackLibrary {
    private static final String LINUX_NAME = "libjack.so.0";

    private final NativeLibrary library;

    private JackLibrary(String file) {
        library = new NativeLibrary(file);
        // JACK prints five lines on each try to reach a server. It gets a harmless C function to print with, since a
        // Java one would attach all its threads to the JVM.
        long ignore = library.address("jack_client_name_size");
        call("jack_set_error_function", ignore);
        call("jack_set_info_function", ignore);
    }

    /** Loads the libraries that are installed. Each reaches only its own kind of server: jackd, or PipeWire. */
    static List<JackLibrary> installed() {
        List<JackLibrary> libraries = new ArrayList<>();
        for (String file : fileNames()) {
            try {
                libraries.add(new JackLibrary(file));
            } catch (LinkageError notInstalled) {
                // Another may be.
            }
        }
        return libraries;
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
            default -> Stream.concat(Stream.of(LINUX_NAME), pipeWires()).toList();
        };
    }

    /** Unless PipeWire's has been made the system's, it lies aside: in a folder for the processor on Debian. */
    private static Stream<String> pipeWires() {
        File[] folders = Objects.requireNonNullElse(new File("/usr/lib").listFiles(), new File[0]);
        return Stream.concat(Stream.of(new File("/usr/lib64"), new File("/usr/lib")), Stream.of(folders))
                .map(folder -> new File(folder, "pipewire-0.3/jack/" + LINUX_NAME))
                .filter(File::exists)
                .map(File::getPath);
    }
}

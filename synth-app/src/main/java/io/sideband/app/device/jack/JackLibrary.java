package io.sideband.app.device.jack;

import static org.lwjgl.system.libffi.LibFFI.FFI_DEFAULT_ABI;
import static org.lwjgl.system.libffi.LibFFI.ffi_call;
import static org.lwjgl.system.libffi.LibFFI.ffi_prep_cif;
import static org.lwjgl.system.libffi.LibFFI.ffi_type_pointer;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;
import org.lwjgl.system.Pointer;
import org.lwjgl.system.SharedLibrary;
import org.lwjgl.system.libffi.FFICIF;

/** JACK's C library. Pointers are longs, so that the calls of the audio thread allocate nothing. */
final class JackLibrary {
    private final SharedLibrary library = load();
    private final long portBuffer = address("jack_port_get_buffer");
    private final long eventCount = address("jack_midi_get_event_count");
    private final long eventGet = address("jack_midi_event_get");

    /** Throws a LinkageError if JACK is not installed. */
    JackLibrary() {
        // JACK prints five lines on each try to reach a server. It gets a harmless C function to print with, since a
        // Java one would attach all its threads to the JVM.
        long ignore = address("jack_client_name_size");
        call("jack_set_error_function", ignore);
        call("jack_set_info_function", ignore);
    }

    long portBuffer(long port, int frames) {
        return JNI.invokePP(port, frames, portBuffer);
    }

    int eventCount(long buffer) {
        return JNI.invokePI(buffer, eventCount);
    }

    /** Fills a {@code jack_midi_event_t}, and returns whether that worked. */
    boolean getEvent(long event, long buffer, int index) {
        return JNI.invokePPI(event, buffer, index, eventGet) == 0;
    }

    /**
     * Calls a function whose arguments are strings, pointers and integers. A result that is an int has to be cast to
     * one. Not for the audio thread.
     */
    long call(String function, Object... arguments) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer types = stack.mallocPointer(arguments.length);
            PointerBuffer places = stack.mallocPointer(arguments.length);
            for (int i = 0; i < arguments.length; i++) {
                long word = arguments[i] instanceof String text
                        ? MemoryUtil.memAddress(stack.UTF8(text))
                        : ((Number) arguments[i]).longValue();
                types.put(i, ffi_type_pointer.address());
                places.put(i, stack.pointers(word).address());
            }
            FFICIF signature = FFICIF.malloc(stack);
            ffi_prep_cif(signature, FFI_DEFAULT_ABI, ffi_type_pointer, types);
            ByteBuffer result = stack.calloc(Long.BYTES, Long.BYTES);
            ffi_call(signature, address(function), result, places);
            return MemoryUtil.memGetAddress(MemoryUtil.memAddress(result));
        }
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

    private long address(String function) {
        long address = library.getFunctionAddress(function);
        if (address == MemoryUtil.NULL) {
            throw new UnsatisfiedLinkError(function);
        }
        return address;
    }

    private static SharedLibrary load() {
        List<String> names =
                switch (Platform.get()) {
                    case WINDOWS -> List.of("libjack64.dll", "libjack.dll");
                    case MACOSX -> List.of("/usr/local/lib/libjack.0.dylib", "/opt/homebrew/lib/libjack.0.dylib");
                    default -> List.of("libjack.so.0");
                };
        UnsatisfiedLinkError missing = new UnsatisfiedLinkError("none of " + names);
        for (String name : names) {
            try {
                return APIUtil.apiCreateLibrary(name);
            } catch (UnsatisfiedLinkError notThisOne) {
                missing.addSuppressed(notThisOne);
            }
        }
        throw missing;
    }
}

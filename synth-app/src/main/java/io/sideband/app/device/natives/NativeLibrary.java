package io.sideband.app.device.natives;

import static org.lwjgl.system.libffi.LibFFI.FFI_DEFAULT_ABI;
import static org.lwjgl.system.libffi.LibFFI.ffi_call;
import static org.lwjgl.system.libffi.LibFFI.ffi_prep_cif;
import static org.lwjgl.system.libffi.LibFFI.ffi_type_pointer;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.SharedLibrary;
import org.lwjgl.system.libffi.FFICIF;

/** A C library of the system. Pointers are longs. What is missing throws a LinkageError. */
public final class NativeLibrary {
    private final SharedLibrary library;

    /** Loads the first of these that is there. */
    public NativeLibrary(List<String> names) {
        configureLwjgl();
        library = load(names);
    }

    /** Must precede any use of LWJGL. */
    public static void configureLwjgl() {
        // We report a library that does not load ourselves, in one line.
        Configuration.DEBUG_STREAM.set(new PrintStream(OutputStream.nullOutputStream()));
        Configuration.MEMORY_ALLOCATOR.set("system");
    }

    public long address(String function) {
        long address = library.getFunctionAddress(function);
        if (address == MemoryUtil.NULL) {
            throw new UnsatisfiedLinkError(function);
        }
        return address;
    }

    /**
     * Calls a function whose arguments are strings, pointers and integers. A result that is an int has to be cast to
     * one. Not for the audio thread.
     */
    public long call(String function, Object... arguments) {
        return callAt(address(function), arguments);
    }

    /** The same for a function that is known by its address. */
    public static long callAt(long function, Object... arguments) {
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
            ffi_call(signature, function, result, places);
            return MemoryUtil.memGetAddress(MemoryUtil.memAddress(result));
        }
    }

    private static SharedLibrary load(List<String> names) {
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

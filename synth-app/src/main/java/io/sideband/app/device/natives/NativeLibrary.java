package io.sideband.app.device.natives;

import java.io.OutputStream;
import java.io.PrintStream;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.SharedLibrary;

/** A C library of the system. Pointers are longs. What is missing throws a LinkageError. */
public final class NativeLibrary {
    private final SharedLibrary library;

    public NativeLibrary(String file) {
        configureLwjgl();
        library = APIUtil.apiCreateLibrary(file);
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

    /** As {@link NativeFunction#callOnce}, for a function that is known by its name. */
    public long call(String function, Object... arguments) {
        return NativeFunction.callOnce(address(function), arguments);
    }
}

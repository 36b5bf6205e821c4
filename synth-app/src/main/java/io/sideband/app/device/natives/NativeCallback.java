package io.sideband.app.device.natives;

import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.system.libffi.LibFFI.ffi_type_pointer;
import static org.lwjgl.system.libffi.LibFFI.ffi_type_sint32;

import java.lang.invoke.MethodHandles;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.Callback;
import org.lwjgl.system.CallbackI;

/**
 * What a C library calls. One shape serves for all: it reads at most six integers or pointers and returns 0, and C lets a
 * caller pass more or fewer arguments, and ignore the result.
 */
@FunctionalInterface
public interface NativeCallback extends CallbackI {
    Callback.Descriptor DESCRIPTOR = new Callback.Descriptor(
            NativeCallback.class,
            MethodHandles.lookup(),
            APIUtil.apiCreateCIF(
                    ffi_type_sint32,
                    ffi_type_pointer,
                    ffi_type_pointer,
                    ffi_type_pointer,
                    ffi_type_pointer,
                    ffi_type_pointer,
                    ffi_type_pointer));

    /** The arguments are for {@link #pointer} and {@link #integer}. One that is not passed is arbitrary. */
    void invoke(long arguments);

    static long pointer(long arguments, int index) {
        return memGetAddress(memGetAddress(arguments + (long) index * POINTER_SIZE));
    }

    static int integer(long arguments, int index) {
        return (int) pointer(arguments, index);
    }

    @Override
    default Callback.Descriptor getDescriptor() {
        return DESCRIPTOR;
    }

    @Override
    default void callback(long result, long arguments) {
        invoke(arguments);
        APIUtil.apiClosureRet(result, 0);
    }
}

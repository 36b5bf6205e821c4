package io.sideband.app.device.jack;

import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.libffi.LibFFI.ffi_type_sint32;

import java.lang.invoke.MethodHandles;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.Callback;
import org.lwjgl.system.CallbackI;

/**
 * What JACK calls. One shape serves for all: we read at most three leading integers, and C lets a caller pass more or
 * fewer arguments, and ignore the result.
 */
@FunctionalInterface
interface JackCallback extends CallbackI {
    Callback.Descriptor DESCRIPTOR = new Callback.Descriptor(
            JackCallback.class,
            MethodHandles.lookup(),
            APIUtil.apiCreateCIF(ffi_type_sint32, ffi_type_sint32, ffi_type_sint32, ffi_type_sint32));

    /** Returns 0, for success. An argument that JACK does not pass is arbitrary. */
    int invoke(int first, int second, int third);

    @Override
    default Callback.Descriptor getDescriptor() {
        return DESCRIPTOR;
    }

    @Override
    default void callback(long result, long arguments) {
        APIUtil.apiClosureRet(
                result,
                invoke(
                        memGetInt(memGetAddress(arguments)),
                        memGetInt(memGetAddress(arguments + POINTER_SIZE)),
                        memGetInt(memGetAddress(arguments + 2L * POINTER_SIZE))));
    }
}

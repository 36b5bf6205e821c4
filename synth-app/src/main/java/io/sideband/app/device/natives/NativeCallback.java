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

    /** What takes up to three leading integers. */
    @FunctionalInterface
    interface OfIntegers {
        void invoke(int first, int second, int third);
    }

    /** An argument that is not passed is arbitrary. From Java 25 on, LWJGL calls this directly, so it must match the descriptor. */
    int invoke(long first, long second, long third, long fourth, long fifth, long sixth);

    static NativeCallback of(OfIntegers action) {
        return (first, second, third, fourth, fifth, sixth) -> {
            action.invoke((int) first, (int) second, (int) third);
            return 0;
        };
    }

    @Override
    default Callback.Descriptor getDescriptor() {
        return DESCRIPTOR;
    }

    @Override
    default void callback(long result, long arguments) {
        APIUtil.apiClosureRet(
                result,
                invoke(
                        word(arguments, 0),
                        word(arguments, 1),
                        word(arguments, 2),
                        word(arguments, 3),
                        word(arguments, 4),
                        word(arguments, 5)));
    }

    private static long word(long arguments, int index) {
        return memGetAddress(memGetAddress(arguments + (long) index * POINTER_SIZE));
    }
}

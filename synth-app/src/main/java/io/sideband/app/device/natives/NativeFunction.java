package io.sideband.app.device.natives;

import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.system.libffi.LibFFI.FFI_DEFAULT_ABI;
import static org.lwjgl.system.libffi.LibFFI.ffi_prep_cif;
import static org.lwjgl.system.libffi.LibFFI.ffi_type_pointer;
import static org.lwjgl.system.libffi.LibFFI.nffi_call;

import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.libffi.FFICIF;

/**
 * A C function of pointers and integers, prepared so that a call allocates nothing; from Java 25 on, LWJGL's own calls
 * do. It holds its arguments, so one thread at a time may call. A result that is narrower has to be cast.
 */
public final class NativeFunction {
    /** Enough for libffi's signature, and three words for each of a dozen arguments. */
    private static final int BYTES = 512;

    /** All the addresses below lie in this. */
    @SuppressWarnings({"unused", "FieldCanBeLocal"})
    private final MemoryStack memory;

    private final long address;
    private final long signature;
    private final PointerBuffer arguments;
    private final PointerBuffer places;
    private final long result;

    public NativeFunction(long address, int arity) {
        this(address, arity, MemoryStack.create(BYTES));
    }

    private NativeFunction(long address, int arity, MemoryStack memory) {
        this.address = address;
        this.memory = memory;
        arguments = memory.mallocPointer(arity);
        places = memory.mallocPointer(arity);
        result = memAddress(memory.callocLong(1));
        PointerBuffer types = memory.mallocPointer(arity);
        for (int i = 0; i < arity; i++) {
            types.put(i, ffi_type_pointer.address());
            places.put(i, arguments.address(i));
        }
        FFICIF prepared = FFICIF.malloc(memory);
        ffi_prep_cif(prepared, FFI_DEFAULT_ABI, ffi_type_pointer, types);
        signature = prepared.address();
    }

    /** Prepares and calls a function whose arguments are strings, pointers and integers. Not for the audio thread. */
    public static long callOnce(long address, Object... arguments) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            NativeFunction function = new NativeFunction(address, arguments.length, stack);
            for (int i = 0; i < arguments.length; i++) {
                function.arguments.put(
                        i,
                        arguments[i] instanceof String text
                                ? memAddress(stack.UTF8(text))
                                : ((Number) arguments[i]).longValue());
            }
            return function.invoke();
        }
    }

    public long call(long first) {
        arguments.put(0, first);
        return invoke();
    }

    public long call(long first, long second) {
        arguments.put(1, second);
        return call(first);
    }

    public long call(long first, long second, long third) {
        arguments.put(2, third);
        return call(first, second);
    }

    private long invoke() {
        nffi_call(signature, address, result, places.address());
        return memGetAddress(result);
    }
}

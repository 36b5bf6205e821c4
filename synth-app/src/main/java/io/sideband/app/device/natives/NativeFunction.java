package io.sideband.app.device.natives;

import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.system.libffi.LibFFI.FFI_DEFAULT_ABI;
import static org.lwjgl.system.libffi.LibFFI.ffi_prep_cif;
import static org.lwjgl.system.libffi.LibFFI.ffi_type_pointer;
import static org.lwjgl.system.libffi.LibFFI.nffi_call;

import java.nio.LongBuffer;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.libffi.FFICIF;

/**
 * A C function of pointers and integers, prepared so that a call allocates nothing; from Java 25 on, LWJGL's own calls
 * do. It holds its arguments, so one thread at a time may call. A result that is narrower has to be cast.
 */
public final class NativeFunction {
    private final long address;
    private final FFICIF signature = FFICIF.create();

    /** The signature points to these, so they must live as long. */
    private final PointerBuffer types;

    private final PointerBuffer arguments;
    private final PointerBuffer places;
    private final LongBuffer result = BufferUtils.createLongBuffer(1);

    public NativeFunction(long address, int arity) {
        this.address = address;
        types = BufferUtils.createPointerBuffer(arity);
        arguments = BufferUtils.createPointerBuffer(arity);
        places = BufferUtils.createPointerBuffer(arity);
        for (int i = 0; i < arity; i++) {
            types.put(i, ffi_type_pointer.address());
            places.put(i, arguments.address(i));
        }
        ffi_prep_cif(signature, FFI_DEFAULT_ABI, ffi_type_pointer, types);
    }

    public long call(long first) {
        arguments.put(0, first);
        nffi_call(signature.address(), address, memAddress(result), places.address());
        return memGetAddress(memAddress(result));
    }

    public long call(long first, long second) {
        arguments.put(1, second);
        return call(first);
    }

    public long call(long first, long second, long third) {
        arguments.put(2, third);
        return call(first, second);
    }
}

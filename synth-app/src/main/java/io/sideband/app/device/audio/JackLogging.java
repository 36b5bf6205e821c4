package io.sideband.app.device.audio;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;

/** Stops JACK's library from printing five lines on each try to reach a server. We report failures ourselves. */
final class JackLogging {
    private JackLogging() {}

    static void silence() {
        try {
            String name = Platform.isWindows() ? Platform.is64Bit() ? "libjack64" : "libjack" : "jack";
            NativeLibrary jack = NativeLibrary.getInstance(name);
            // A harmless C function that takes a string. A Java callback would attach JACK's threads to the JVM.
            Object[] ignore = {
                NativeLibrary.getInstance(Platform.C_LIBRARY_NAME).getFunction("strlen")
            };
            jack.getFunction("jack_set_error_function").invokeVoid(ignore);
            jack.getFunction("jack_set_info_function").invokeVoid(ignore);
        } catch (UnsatisfiedLinkError otherLibrary) {
            // It is only noise.
        }
    }
}

package io.sideband.app.plugin;

import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** All that the plug-in's process needs of one operating system. plugin/linux/child.c is the other side. */
final class Linux {
    private Linux() {}

    /** Returns the private socket that the shim gave this process as its standard input. */
    static ServerSocketChannel listener() throws IOException {
        // Java turns standard error off when it takes the socket.
        PrintStream errors = errorsOpenedAgain();
        if (System.inheritedChannel() instanceof ServerSocketChannel listener
                && listener.getLocalAddress() instanceof UnixDomainSocketAddress) {
            System.setErr(errors);
            return listener;
        }
        throw new IOException("only the plug-in starts this, from a host; see 'sideband plugin --help'");
    }

    /** Returns the system's number for the calling thread, by which the shim gives it the host's priority; or 0. */
    static int threadId() {
        try {
            return Integer.parseInt(String.valueOf(
                    Files.readSymbolicLink(Path.of("/proc/thread-self")).getFileName()));
        } catch (IOException notLinux) {
            return 0;
        }
    }

    private static PrintStream errorsOpenedAgain() {
        try {
            return new PrintStream(new FileOutputStream("/dev/stderr", true), true, StandardCharsets.UTF_8);
        } catch (FileNotFoundException socket) {
            // Notices then show only in the window.
            return System.err;
        }
    }
}

package io.sideband.app.plugin;

import io.sideband.live.threads.Threads;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The shim gives the process a private listening socket as its standard input. plugin/linux/child.c is the other side. */
final class Linux implements Platform {
    /** The first connection only shows that the host is there. It stays open, so that the shim sees the process end. */
    @Override
    public void serve(Instances instances) throws IOException {
        try (ServerSocketChannel listener = listener()) {
            SocketChannel lifeline = listener.accept();
            Threads.start("accept", () -> accept(listener, instances));
            lifeline.read(ByteBuffer.allocate(1));
        }
    }

    @Override
    public int adoptSoundThread() {
        try {
            return Integer.parseInt(String.valueOf(
                    Files.readSymbolicLink(Path.of("/proc/thread-self")).getFileName()));
        } catch (IOException notLinux) {
            return 0;
        }
    }

    private static void accept(ServerSocketChannel listener, Instances instances) {
        try {
            while (true) {
                SocketChannel control = listener.accept();
                instances.add(control, listener.accept());
            }
        } catch (IOException closed) {
            // The process is ending. If not, the shim gets no answer, and ends it.
        }
    }

    private static ServerSocketChannel listener() throws IOException {
        // Java turns standard error off when it takes the socket.
        PrintStream errors = errorsOpenedAgain();
        if (System.inheritedChannel() instanceof ServerSocketChannel listener
                && listener.getLocalAddress() instanceof UnixDomainSocketAddress) {
            System.setErr(errors);
            return listener;
        }
        throw new IOException(NO_HOST);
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

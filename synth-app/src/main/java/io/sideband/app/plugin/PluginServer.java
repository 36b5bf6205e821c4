package io.sideband.app.plugin;

import io.sideband.app.plugin.state.Levels;
import io.sideband.app.plugin.state.PluginState;
import io.sideband.app.plugin.state.StateJson;
import io.sideband.live.session.ScalarWarmUp;
import io.sideband.live.session.WarmUp;
import io.sideband.live.threads.Threads;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Serves all of one host's instances. */
public final class PluginServer {
    /** Time for open windows to write the library, if the host is no longer there to end the process. */
    private static final long GOODBYE_NANOS = 5_000_000_000L;

    private PluginServer() {}

    /**
     * Serves the shim that started this process, and returns when the host has gone or has no more instances.
     *
     * @param folder where the windows keep what they share
     */
    public static void serveHost(Path folder) throws IOException {
        WarmUp.begin();
        Threads.start("jars", OpenJars::keepAll);
        ServerSocketChannel listener = Linux.listener();
        serve(listener, folder, notice -> System.err.println("sideband: " + notice));
        Threads.start("goodbye", () -> {
            Threads.sleepUntil(System.nanoTime() + GOODBYE_NANOS);
            Runtime.getRuntime().halt(0);
        });
    }

    /** Does, unheard, what opening a project does before its first sound. */
    public static void rehearse() throws IOException {
        OpenJars.keepAll();
        try (HostedInstrument instrument = new HostedInstrument(48_000, 80, notice -> {}, () -> {})) {
            instrument.load(StateJson.read(StateJson.write(PluginState.INITIAL), Levels.AT_REST, warning -> {}));
            instrument.begin(/* isExport= */ false);
            instrument.takeNews();
        }
        ScalarWarmUp.ensure();
    }

    /** The first connection only shows that the host is there. It stays open, so that the shim sees the process end. */
    static void serve(ServerSocketChannel listener, Path folder, Consumer<String> notices) throws IOException {
        try (listener) {
            SocketChannel lifeline = listener.accept();
            Threads.start("accept", () -> accept(listener, folder, notices));
            lifeline.read(ByteBuffer.allocate(1));
        }
    }

    private static void accept(ServerSocketChannel listener, Path folder, Consumer<String> notices) {
        try {
            while (true) {
                SocketChannel control = listener.accept();
                Threads.start("instance", new Instance(control, listener.accept(), folder, notices));
            }
        } catch (IOException closed) {
            // The process is ending. If not, the shim gets no answer, and ends it.
        }
    }
}

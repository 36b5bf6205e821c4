package io.sideband.app.cli.playing;

import io.sideband.app.cli.common.ChannelOption;
import io.sideband.app.cli.common.Terminal;
import io.sideband.app.device.midi.MidiInputs;
import io.sideband.app.device.midi.MidiOutput;
import io.sideband.app.files.AtomicFile;
import io.sideband.app.files.PatchFiles;
import io.sideband.format.PatchFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "receive",
        sortOptions = false,
        description = "Ask a real DX7 or its like for its bank or patch, and save it.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class ReceiveCommand implements Callable<Integer> {
    private static final long POLL_MILLISECONDS = 50;

    @Spec
    private CommandSpec spec;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.syx",
            required = true,
            description = "The file to write.")
    private Path output;

    @Option(names = "--one-patch", description = "The patch that it is playing, in place of its bank.")
    private boolean onePatch;

    @Option(names = "--midi-in", paramLabel = "NAME|PATH|-", description = "Where to listen (default: every port).")
    private @Nullable String midiIn;

    @Option(
            names = "--midi-out",
            paramLabel = "NAME|PATH|-",
            description = "Where to ask. Without it, start the dump on the hardware's panel, as a first DX7 needs.")
    private @Nullable String midiOut;

    @Mixin
    private final ChannelOption channel = new ChannelOption();

    @Option(names = "--wait", paramLabel = "S", description = "Seconds to wait for the dump (default: 60).")
    private int waitSeconds = 60;

    @Override
    public Integer call() throws IOException {
        int device = channel.device(spec);
        // Find out now, and not after the dump, that the file cannot be written.
        new AtomicFile(output).close();
        byte[] dump = awaitDump(device);
        if (dump.length == 0) {
            throw new IOException("no " + what() + " arrived; check the cables and the channel, and that the"
                    + " hardware has SysEx switched on");
        }
        PatchFile file = PatchFiles.read(dump);
        file.warnings().forEach(warning -> Terminal.tell(spec, output + ": " + warning));
        AtomicFile.write(output, dump);
        int count = file.patches().size();
        Terminal.print(spec, output + ": " + (count == 1 ? file.patches().get(0).name() : count + " patches"));
        return 0;
    }

    private byte[] awaitDump(int device) throws IOException {
        IncomingDump dump = new IncomingDump(!onePatch);
        try (MidiOutput hardware = midiOut == null ? null : new MidiOutput(midiOut);
                MidiInputs inputs = new MidiInputs(
                        (message, nanos) -> dump.accept(message, System.nanoTime()),
                        notice -> Terminal.tell(spec, notice))) {
            CompletableFuture<Void> end = inputs.listen(midiIn);
            if (hardware != null) {
                hardware.send(MidiOutput.request(!onePatch, device));
            }
            if (Terminal.isWatched()) {
                Terminal.tell(spec, "waiting for a " + what() + "; if none comes, send it from the hardware's panel");
            }
            long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(waitSeconds);
            while (!end.isDone()
                    && !dump.isOver(System.nanoTime())
                    && (dump.hasVoices() || System.nanoTime() - deadline < 0)) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLISECONDS));
            }
            return dump.hasVoices() ? dump.bytes() : new byte[0];
        }
    }

    private String what() {
        return onePatch ? "patch" : "bank";
    }
}

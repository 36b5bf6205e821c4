package io.sideband.app.cli.playing;

import io.sideband.app.cli.common.ChannelOption;
import io.sideband.app.cli.common.Terminal;
import io.sideband.app.device.midi.MidiInputs;
import io.sideband.app.device.midi.MidiOutput;
import io.sideband.app.files.AtomicFile;
import io.sideband.app.files.PatchFiles;
import io.sideband.format.Dx7Dump;
import io.sideband.format.PatchFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "receive", sortOptions = false, description = "Ask a real DX7 for its bank or patch, and save it.")
@SuppressWarnings("NullAway.Init")
public // picocli fills the fields.
final class ReceiveCommand implements Callable<Integer> {
    private static final byte[] NOTHING = {};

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
        Terminal.print(spec, output + ": " + (onePatch ? file.patches().get(0).name() : "32 patches"));
        return 0;
    }

    private byte[] awaitDump(int device) throws IOException {
        CompletableFuture<byte[]> dump = new CompletableFuture<>();
        try (MidiOutput hardware = midiOut == null ? null : new MidiOutput(midiOut);
                MidiInputs inputs = new MidiInputs(
                        (message, nanos) -> {
                            if ((onePatch ? Dx7Dump.patchIn(message) : Dx7Dump.bankIn(message)).isPresent()) {
                                dump.complete(message);
                            }
                        },
                        notice -> Terminal.tell(spec, notice))) {
            CompletableFuture<byte[]> end = inputs.listen(midiIn).handle((ended, failure) -> dump.getNow(NOTHING));
            if (hardware != null) {
                hardware.send(MidiOutput.request(!onePatch, device));
            }
            if (Terminal.isWatched()) {
                Terminal.tell(spec, "waiting for a " + what() + "; if none comes, send it from the hardware's panel");
            }
            return dump.applyToEither(end, first -> first)
                    .completeOnTimeout(NOTHING, waitSeconds, TimeUnit.SECONDS)
                    .join();
        }
    }

    private String what() {
        return onePatch ? "patch" : "bank";
    }
}

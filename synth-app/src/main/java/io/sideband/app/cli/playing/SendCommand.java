package io.sideband.app.cli.playing;

import io.sideband.app.cli.common.ChannelOption;
import io.sideband.app.cli.common.PatchArgument;
import io.sideband.app.cli.common.Terminal;
import io.sideband.app.device.midi.MidiOutput;
import io.sideband.format.Dx7Dump;
import io.sideband.patch.Bank;
import io.sideband.patch.Patch;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "send", sortOptions = false, description = "Send a patch or a bank to a real DX7.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class SendCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "PATCHES",
            description =
                    "One patch goes to the edit buffer. More, such as FILE or FILE:1-32, replace all 32 patches in"
                            + " the hardware's memory.")
    private String choice;

    @Option(names = "--midi-out", paramLabel = "NAME|PATH|-", required = true, description = "Where the DX7 is.")
    private String midiOut;

    @Mixin
    private final ChannelOption channel = new ChannelOption();

    @Override
    public Integer call() throws IOException {
        int device = channel.device(spec);
        List<Patch> patches = PatchArgument.resolveAll(choice, warning -> Terminal.tell(spec, warning));
        if (patches.size() > Bank.DX7_SIZE) {
            throw new IOException(
                    choice + ": has " + patches.size() + " patches, and a DX7 holds 32; choose some, as in FILE:1-32");
        }
        for (Patch patch : patches) {
            List<String> losses = Dx7Dump.losses(patch);
            if (!losses.isEmpty()) {
                Terminal.tell(spec, patch.name() + ": " + String.join("; ", losses));
            }
        }
        boolean isOne = patches.size() == 1;
        try (MidiOutput output = new MidiOutput(midiOut)) {
            output.send(isOne ? Dx7Dump.ofPatch(patches.get(0), device) : Dx7Dump.ofBank(new Bank(patches), device));
            Terminal.tell(spec, "sent " + (isOne ? patches.get(0).name() : "a bank") + " to " + output.name());
        }
        return 0;
    }
}

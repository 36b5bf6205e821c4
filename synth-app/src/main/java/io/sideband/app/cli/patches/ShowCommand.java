package io.sideband.app.cli.patches;

import io.sideband.app.cli.common.PatchArgument;
import io.sideband.app.cli.common.PerformanceArgument;
import io.sideband.app.cli.common.SoundOptions;
import io.sideband.app.cli.common.Terminal;
import io.sideband.app.cli.common.Usage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "show", description = "Print a patch in real units, with its algorithm; or a performance.")
@SuppressWarnings("NullAway.Init")
public final class ShowCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "PATCH", arity = "0..1", description = PatchArgument.HELP)
    private @Nullable String text;

    @Option(
            names = "--performance",
            paramLabel = "PERFORMANCE",
            description = "In place of a patch: " + PerformanceArgument.HELP)
    private @Nullable String performance;

    @Option(names = "--bank", paramLabel = "FILE", description = "The voices that the performance's file lacks.")
    private @Nullable Path bank;

    @Option(
            names = "--note",
            paramLabel = "KEY",
            description = "The MIDI key that frequencies and times are given for (default: 60, middle C).")
    private int key = 60;

    @Override
    public Integer call() throws IOException {
        if (key < 0 || key > 127) {
            throw new ParameterException(command.commandLine(), "--note must be from 0 to 127, not " + key);
        }
        Consumer<String> warnings = warning -> Terminal.tell(command, warning);
        List<String> lines;
        if (text != null && performance == null) {
            Usage.refuse(command, "needs a --performance", "--bank");
            lines = PatchSheet.lines(PatchArgument.resolve(text, warnings), key);
        } else if (text == null && performance != null) {
            Usage.refuse(command, "needs a PATCH", "--note");
            lines = PerformanceSheet.lines(
                    PerformanceArgument.resolve(performance, SoundOptions.readBank(command, bank), warnings));
        } else {
            throw Usage.fault(command, "give either a PATCH or a --performance");
        }
        lines.forEach(line -> Terminal.print(command, line));
        return ExitCode.OK;
    }
}

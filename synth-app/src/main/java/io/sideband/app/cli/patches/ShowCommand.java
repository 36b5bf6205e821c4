package io.sideband.app.cli.patches;

import io.sideband.app.cli.common.PatchArgument;
import io.sideband.app.cli.common.Terminal;
import io.sideband.patch.Patch;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "show", description = "Print a patch in real units, with its algorithm.")
@SuppressWarnings("NullAway.Init")
public final class ShowCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "PATCH", description = PatchArgument.HELP)
    private String text;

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
        Patch patch = PatchArgument.resolve(text, warning -> Terminal.tell(command, warning));
        for (String line : PatchSheet.lines(patch, key)) {
            Terminal.print(command, line);
        }
        return ExitCode.OK;
    }
}

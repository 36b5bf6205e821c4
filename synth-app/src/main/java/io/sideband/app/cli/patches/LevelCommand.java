package io.sideband.app.cli.patches;

import io.sideband.app.cli.common.Terminal;
import io.sideband.format.LevelScale;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "level", description = "Convert a modulator's output level between the DX7, DX21 and CX5 scales.")
@SuppressWarnings("NullAway.Init")
public final class LevelCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "LEVEL", description = "0 to 99, or to 127 on a CX5.")
    private int level;

    @Option(names = "--from", paramLabel = "dx7|dx21|cx5", description = "The level's scale (default: dx7).")
    private LevelScale from = LevelScale.DX7;

    @Override
    public void run() {
        if (level < 0 || level > from.maximum()) {
            throw new ParameterException(
                    command.commandLine(), "a " + from + " level is from 0 to " + from.maximum() + ", not " + level);
        }
        Terminal.print(command, "scale  level  index, rad");
        for (LevelScale scale : LevelScale.values()) {
            int converted = from.convert(level, scale);
            String note = level > scale.convert(scale.maximum(), from) ? "  its highest, which falls short" : "";
            Terminal.print(
                    command,
                    String.format(Locale.ROOT, "%-5s  %5d  %10.4f%s", scale, converted, scale.index(converted), note));
        }
    }
}

package io.sideband.app.cli;

import io.sideband.app.cli.common.Terminal;
import io.sideband.app.files.Messages;
import io.sideband.app.ui.MainWindow;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code sideband} command. A subcommand reports a failure by throwing an IOException with a one-line message. */
@Command(
        name = "sideband",
        description = "A six-operator FM synthesizer, compatible with the Yamaha DX7.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT)
public final class Main {
    private static final List<String> ASKS_ABOUT_PROGRAM = List.of("-h", "--help", "-V", "--version");

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Print a stack trace with an error.")
    private boolean debug;

    private Main() {}

    public static void main(String[] arguments) {
        String[] complete = withDefaultCommand(arguments);
        if (complete[0].equals("play") && !List.of(complete).contains("--no-gui")) {
            MainWindow.prepare();
        }
        Subcommand.named(complete[0])
                .map(Subcommand::needs)
                .orElse(Subcommand.Needs.ENGINE)
                .prepare();
        try {
            System.exit(commandLine(complete).execute(complete));
        } catch (OutOfMemoryError full) {
            System.err.println("sideband: out of memory; give Java more, as in SIDEBAND_OPTS=-Xmx2g");
            System.exit(ExitCode.SOFTWARE);
        }
    }

    /** Returns the parser for these arguments, with only the subcommand that they name: each one costs start-up time. */
    static CommandLine commandLine(String... arguments) {
        Main main = new Main();
        CommandLine parser = new CommandLine(main);
        Optional<Subcommand> named = Subcommand.named(arguments.length > 0 ? arguments[0] : "");
        for (Subcommand subcommand : named.map(List::of).orElse(Subcommand.ALL)) {
            parser.addSubcommand(subcommand.name(), subcommand.type());
        }
        // Only now: a subcommand that inherited it would ask at once, and so load the vector kernel.
        Stream.concat(Stream.of(parser), parser.getSubcommands().values().stream())
                .forEach(command -> command.getCommandSpec().versionProvider(new Version()));
        return parser.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((misuse, unused) -> reportMisuse(misuse))
                .setExecutionExceptionHandler((failure, command, unused) -> main.reportFailure(failure, command));
    }

    private static String[] withDefaultCommand(String[] arguments) {
        String first = Arrays.stream(arguments)
                .filter(argument -> !argument.equals("--debug"))
                .findFirst()
                .orElse("-");
        if (!first.startsWith("-") || ASKS_ABOUT_PROGRAM.contains(first)) {
            return arguments;
        }
        return Stream.concat(Stream.of("play"), Arrays.stream(arguments)).toArray(String[]::new);
    }

    private static int reportMisuse(ParameterException misuse) {
        var command = misuse.getCommandLine().getCommandSpec();
        Terminal.tell(command, misuse.getMessage() + "; see '" + command.qualifiedName() + " --help'");
        return ExitCode.USAGE;
    }

    private int reportFailure(Exception failure, CommandLine command) {
        Terminal.tell(command.getCommandSpec(), Messages.describe(failure));
        if (debug) {
            failure.printStackTrace(command.getErr());
        }
        return ExitCode.SOFTWARE;
    }
}

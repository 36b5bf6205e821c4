package io.sideband.app.cli;

import io.sideband.app.files.Messages;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
        versionProvider = Version.class,
        scope = ScopeType.INHERIT)
public final class Main {
    private static final List<String> ASKS_ABOUT_PROGRAM = List.of("-h", "--help", "-V", "--version");

    private static final List<String> MAKE_NO_SOUND = List.of("list", "show", "convert", "ratio", "level");

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Print a stack trace with an error.")
    private boolean debug;

    private Main() {}

    public static void main(String[] arguments) {
        String[] complete = withDefaultCommand(arguments);
        if (!MAKE_NO_SOUND.contains(complete[0])) {
            VectorModule.load();
        }
        if (List.of("spectrum", "verify").contains(complete[0])) {
            // They draw only into files, which a DISPLAY that cannot be reached must not prevent.
            System.setProperty("java.awt.headless", "true");
        }
        try {
            System.exit(commandLine(complete).execute(complete));
        } catch (OutOfMemoryError full) {
            System.err.println("sideband: out of memory; give Java more, as in SIDEBAND_OPTS=-Xmx2g");
            System.exit(ExitCode.SOFTWARE);
        }
    }

    private static Map<String, Class<?>> subcommands() {
        Map<String, Class<?>> commands = new LinkedHashMap<>();
        // Playing
        commands.put("play", PlayCommand.class);
        commands.put("demo", DemoCommand.class);
        commands.put("devices", DevicesCommand.class);
        commands.put("send", SendCommand.class);
        commands.put("receive", ReceiveCommand.class);

        // Songs
        commands.put("render", RenderCommand.class);

        // Patches
        commands.put("list", ListCommand.class);
        commands.put("show", ShowCommand.class);
        commands.put("convert", ConvertCommand.class);
        commands.put("ratio", RatioCommand.class);
        commands.put("level", LevelCommand.class);

        // Theory
        commands.put("spectrum", SpectrumCommand.class);
        commands.put("verify", VerifyCommand.class);

        return commands;
    }

    /** Returns the parser for these arguments, with only the subcommand that they name: each one costs start-up time. */
    static CommandLine commandLine(String... arguments) {
        Main main = new Main();
        CommandLine parser = new CommandLine(main);
        Map<String, Class<?>> commands = subcommands();
        if (arguments.length > 0 && commands.containsKey(arguments[0])) {
            commands.keySet().retainAll(List.of(arguments[0]));
        }
        commands.forEach(parser::addSubcommand);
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

package io.sideband.app.cli.common;

import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Refuses bad usage, which ends a command with status 2. */
public final class Usage {
    private Usage() {}

    public static ParameterException fault(CommandSpec command, String complaint) {
        return new ParameterException(command.commandLine(), complaint);
    }

    public static void require(CommandSpec command, boolean holds, String complaint) {
        if (!holds) {
            throw fault(command, complaint);
        }
    }

    /** Builds something from options, and reports its refusal as bad usage. */
    public static <T> T checked(CommandSpec command, Supplier<T> builder) {
        try {
            return builder.get();
        } catch (IllegalArgumentException refusal) {
            throw fault(command, String.valueOf(refusal.getMessage()));
        }
    }

    /** Refuses options that would have no effect. */
    public static void refuse(CommandSpec command, String why, String... options) {
        for (String option : options) {
            if (command.commandLine().getParseResult().hasMatchedOption(option)) {
                throw fault(command, option + " " + why);
            }
        }
    }
}

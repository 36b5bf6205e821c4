package io.sideband.app.cli.common;

import io.sideband.app.files.Messages;
import picocli.CommandLine.Model.CommandSpec;

/** A command's lines of output, with any control codes from users' files made harmless. */
public final class Terminal {
    private Terminal() {}

    /**
     * Returns whether standard error is a terminal. Java cannot tell, so the launcher does. That of Windows cannot
     * either, and has us go by standard input and output.
     */
    @SuppressWarnings("SystemConsoleNull") // That launcher chooses the console that is null when there is none.
    public static boolean isWatched() {
        String told = System.getProperty("sideband.terminal", "");
        return told.equals("console") ? System.console() != null : Boolean.parseBoolean(told);
    }

    /** Prints a line of the result on standard output. */
    public static void print(CommandSpec command, String line) {
        command.commandLine().getOut().println(Messages.printable(line));
    }

    /** Prints a notice, warning or error on standard error. */
    public static void tell(CommandSpec command, String line) {
        command.commandLine().getErr().println("sideband: " + Messages.printable(line));
    }
}

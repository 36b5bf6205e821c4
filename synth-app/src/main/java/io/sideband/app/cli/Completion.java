package io.sideband.app.cli;

import picocli.AutoComplete;

/** Prints the completion script for bash and zsh. The build runs it for the archive. */
final class Completion {
    private Completion() {}

    public static void main(String[] arguments) {
        System.out.print(AutoComplete.bash("sideband", Main.commandLine()));
    }
}

package io.sideband.app.cli.patches;

import io.sideband.app.cli.common.Terminal;
import io.sideband.app.files.Messages;
import io.sideband.match.LibraryIndex;
import io.sideband.match.PatchLibrary;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** Brings a library's index up to date, and tells the terminal how that goes. */
final class IndexProgress implements LibraryIndex.Progress {
    private static final int MOST_REFUSALS_SHOWN = 3;

    private final CommandSpec command;

    IndexProgress(CommandSpec command) {
        this.command = command;
    }

    PatchLibrary update(LibraryIndex index) {
        PatchLibrary library = index.update(this);
        List<String> refusals = library.refusals();
        refusals.stream().limit(MOST_REFUSALS_SHOWN).forEach(refusal -> Terminal.tell(command, refusal));
        if (refusals.size() > MOST_REFUSALS_SHOWN) {
            Terminal.tell(command, refusals.size() + " files in all gave no patches; 'sideband list' names them");
        }
        return library;
    }

    @Override
    public void heard(int done, int total) {
        if (Terminal.isWatched()) {
            String line = "Listening to new patches: " + done + " of " + total;
            command.commandLine()
                    .getErr()
                    .append(done < total ? line : " ".repeat(line.length()))
                    .append('\r')
                    .flush();
        }
    }

    @Override
    public void notSaved(IOException failure) {
        Terminal.tell(
                command, "the index was not saved, so the next search will be slow too: " + Messages.describe(failure));
    }
}

package io.sideband.app.cli.theory;

import io.sideband.app.cli.common.Usage;
import io.sideband.patch.Patch;
import io.sideband.verify.Effort;
import io.sideband.verify.Note;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options with which {@code spectrum} and {@code verify} pick a moment of a note, and cap the work on it. */
final class HeldNoteOptions {
    @Option(names = "--note", paramLabel = "KEY", description = "The patch's key, 0 to 127 (default: 60, middle C).")
    private int key = 60;

    @Option(names = "--velocity", paramLabel = "V", description = "Its velocity, 1 to 127 (default: 100).")
    private int velocity = 100;

    @Option(
            names = "--at",
            paramLabel = "SECONDS",
            description = "The moment after key-down at which its envelopes are held, or from which a recording"
                    + " is measured, 0 to 600 (default: 0.1).")
    private double seconds = 0.1;

    @Option(
            names = "--max-terms",
            paramLabel = "N",
            description = "The cap on the work for one prediction (default: 1000000000).")
    private long maxTerms = Effort.THOROUGH.maxTerms();

    Note note(CommandSpec command, Patch patch) {
        return Usage.checked(command, () -> new Note(patch, key, velocity, seconds));
    }

    /** Returns the moment, for a recording that has no patch. */
    double seconds(CommandSpec command) {
        return note(command, Patch.initial()).seconds();
    }

    Effort effort(CommandSpec command) {
        return Usage.checked(command, () -> Effort.THOROUGH.withMaxTerms(maxTerms));
    }
}

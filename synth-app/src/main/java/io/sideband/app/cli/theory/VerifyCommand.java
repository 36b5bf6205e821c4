package io.sideband.app.cli.theory;

import io.sideband.app.cli.common.PatchArgument;
import io.sideband.app.cli.common.Terminal;
import io.sideband.app.cli.common.Usage;
import io.sideband.app.files.AtomicFile;
import io.sideband.app.theory.PatchVerdicts;
import io.sideband.app.theory.Plot;
import io.sideband.app.theory.RecordingOutput;
import io.sideband.app.theory.VerifyOutput;
import io.sideband.patch.Bank;
import io.sideband.patch.Patch;
import io.sideband.verify.Effort;
import io.sideband.verify.Figure;
import io.sideband.verify.Note;
import io.sideband.verify.RecordingVerdict;
import io.sideband.verify.Tolerance;
import io.sideband.verify.Verifier;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import me.tongfei.progressbar.ProgressBar;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "verify",
        description = "Check the engine's sound, or a recording of another instrument, against theory.",
        footer = "The status is 1 if a check, a patch or the recording fails, or if every patch is silent.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init")
public final class VerifyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(
            names = "--patch",
            paramLabel = "PATCH",
            arity = "1..*",
            description = "Check these patches or whole banks, in place of the built-in checks. " + PatchArgument.HELP)
    private List<String> patches = new ArrayList<>();

    @Mixin
    private HeldNoteOptions held = new HeldNoteOptions();

    @Option(
            names = "--recording",
            paramLabel = "FILE",
            description = "Check this sound file of the patch's note, in place of the engine.")
    private @Nullable Path recording;

    @Option(
            names = "--tolerance",
            paramLabel = "DB",
            description = "How far its operators' levels and its lines may stray, 0.01 to 20 (default: 0.25).")
    private double decibels = Tolerance.DEFAULT.decibels();

    @Option(
            names = "--cents",
            paramLabel = "CENTS",
            description = "How far its operators may be out of tune with each other, 0 to 100 (default: 4).")
    private double cents = Tolerance.DEFAULT.cents();

    @Option(names = "--json", description = "Print JSON in place of the table.")
    private boolean json;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Also write a web page with plots.")
    private @Nullable Path report;

    @Option(names = "--plots", paramLabel = "FOLDER", description = "Also write each plot there as a PNG file.")
    private @Nullable Path plots;

    @Override
    public Integer call() throws IOException {
        if (patches.isEmpty()) {
            Usage.refuse(command, "needs --patch", "--note", "--velocity", "--at", "--max-terms", "--recording");
        }
        if (recording == null) {
            Usage.refuse(command, "needs --recording", "--tolerance", "--cents");
        }
        if (report != null) {
            // Finds a bad path before the work is done.
            new AtomicFile(report).close();
        }
        if (plots != null && !Files.isDirectory(plots)) {
            throw new IOException(plots + ": is not a folder; create it first");
        }
        VerifyOutput output = recording != null
                ? checkRecording(recording)
                : patches.isEmpty() ? VerifyOutput.of(Verifier.run()) : checkPatches();
        List<String> lines = json ? output.json().lines().toList() : output.lines();
        lines.forEach(line -> Terminal.print(command, line));
        if (report != null) {
            AtomicFile.write(report, output.html().getBytes(StandardCharsets.UTF_8));
        }
        if (plots != null) {
            writePlots(output.figures(), plots);
        }
        return output.passed() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private VerifyOutput checkRecording(Path file) throws IOException {
        Usage.require(command, patches.size() == 1, "--recording takes one patch");
        Usage.refuse(command, "does not go with --recording", "--max-terms");
        Tolerance tolerance = Usage.checked(command, () -> new Tolerance(decibels, cents));
        Note note =
                held.note(command, PatchArgument.resolve(patches.get(0), warning -> Terminal.tell(command, warning)));
        RecordingVerdict verdict = RecordingFile.examine(
                command, file, (samples, rate) -> Verifier.checkRecording(note, samples, rate, tolerance));
        return RecordingOutput.of(String.valueOf(file.getFileName()), note, verdict);
    }

    private VerifyOutput checkPatches() throws IOException {
        Effort effort = held.effort(command);
        List<Note> notes = new ArrayList<>();
        for (String argument : patches) {
            for (Patch patch : PatchArgument.resolveAll(argument, warning -> Terminal.tell(command, warning))) {
                notes.add(held.note(command, patch));
            }
        }
        PatchVerdicts verdicts = new PatchVerdicts(
                effort, !command.commandLine().getParseResult().hasMatchedOption("--at"));
        Iterable<Note> work =
                Terminal.isWatched() && notes.size() > Bank.DX7_SIZE ? ProgressBar.wrap(notes, "Verifying") : notes;
        work.forEach(verdicts::judge);
        return verdicts.output();
    }

    private static void writePlots(List<Figure> figures, Path folder) throws IOException {
        for (int i = 0; i < figures.size(); i++) {
            String words = figures.get(i).title().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", " ");
            String name = (i + 1) + "-" + words.strip().replace(' ', '-') + ".png";
            AtomicFile.write(folder.resolve(name), new Plot(figures.get(i)).png());
        }
    }
}

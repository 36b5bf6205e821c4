package io.sideband.app.cli.patches;

import io.sideband.app.cli.common.PatchArgument;
import io.sideband.app.cli.common.Terminal;
import io.sideband.app.files.Messages;
import io.sideband.app.files.PatchFiles;
import io.sideband.format.PatchFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "list",
        description = "List the patches in files, zips and folders.",
        footer = "%nThe listing goes on past a bad file, and then ends with status 1.")
@SuppressWarnings("NullAway.Init")
public final class ListCommand implements Callable<Integer>, PatchFiles.Visitor {
    @Spec
    private CommandSpec command;

    @Option(names = "--json", description = "Print a JSON array with one object for each file.")
    private boolean json;

    @Parameters(paramLabel = "PATH", description = "Files, folders or 'built-in' (the default).")
    private List<String> paths = new ArrayList<>();

    private int reports;
    private boolean failed;

    @Override
    public Integer call() throws IOException {
        for (String name : paths.isEmpty() ? List.of(PatchArgument.BUILT_IN) : paths) {
            if (paths.isEmpty() || PatchArgument.namesBuiltInBank(name)) {
                report(name, new PatchListing("Sideband's own bank", PatchArgument.builtIn()));
                continue;
            }
            try {
                PatchFiles.walk(Path.of(name), this);
            } catch (InvalidPathException invalid) {
                refuse(name, name + ": is not a valid file name here; check the name and the system's locale");
            }
        }
        if (json) {
            write((reports == 0 ? "[" : "\n") + "]\n");
        } else if (reports == 0 && !failed) {
            Terminal.tell(command, "there are no files in " + String.join(", ", paths));
        }
        return failed ? ExitCode.SOFTWARE : ExitCode.OK;
    }

    @Override
    public void found(Path path, PatchFile file) {
        report(path.toString(), new PatchListing(file));
        if (!json) {
            for (String warning : file.warnings()) {
                Terminal.tell(command, path + ": " + warning);
            }
        }
    }

    @Override
    public void refused(Path path, IOException failure) {
        refuse(path.toString(), Messages.describe(failure));
    }

    private void report(String name, PatchListing listing) {
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            out.print(reports == 0 ? "[\n" : ",\n");
            listing.printJson(name, out);
        } else {
            out.print(reports == 0 ? "" : System.lineSeparator());
            listing.printText(name, out);
        }
        out.flush();
        reports++;
    }

    private void refuse(String name, String error) {
        failed = true;
        Terminal.tell(command, error);
        if (json) {
            write(reports++ == 0 ? "[\n" : ",\n");
            PatchListing.printRefusal(name, error, command.commandLine().getOut());
        }
    }

    private void write(String text) {
        command.commandLine().getOut().append(text).flush();
    }
}

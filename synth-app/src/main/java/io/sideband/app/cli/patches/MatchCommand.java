package io.sideband.app.cli.patches;

import static io.sideband.app.cli.patches.PatchListing.quoted;

import io.sideband.app.cli.common.PatchArgument;
import io.sideband.app.cli.common.Terminal;
import io.sideband.app.cli.common.Usage;
import io.sideband.app.files.AtomicFile;
import io.sideband.app.files.Messages;
import io.sideband.app.files.PatchFiles;
import io.sideband.app.files.PatchJson;
import io.sideband.app.theory.SpectrogramPlot;
import io.sideband.format.Dx7Dump;
import io.sideband.match.LibraryIndex;
import io.sideband.match.Match;
import io.sideband.match.PatchSearch;
import io.sideband.match.RecordedNote;
import io.sideband.match.Recording;
import io.sideband.match.Spectrogram;
import io.sideband.patch.Patch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "match",
        description = "Make a plain DX7 patch that sounds like a recorded note at velocity 100.",
        footer = "%nCtrl-C ends the search and writes the best patch so far.")
@SuppressWarnings("NullAway.Init")
public final class MatchCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "IN", description = "A WAV, AIFF, FLAC, Ogg or MP3 file. Its first note is taken.")
    private Path input;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The file to write, ending in .syx or .json.")
    private Path output;

    @Option(names = "--note", paramLabel = "KEY", description = "The note's MIDI key; 60 is middle C (default: found).")
    private @Nullable Integer key;

    @Option(names = "--hold", paramLabel = "S", description = "The seconds until its release (default: found).")
    private @Nullable Double hold;

    @Option(names = "--seconds", paramLabel = "S", description = "How long to search (default: 10).")
    private double seconds = 10;

    @Option(
            names = "--trials",
            paramLabel = "N",
            description = "Search by a count instead, so that a seed gives the same patch again; such as 500000.")
    private @Nullable Long trials;

    @Option(names = "--seed", paramLabel = "N", description = "For the random numbers (default: 1).")
    private long seed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "From 1 to 64 (default: one for each core).")
    private @Nullable Integer threads;

    @Option(
            names = "--from",
            paramLabel = "PATCH",
            description = "Also start from this, such as an earlier match: " + PatchArgument.HELP)
    private List<String> from = new ArrayList<>();

    @Option(
            names = "--in",
            paramLabel = "PATH",
            description = "Also start from the nearest patches in this file, zip or folder.")
    private List<String> libraries = new ArrayList<>();

    @Option(names = "--name", paramLabel = "TEXT", description = "Of the patch (default: from the recording's file).")
    private @Nullable String name;

    @Option(names = "--plot", paramLabel = "FILE.png", description = "Draw the two spectrograms.")
    private @Nullable Path plot;

    @Option(names = "--json", description = "Print the result as a JSON object.")
    private boolean json;

    @Option(names = "--force", description = "Overwrite a patch file that exists.")
    private boolean force;

    @Override
    public Integer call() throws IOException {
        checkOutputs();
        Recording recording = Recording.read(input);
        RecordedNote note = Usage.checked(
                command,
                () -> RecordedNote.in(
                        recording,
                        key == null ? OptionalInt.empty() : OptionalInt.of(key),
                        hold == null ? OptionalDouble.empty() : OptionalDouble.of(hold)));
        PatchSearch search = withStarts(Usage.checked(command, () -> search(note)), recording);
        note.notices().forEach(notice -> Terminal.tell(command, input + ": " + notice));
        if (plot != null) {
            // Java's graphics cannot be started once Ctrl-C has begun the shutdown.
            picture(note, note.samples(), "");
        }
        try (SearchProgress progress = new SearchProgress(command, note)) {
            Match best = search.run(progress).get(0);
            progress.clear();
            Patch patch = best.patch().withName(name == null ? PatchSearch.nameFor(input) : name);
            AtomicFile.write(
                    output, endsIn(output, ".json") ? PatchJson.write(List.of(patch)) : Dx7Dump.ofPatch(patch, 0));
            print(note, patch, best.distance());
            if (plot != null) {
                AtomicFile.write(
                        plot,
                        picture(
                                note,
                                note.playedOn(patch),
                                patch.name() + ", " + Messages.decimals(best.distance(), 2) + " dB away"));
            }
        }
        return ExitCode.OK;
    }

    /** Before the search, so that none is wasted. */
    private void checkOutputs() throws IOException {
        Usage.require(
                command,
                endsIn(output, ".syx") || endsIn(output, ".json"),
                "the output must end in .syx or .json, unlike " + output);
        if (trials != null) {
            Usage.refuse(command, "does not go with --trials", "--seconds");
        }
        if (plot != null) {
            Usage.require(command, endsIn(plot, ".png"), "the plot must end in .png, unlike " + plot);
            new AtomicFile(plot).close();
        }
        new AtomicFile(output).close();
        if (!force && Files.exists(output, LinkOption.NOFOLLOW_LINKS)) {
            throw new IOException(output + ": exists; add --force to overwrite it, or choose another name");
        }
    }

    private PatchSearch search(RecordedNote note) {
        PatchSearch search = PatchSearch.of(note).withSeed(seed);
        search = threads == null ? search : search.withThreads(threads);
        return trials == null ? search.withSeconds(seconds) : search.withTrials(trials);
    }

    private PatchSearch withStarts(PatchSearch search, Recording recording) throws IOException {
        List<Patch> starts = new ArrayList<>();
        for (String text : from) {
            starts.add(PatchArgument.resolve(text, warning -> Terminal.tell(command, warning)));
        }
        List<Path> sources = new ArrayList<>();
        for (String path : libraries) {
            sources.add(PatchArgument.existing(path).orElseThrow(() -> new NoSuchFileException(path)));
        }
        if (sources.isEmpty()) {
            return search.withStarts(starts);
        }
        LibraryIndex index = new LibraryIndex(LibraryIndex.standardCacheFolder(), sources, Map.of(), PatchFiles::read);
        return search.withStarts(starts).withStartsFrom(new IndexProgress(command).update(index), recording);
    }

    private byte[] picture(RecordedNote note, float[] sound, String title) throws IOException {
        String source = Messages.printable(String.valueOf(input.getFileName()));
        return SpectrogramPlot.png(new Spectrogram(note.samples()), source, new Spectrogram(sound), title);
    }

    private void print(RecordedNote note, Patch patch, double distance) {
        String held = Messages.decimals(note.holdSeconds(), 2);
        String away = Messages.decimals(distance, 2);
        int algorithm = patch.algorithm().number();
        Terminal.print(
                command,
                json
                        ? "{\"path\": " + quoted(output.toString()) + ", \"name\": " + quoted(patch.name())
                                + ", \"algorithm\": " + algorithm + ", \"note\": " + note.key() + ", \"hold\": " + held
                                + ", \"distance\": " + away + ", \"notices\": "
                                + note.notices().stream()
                                        .map(PatchListing::quoted)
                                        .toList() + "}"
                        : output + ": " + patch.name() + ", algorithm " + algorithm + "; " + away
                                + " dB from the recording on key " + note.key() + ", held for " + held + " s");
    }

    private static boolean endsIn(Path path, String ending) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }
}

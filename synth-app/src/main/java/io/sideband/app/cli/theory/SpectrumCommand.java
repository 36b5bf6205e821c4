package io.sideband.app.cli.theory;

import io.sideband.app.cli.common.PatchArgument;
import io.sideband.app.cli.common.Terminal;
import io.sideband.app.cli.common.Usage;
import io.sideband.app.files.AtomicFile;
import io.sideband.app.theory.Plot;
import io.sideband.app.theory.SpectrumFormats;
import io.sideband.app.theory.SpectrumListing;
import io.sideband.verify.IndexLaw;
import io.sideband.verify.Measurement;
import io.sideband.verify.Note;
import io.sideband.verify.Oscillator;
import io.sideband.verify.OutOfReachException;
import io.sideband.verify.Tone;
import io.sideband.verify.TwoOperatorFit;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "spectrum",
        description = "Predict, measure and explain the spectrum of a patch, a formula or a recording.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init")
public final class SpectrumCommand implements Callable<Integer> {
    private static final int TABLE_ROWS = 40;

    private enum Format {
        TXT,
        JSON,
        CSV,
        PNG,
        SVG
    }

    @Spec
    private CommandSpec command;

    @Option(names = "--patch", paramLabel = "PATCH", description = PatchArgument.HELP)
    private @Nullable String patch;

    @Mixin
    private HeldNoteOptions held = new HeldNoteOptions();

    @Option(names = "--highest-key", description = "Also find the patch's highest key with no alias above -60 dB.")
    private boolean highestKey;

    @Option(names = "--carrier", paramLabel = "HZ", description = "In place of a patch: a carrier of amplitude 1.")
    private @Nullable Double carrier;

    @Option(
            names = "--modulator",
            paramLabel = "HZ:INDEX[:PHASE]",
            arity = "1..*",
            description = "Its modulators, side by side, with index and phase in radians. INDEX may also be an output"
                    + " level, as in dx7@75, dx21@75 or cx5@104.")
    private List<String> modulators = new ArrayList<>();

    @Option(names = "--rate", paramLabel = "HZ", description = "Fold its lines at half this sample rate too.")
    private double rate = Double.POSITIVE_INFINITY;

    @Option(names = "--enumerate", description = "Walk every tuple of its orders, in place of convolution.")
    private boolean enumerate;

    @Option(names = "--recording", paramLabel = "FILE", description = "In place of a patch: a sound file to measure.")
    private @Nullable Path recording;

    @Mixin
    private FitOptions fit = new FitOptions();

    @Option(
            names = "--floor",
            paramLabel = "DB",
            description = "List lines down to here below the strongest, -160 to 0 (default: -80; for a formula -120).")
    private @Nullable Double floor;

    @Option(names = "--top", paramLabel = "N", description = "List only the N strongest (default: all; in a table 40).")
    private @Nullable Integer top;

    @Option(names = "--json", description = "Print JSON in place of the table.")
    private boolean json;

    @Option(names = "--csv", description = "Print CSV in place of the table.")
    private boolean csv;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write a .png or .svg plot, or a .json, .csv or .txt file. With --fit, write the plot,"
                    + " or the patch as .syx or .json.")
    private @Nullable Path output;

    @Override
    public Integer call() throws IOException {
        long sources = Stream.of(patch != null, carrier != null, recording != null, fit.hasHarmonics())
                .filter(given -> given)
                .count();
        Usage.require(command, sources == 1, "give one of --patch, --carrier, --recording and --harmonics");
        if (carrier == null) {
            Usage.refuse(command, "needs --carrier", "--modulator", "--rate", "--enumerate");
        }
        if (patch == null) {
            Usage.refuse(command, "needs --patch", "--note", "--velocity", "--highest-key");
        }
        if (patch == null && recording == null) {
            Usage.refuse(command, "needs --patch or --recording", "--at");
        }
        if (patch == null && carrier == null) {
            Usage.refuse(command, "needs --patch or --carrier", "--max-terms");
        } else {
            Usage.refuse(command, "needs --recording or --harmonics", "--fit");
        }
        if (fit.isAsked()) {
            fit();
        } else {
            list();
        }
        return ExitCode.OK;
    }

    private void fit() throws IOException {
        Usage.refuse(command, "does not go with --fit", "--floor", "--top", "--csv");
        if (output != null) {
            fit.checkOutput(command, output);
        }
        TwoOperatorFit found = recording == null ? fit.ofHarmonics(command) : examine(recording, TwoOperatorFit::of);
        fit.present(command, found, json, output);
    }

    private <T> T examine(Path file, Function<Measurement, T> function) throws IOException {
        double seconds = held.seconds(command);
        return RecordingFile.examine(
                command, file, (samples, hz) -> function.apply(Measurement.ofRecording(samples, hz, seconds)));
    }

    private void list() throws IOException {
        Usage.refuse(command, "needs --fit", "--harmonics", "--force");
        Format format = format();
        Usage.require(command, floor == null || (floor >= -160 && floor <= 0), "--floor must be from -160 to 0 dB");
        Usage.require(command, top == null || top > 0, "--top must be at least 1");
        if (format != Format.TXT && format != Format.JSON) {
            Usage.refuse(command, "goes only with the table or JSON", "--highest-key");
        }
        long maxTerms = held.effort(command).maxTerms();
        double floorDecibels = floor == null ? SpectrumListing.PATCH_FLOOR_DECIBELS : floor;
        if (recording != null) {
            String name = String.valueOf(recording.getFileName());
            write(
                    format,
                    examine(recording, sound -> SpectrumListing.of(name, sound, floorDecibels)),
                    OptionalInt.empty());
            return;
        }
        if (patch == null) {
            write(format, formula(maxTerms), OptionalInt.empty());
            return;
        }
        Note note = held.note(command, PatchArgument.resolve(patch, warning -> Terminal.tell(command, warning)));
        SpectrumListing spectrum = SpectrumListing.of(note, floorDecibels, maxTerms);
        if (spectrum.outOfReach() != null) {
            Terminal.tell(command, spectrum.outOfReach().getMessage() + "; these lines are measured, not predicted");
        }
        write(format, spectrum, highestKey ? highestKeyOf(note) : OptionalInt.empty());
    }

    private Format format() {
        Usage.require(command, !(json && csv), "give either --json or --csv");
        Format asked = json ? Format.JSON : csv ? Format.CSV : Format.TXT;
        if (output == null) {
            return asked;
        }
        String name = output.toString().toUpperCase(Locale.ROOT);
        Format named = Arrays.stream(Format.values())
                .filter(each -> name.endsWith("." + each))
                .findFirst()
                .orElseThrow(
                        () -> Usage.fault(command, output + ": the name must end in .png, .svg, .json, .csv or .txt"));
        Usage.require(
                command,
                asked == Format.TXT || asked == named,
                output + ": the name asks for another format than the option");
        return named;
    }

    private SpectrumListing formula(long maxTerms) throws IOException {
        Oscillator[] sideBySide = new Oscillator[modulators.size()];
        Arrays.setAll(sideBySide, i -> modulator(i + 2, modulators.get(i)));
        double hz = carrier == null ? 0 : carrier;
        Tone tone = Usage.checked(
                command,
                () -> Tone.of(Oscillator.sine(1, hz, 1).modulatedBy(sideBySide)).sampledAt(rate));
        try {
            return SpectrumListing.of(
                    tone, enumerate, floor == null ? SpectrumListing.FORMULA_FLOOR_DECIBELS : floor, maxTerms);
        } catch (OutOfReachException why) {
            String remedy = enumerate ? "leave out --enumerate" : "raise --floor, or use fewer or weaker modulators";
            throw new IOException(why.getMessage() + "; " + remedy, why);
        }
    }

    private Oscillator modulator(int operator, String text) {
        String[] parts = text.split(":", -1);
        String form = "--modulator " + text + ": write it as HZ:INDEX[:PHASE], such as 440:2.5";
        Usage.require(command, parts.length == 2 || parts.length == 3, form);
        try {
            return Oscillator.sine(operator, Double.parseDouble(parts[0]), index(parts[1]))
                    .withPhase(parts.length == 3 ? Double.parseDouble(parts[2]) : 0);
        } catch (NumberFormatException notANumber) {
            throw Usage.fault(command, form);
        } catch (IllegalArgumentException outOfRange) {
            throw Usage.fault(command, "--modulator " + text + ": " + outOfRange.getMessage());
        }
    }

    private static double index(String text) {
        for (IndexLaw law : IndexLaw.values()) {
            String prefix = law + "@";
            if (text.toUpperCase(Locale.ROOT).startsWith(prefix)) {
                return law.index(Integer.parseInt(text.substring(prefix.length())));
            }
        }
        return Double.parseDouble(text);
    }

    private OptionalInt highestKeyOf(Note note) {
        try {
            OptionalInt highest = note.highestKeyWithoutAliasing();
            if (highest.isEmpty()) {
                Terminal.tell(command, "no key is free of aliasing: even key 24 has an alias above -60 dB");
            }
            return highest;
        } catch (OutOfReachException why) {
            Terminal.tell(command, "the highest key without aliasing is unknown: on some keys, " + why.getMessage());
            return OptionalInt.empty();
        }
    }

    private void write(Format format, SpectrumListing spectrum, OptionalInt highest) throws IOException {
        if (output != null && (format == Format.PNG || format == Format.SVG)) {
            Plot plot = new Plot(spectrum.figure());
            AtomicFile.write(output, format == Format.PNG ? plot.png() : plot.svg());
            return;
        }
        int rows = top != null ? top : format == Format.TXT ? TABLE_ROWS : Integer.MAX_VALUE;
        SpectrumFormats formats = new SpectrumFormats(spectrum, rows);
        List<String> lines =
                switch (format) {
                    case JSON -> formats.json(highest);
                    case CSV -> formats.csv();
                    default -> formats.table(highest);
                };
        if (output == null) {
            lines.forEach(line -> Terminal.print(command, line));
        } else {
            AtomicFile.write(output, (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
        }
    }
}

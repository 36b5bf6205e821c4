package io.sideband.app.cli.theory;

import io.sideband.app.cli.common.Terminal;
import io.sideband.app.cli.common.Usage;
import io.sideband.app.files.AtomicFile;
import io.sideband.app.files.PatchJson;
import io.sideband.app.theory.FitOutput;
import io.sideband.app.theory.Plot;
import io.sideband.format.Dx7Dump;
import io.sideband.patch.Patch;
import io.sideband.verify.TwoOperatorFit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options with which {@code spectrum} fits two operators, and what it then prints and writes. */
final class FitOptions {
    @Option(
            names = "--harmonics",
            paramLabel = "A",
            split = ",",
            description = "In place of a patch, for --fit: the amplitudes of harmonics 1, 2, 3 and so on.")
    private double[] harmonics = new double[0];

    @Option(names = "--fit", description = "Find the two-operator tone nearest to the recording or the harmonics.")
    private boolean isAsked;

    @Option(names = "--force", description = "Let --fit overwrite a patch file that exists.")
    private boolean force;

    boolean isAsked() {
        return isAsked;
    }

    boolean hasHarmonics() {
        return harmonics.length > 0;
    }

    TwoOperatorFit ofHarmonics(CommandSpec command) {
        return Usage.checked(command, () -> TwoOperatorFit.ofHarmonics(harmonics));
    }

    /** Finds a bad name before the work is done. */
    void checkOutput(CommandSpec command, Path output) throws IOException {
        boolean isPatch = endsIn(output, ".syx") || endsIn(output, ".json");
        Usage.require(
                command,
                isPatch || endsIn(output, ".png") || endsIn(output, ".svg"),
                output + ": with --fit, the name must end in .syx or .json for the patch, or .png or .svg for a plot");
        if (isPatch && !force && Files.exists(output, LinkOption.NOFOLLOW_LINKS)) {
            throw new IOException(output + ": exists; add --force to overwrite it, or choose another name");
        }
    }

    void present(CommandSpec command, TwoOperatorFit fit, boolean json, @Nullable Path output) throws IOException {
        if (output != null) {
            AtomicFile.write(output, content(fit, output));
        }
        FitOutput text = new FitOutput(fit, !hasHarmonics());
        (json ? text.json().lines().toList() : text.lines()).forEach(line -> Terminal.print(command, line));
    }

    private static byte[] content(TwoOperatorFit fit, Path output) throws IOException {
        Patch patch = fit.nearest().patch();
        if (endsIn(output, ".syx")) {
            return Dx7Dump.ofPatch(patch, 0);
        } else if (endsIn(output, ".json")) {
            return PatchJson.write(List.of(patch));
        }
        Plot plot = new Plot(fit.figure());
        return endsIn(output, ".png") ? plot.png() : plot.svg();
    }

    private static boolean endsIn(Path path, String ending) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }
}

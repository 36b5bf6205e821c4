package io.sideband.app.cli.common;

import io.sideband.app.files.PatchFiles;
import io.sideband.control.MpeZones;
import io.sideband.control.PartSettings;
import io.sideband.control.Setting;
import io.sideband.control.SoundMode;
import io.sideband.control.SynthOptions;
import io.sideband.control.Tuning;
import io.sideband.format.PatchFile;
import io.sideband.format.ScalaTuning;
import io.sideband.format.Song;
import io.sideband.patch.Bank;
import io.sideband.song.Setup;
import io.sideband.song.SongPlan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that {@code play} and {@code render} share. */
public final class SoundOptions {
    @Option(
            names = "--patch",
            paramLabel = "PATCH",
            description = "One patch on every channel: FILE, FILE:N, FILE:NAME, or a built-in patch's name or number.")
    private @Nullable String patch;

    @Option(names = "--bank", paramLabel = "FILE", description = "The patches that program changes pick from.")
    private @Nullable Path bank;

    @Option(names = "--polyphony", paramLabel = "VOICES", description = "1 to 1024 (default: 64).")
    private @Nullable Integer polyphony;

    @Option(names = "--sound", paramLabel = "MODE", description = "standard (the default), vintage or clean.")
    private @Nullable SoundMode sound;

    @Option(names = "--scale", paramLabel = "FILE.scl", description = "A Scala tuning.")
    private @Nullable Path scale;

    @Option(names = "--keymap", paramLabel = "FILE.kbm", description = "A Scala keyboard mapping for that tuning.")
    private @Nullable Path keymap;

    @Option(names = "--mpe", description = "Start with an MPE zone of 15 channels, with channel 1 as its master.")
    private boolean mpe;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            completionCandidates = SettingNames.class,
            description = "A setting for every part, such as mono=1 or topVelocity=100: ${COMPLETION-CANDIDATES}.")
    private Map<String, Integer> settings = new LinkedHashMap<>();

    @Option(names = "--by-number", description = "A song's programs number the built-in bank, not General MIDI's.")
    private boolean byNumber;

    @Option(names = "--drums", description = "Play a General MIDI song's channel 10 too.")
    private boolean drums;

    private static final class SettingNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Setting.values()).map(Setting::key).iterator();
        }
    }

    /** Returns the given options with those of the command line in their place. */
    public SynthOptions options(CommandSpec command, SynthOptions defaults) {
        SynthOptions options =
                Usage.checked(command, () -> polyphony == null ? defaults : defaults.withPolyphony(polyphony));
        return sound == null ? options : options.withSoundMode(sound);
    }

    /** Reads the files that the options name, and prints their warnings. */
    public Setup setup(CommandSpec command) throws IOException {
        Map<Setting, Integer> values = settings(command);
        return new Setup(
                patch == null ? null : PatchArgument.resolve(patch, warning -> Terminal.tell(command, warning)),
                bank == null ? null : readBank(command, bank),
                tuning(command),
                mpe ? new MpeZones(15, 0) : null,
                values);
    }

    /** As {@link #setup}, for a song, whose notices are printed under its name. */
    public SongPlan plan(CommandSpec command, Song song, String name) throws IOException {
        SongPlan plan = new SongPlan(song, setup(command), byNumber, drums);
        plan.notices().forEach(notice -> Terminal.tell(command, name + ": " + notice));
        return plan;
    }

    private static Bank readBank(CommandSpec command, Path path) throws IOException {
        PatchFile file = PatchFiles.read(path);
        file.warnings().forEach(warning -> Terminal.tell(command, path + ": " + warning));
        return new Bank(file.patches());
    }

    private @Nullable Tuning tuning(CommandSpec command) throws IOException {
        if (scale == null && keymap != null) {
            throw new ParameterException(command.commandLine(), "--keymap needs a --scale");
        }
        return scale == null ? null : keymap == null ? ScalaTuning.read(scale) : ScalaTuning.read(scale, keymap);
    }

    private Map<Setting, Integer> settings(CommandSpec command) {
        Map<Setting, Integer> values = new EnumMap<>(Setting.class);
        try {
            settings.forEach((name, value) -> {
                Setting setting = Arrays.stream(Setting.values())
                        .filter(candidate -> candidate.key().equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException("there is no setting named " + name));
                values.put(setting, PartSettings.DEFAULT.with(setting, value).get(setting));
            });
        } catch (IllegalArgumentException wrong) {
            throw new ParameterException(command.commandLine(), "--set: " + wrong.getMessage(), wrong);
        }
        return values;
    }
}

package io.sideband.app.cli.playing;

import io.sideband.app.cli.common.SoundOptions;
import io.sideband.app.cli.common.Terminal;
import io.sideband.app.cli.common.Usage;
import io.sideband.app.files.SampleFormat;
import io.sideband.app.files.SongRenderer;
import io.sideband.control.SynthOptions;
import io.sideband.format.Song;
import io.sideband.song.SongPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "render", sortOptions = false, description = "Render a MIDI file, or one note, to a stereo WAV file.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class RenderCommand implements Callable<Integer> {
    private static final int WIDEST_GAIN_DECIBELS = 60;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SONG", arity = "0..1", description = "A .mid, .kar or .rmi file.")
    private @Nullable Path song;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.wav",
            required = true,
            description = "The file to write.")
    private Path output;

    @Option(
            names = "--note",
            paramLabel = "KEY",
            description = "Play this MIDI key in place of a song; 60 is middle C.")
    private @Nullable Integer note;

    @Option(names = "--velocity", paramLabel = "V", description = "Of that note, 1 to 127 (default: 100).")
    private int velocity = 100;

    @Option(names = "--hold", paramLabel = "S", description = "Seconds for which its key is down (default: 1).")
    private double hold = 1;

    @Option(names = "--rate", paramLabel = "HZ", description = "22050 to 192000 (default: 48000).")
    private int rate = 48_000;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "s16 (the default), s24, or f32, which has no limiter.")
    private SampleFormat format = SampleFormat.S16;

    @Option(names = "--gain", paramLabel = "DB", description = "Applied before the limiter (default: 0).")
    private double gain;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "More speed up a dense song, and give the same file (default: 1).")
    private int threads = 1;

    @Mixin
    private final SoundOptions sound = new SoundOptions();

    @Override
    public Integer call() throws IOException {
        Usage.require(spec, (song == null) != (note == null), "give either a SONG or a --note");
        Usage.require(spec, threads >= 1, "--threads must be 1 or more");
        Usage.require(spec, Math.abs(gain) <= WIDEST_GAIN_DECIBELS, "--gain must be from -60 to 60");
        SynthOptions options =
                sound.options(spec, Usage.checked(spec, () -> SynthOptions.DEFAULT.withSampleRate(rate)));
        Song music = song != null
                ? Song.read(song)
                : Usage.checked(spec, () -> Song.ofNote(note == null ? 0 : note, velocity, hold));
        if (song != null && Files.exists(output) && Files.isSameFile(song, output)) {
            throw new IOException(output + ": is the song itself; name another file to write");
        }
        String name = song == null ? "the note" : song.toString();
        SongPlan plan = sound.plan(spec, music, name);
        SongRenderer renderer = new SongRenderer(song == null ? plan.asOneNote() : plan, options, format, gain);
        renderer.checkLength(name);
        render(renderer, Math.max(1, (long) plan.seconds()));
        if (renderer.limitedDecibels() > 0) {
            int lower = (int) Math.floor(gain - renderer.limitedDecibels() - 1);
            String notice = String.format(
                    Locale.ROOT,
                    "the limiter held peaks of %.1f dB over full scale; --gain %d leaves them untouched",
                    renderer.limitedDecibels(),
                    lower);
            Terminal.tell(spec, output + ": " + notice);
        }
        return 0;
    }

    private void render(SongRenderer renderer, long seconds) throws IOException {
        if (!Terminal.isWatched() || song == null) {
            renderer.render(output, threads, done -> {});
            return;
        }
        try (ProgressBar bar = new ProgressBarBuilder()
                .setTaskName("Rendering")
                .setInitialMax(seconds)
                .setUnit(" s", 1)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(100)
                .build()) {
            renderer.render(output, threads, done -> bar.stepTo(Math.min(seconds, (long) done)));
        }
    }
}

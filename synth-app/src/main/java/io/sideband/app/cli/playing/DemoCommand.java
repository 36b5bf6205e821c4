package io.sideband.app.cli.playing;

import io.sideband.app.cli.common.Terminal;
import io.sideband.app.device.ConnectedInstrument;
import io.sideband.app.files.BuiltInPerformances;
import io.sideband.app.files.SampleFormat;
import io.sideband.app.files.SongRenderer;
import io.sideband.app.model.storage.ConfigFolder;
import io.sideband.control.SynthOptions;
import io.sideband.format.Song;
import io.sideband.song.Setup;
import io.sideband.song.SongPlan;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "demo", description = "Play a short tune; with no sound device, write it to demo.wav.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class DemoCommand implements Callable<Integer> {
    private static final Path FILE = Path.of("demo.wav");

    @Spec
    private CommandSpec spec;

    @Mixin
    private final AudioOptions audio = new AudioOptions();

    @Override
    public Integer call() throws IOException {
        audio.check(spec);
        SongPlan tune = tune();
        if (!play(tune)) {
            new SongRenderer(tune, SynthOptions.DEFAULT, SampleFormat.S16, 0).render(FILE, 1, seconds -> {});
            Terminal.print(spec, "There is no sound device, so the demo was written to " + FILE);
        }
        return 0;
    }

    /** Returns false if there is no sound device. */
    private boolean play(SongPlan tune) throws IOException {
        ConnectedInstrument instrument = new ConnectedInstrument(SynthOptions.DEFAULT, ConfigFolder.standard());
        try (StatusLine line = new StatusLine(spec, instrument)) {
            try {
                audio.connect(instrument);
            } catch (IOException noDevice) {
                if (audio.namesOutput()) {
                    throw noDevice;
                }
                return false;
            }
            line.tell("playing the demo, " + Math.round(tune.seconds()) + " seconds; Ctrl-C stops it");
            instrument.session().control(tune.setup()::applyTo);
            instrument.songs().load(tune, "demo");
            line.showUntil(instrument.songs().play());
            return true;
        }
    }

    private static SongPlan tune() throws IOException {
        try (InputStream in = Objects.requireNonNull(DemoCommand.class.getResourceAsStream("demo.mid"), "demo.mid")) {
            return new SongPlan(
                    Song.read(in.readAllBytes()),
                    Setup.of(BuiltInPerformances.demo()),
                    /* byNumber= */ true,
                    /* drums= */ true);
        }
    }
}

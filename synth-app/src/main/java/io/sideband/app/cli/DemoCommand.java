package io.sideband.app.cli;

import io.sideband.app.device.Rig;
import io.sideband.app.files.SampleFormat;
import io.sideband.app.song.Performance;
import io.sideband.app.song.Setup;
import io.sideband.app.song.SongRenderer;
import io.sideband.control.SynthOptions;
import io.sideband.format.Song;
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
final class DemoCommand implements Callable<Integer> {
    private static final Path FILE = Path.of("demo.wav");

    @Spec
    private CommandSpec spec;

    @Mixin
    private final AudioOptions audio = new AudioOptions();

    @Override
    public Integer call() throws IOException {
        audio.check(spec);
        Performance tune = tune();
        if (!play(tune)) {
            new SongRenderer(tune, SynthOptions.DEFAULT, SampleFormat.S16, 0).render(FILE, 1, seconds -> {});
            Terminal.print(spec, "There is no sound device, so the demo was written to " + FILE);
        }
        return 0;
    }

    /** Returns false if there is no sound device. */
    private boolean play(Performance tune) throws IOException {
        Rig rig = new Rig(SynthOptions.DEFAULT);
        try (StatusLine line = new StatusLine(spec, rig)) {
            try {
                audio.connect(rig);
            } catch (IOException noDevice) {
                if (audio.namesOutput()) {
                    throw noDevice;
                }
                return false;
            }
            line.tell("playing the demo, " + Math.round(tune.seconds()) + " seconds; Ctrl-C stops it");
            line.showUntil(rig.play(tune));
            return true;
        }
    }

    private static Performance tune() throws IOException {
        try (InputStream in = Objects.requireNonNull(DemoCommand.class.getResourceAsStream("demo.mid"), "demo.mid")) {
            return new Performance(Song.read(in.readAllBytes()), Setup.NONE, /* byNumber= */ true, /* drums= */ true);
        }
    }
}

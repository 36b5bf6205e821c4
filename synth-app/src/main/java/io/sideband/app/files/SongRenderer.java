package io.sideband.app.files;

import io.sideband.control.SynthOptions;
import io.sideband.song.SongPlan;
import io.sideband.song.SongSound;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.DoubleConsumer;

/** Renders one song to a WAV file. */
public final class SongRenderer {
    private static final int LONGEST_HOURS = 6;

    private final SongPlan plan;
    private final SynthOptions options;
    private final SampleFormat format;
    private final SongSound sound;

    public SongRenderer(SongPlan plan, SynthOptions options, SampleFormat format, double gainDecibels) {
        this.plan = plan;
        this.options = options;
        this.format = format;
        sound = new SongSound(plan, options, gainDecibels, format.isInteger());
    }

    /** Refuses a song of absurd length, which a damaged file easily has. */
    public void checkLength(String name) throws IOException {
        double hours = plan.seconds() / 3600;
        if (hours > LONGEST_HOURS) {
            throw new IOException(String.format(
                    Locale.ROOT,
                    "%s: lasts %.1f hours, and the limit is %d; shorten it, or check it for a stray late event",
                    name,
                    hours,
                    LONGEST_HOURS));
        }
        if ((plan.seconds() + SongSound.LONGEST_TAIL_SECONDS) * options.sampleRate()
                > (double) WavWriter.mostFrames(format)) {
            throw new IOException(name + ": would pass WAV's limit of 4 GiB; use a lower --rate or a smaller --format");
        }
    }

    /** Writes the file, and tells {@code progress} the seconds that are done. */
    public void render(Path output, int threads, DoubleConsumer progress) throws IOException {
        try (AtomicFile file = new AtomicFile(output)) {
            WavWriter wav = new WavWriter(file.channel(), (int) options.sampleRate(), format);
            sound.render(threads, (left, right, offset, frames) -> {
                wav.write(left, right, offset, frames);
                progress.accept(sound.seconds());
            });
            wav.flush();
            file.commit();
        } catch (FileSystemException named) {
            throw named;
        } catch (IOException unnamed) {
            throw new IOException(
                    output + ": " + unnamed.getMessage() + "; free some space, or write elsewhere", unnamed);
        }
    }

    /** Returns by how many dB the loudest peak passed full scale before the limiter held it, or 0. */
    public double limitedDecibels() {
        return sound.limitedDecibels();
    }
}

package io.sideband.app.song;

import io.sideband.app.files.AtomicFile;
import io.sideband.app.files.SampleFormat;
import io.sideband.app.files.WavWriter;
import io.sideband.app.song.Performer.Passage;
import io.sideband.control.SynthOptions;
import io.sideband.engine.KernelChoice;
import io.sideband.engine.Limiter;
import io.sideband.engine.Resampler;
import io.sideband.engine.ToneGenerator;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.DoubleConsumer;

/** Renders one performance to a WAV file, in memory that does not grow with its length. */
public final class SongRenderer {
    private static final int LONGEST_HOURS = 6;

    /** Fewer voices than this are not worth a thread: the kernel takes that many side by side. */
    private static final int VOICES_PER_THREAD = 32;

    private final Performance performance;
    private final SynthOptions options;
    private final SampleFormat format;
    private final float gain;
    private final Resampler resampler;
    private final Limiter limiter;
    private final float[] left = new float[Resampler.MOST_FRAMES];
    private final float[] right = new float[Resampler.MOST_FRAMES];
    private long frames;
    private float peak;

    public SongRenderer(Performance performance, SynthOptions options, SampleFormat format, double gainDecibels) {
        this.performance = performance;
        this.options = options;
        this.format = format;
        gain = (float) Math.pow(10, gainDecibels / 20);
        resampler = new Resampler(options, KernelChoice.best());
        limiter = new Limiter(options.sampleRate());
        frames = -resampler.latencyFrames();
    }

    /** Refuses a song of absurd length, which a damaged file easily has. */
    public void checkLength(String name) throws IOException {
        double hours = performance.seconds() / 3600;
        if (hours > LONGEST_HOURS) {
            throw new IOException(String.format(
                    Locale.ROOT,
                    "%s: lasts %.1f hours, and the limit is %d; shorten it, or check it for a stray late event",
                    name,
                    hours,
                    LONGEST_HOURS));
        }
        if ((performance.seconds() + Performer.LONGEST_TAIL) * options.sampleRate()
                > (double) WavWriter.mostFrames(format)) {
            throw new IOException(name + ": would pass WAV's limit of 4 GiB; use a lower --rate or a smaller --format");
        }
    }

    /** Writes the file, and tells {@code progress} the seconds that are done. */
    public void render(Path output, int threads, DoubleConsumer progress) throws IOException {
        int useful = Math.min(threads, (options.polyphony() + VOICES_PER_THREAD - 1) / VOICES_PER_THREAD);
        Passage passage = new Passage(resampler);
        try (AtomicFile file = new AtomicFile(output)) {
            WavWriter wav = new WavWriter(file.channel(), (int) options.sampleRate(), format);
            if (useful == 1) {
                Performer performer = new Performer(performance, options, resampler, 0, 1);
                while (!passage.isLast) {
                    performer.fill(passage);
                    write(passage, wav, progress);
                }
            } else {
                try (Ensemble ensemble = new Ensemble(performance, options, resampler, useful)) {
                    while (!passage.isLast) {
                        ensemble.fill(passage);
                        write(passage, wav, progress);
                    }
                }
            }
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
        return peak > 1 ? 20 * Math.log10(peak) : 0;
    }

    private void write(Passage passage, WavWriter wav, DoubleConsumer progress) throws IOException {
        int at = 0;
        for (int step = 0; step < passage.steps; step++) {
            int samples = resampler.samplesFor(left.length) * ToneGenerator.oversampling(options.soundMode());
            resampler.convert(passage.left, passage.right, at, left, right, 0, left.length);
            at += samples;
            if (gain != 1) {
                amplify();
            }
            if (format.isInteger()) {
                peak = Math.max(peak, limiter.process(left, right, 0, left.length));
            }
            // The resampler's delay is cut from the start, so that the file begins at the song's time 0.
            int early = (int) Math.min(left.length, Math.max(0, -frames));
            wav.write(left, right, early, left.length - early);
            frames += left.length;
        }
        progress.accept((double) frames / options.sampleRate());
    }

    private void amplify() {
        for (int i = 0; i < left.length; i++) {
            left[i] *= gain;
            right[i] *= gain;
        }
    }
}

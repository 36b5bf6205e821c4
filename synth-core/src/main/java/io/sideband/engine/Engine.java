package io.sideband.engine;

import io.sideband.control.SynthOptions;
import io.sideband.engine.kernel.KernelChoice;
import io.sideband.engine.output.Resampler;
import io.sideband.engine.voices.Command;
import io.sideband.engine.voices.ToneGenerator;

/**
 * The tone generator and the resampler behind it. It knows no threads, files, devices or clocks. Once built it allocates
 * nothing, and its output does not depend on how the calls divide the time. One thread at a time may call.
 */
public final class Engine {
    private final ToneGenerator generator;
    private final Resampler resampler;
    private final long[] leftMix;
    private final long[] rightMix;

    public Engine(SynthOptions options) {
        this(options, KernelChoice.best());
    }

    public Engine(SynthOptions options, KernelChoice kernel) {
        generator = new ToneGenerator(options, kernel, ToneGenerator.MOST_PORTS, 0, 1);
        resampler = new Resampler(options, kernel);
        leftMix = new long[resampler.mostInput()];
        rightMix = new long[leftMix.length];
    }

    public ToneGenerator generator() {
        return generator;
    }

    /** Applies a command at the next frame. It is heard {@link #latencyFrames} later. */
    public void apply(Command command) {
        command.applyTo(generator);
    }

    public int latencyFrames() {
        return resampler.latencyFrames();
    }

    /** Overwrites the given frames with the plain sum of the voices. */
    public void render(float[] left, float[] right, int offset, int frames) {
        for (int done = 0; done < frames; done += Resampler.MOST_FRAMES) {
            int count = Math.min(Resampler.MOST_FRAMES, frames - done);
            generator.render(leftMix, rightMix, 0, resampler.samplesFor(count));
            resampler.convert(leftMix, rightMix, 0, left, right, offset + done, count);
        }
    }
}

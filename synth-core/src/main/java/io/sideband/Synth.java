package io.sideband;

import io.sideband.control.Controls;
import io.sideband.control.SynthOptions;
import io.sideband.engine.Engine;
import io.sideband.engine.kernel.KernelChoice;
import io.sideband.live.session.ScalarWarmUp;
import io.sideband.live.session.WarmUp;
import io.sideband.midi.MidiMapper;
import java.util.Objects;

/**
 * The instrument with no threads and no devices: play it through {@link #controls()}, and take its samples with
 * {@link #render}. It starts with the built-in bank. Not thread-safe: one thread at a time may call it and its controls.
 */
public final class Synth {
    private final Engine engine;
    private final Controls controls;

    /** Makes an instrument with {@link SynthOptions#DEFAULT}. */
    public Synth() {
        this(SynthOptions.DEFAULT);
    }

    /**
     * Makes an instrument that is fit for real time from its first block. It plays on the scalar kernel, and so gives the
     * same samples in every run. The first one in a JVM takes some tenths of a second, so make it off the audio thread.
     */
    public Synth(SynthOptions options) {
        this(options, KernelChoice.SCALAR);
        ScalarWarmUp.ensure();
    }

    private Synth(SynthOptions options, KernelChoice kernel) {
        engine = new Engine(options, kernel);
        controls = new MidiMapper(engine::apply);
    }

    /**
     * Makes an instrument on the {@linkplain #kernelName fastest kernel}, which plays a big chord about ten times as fast.
     * Its first seconds of work in a JVM are too slow for real time. The samples are the same in every run on that
     * kernel, and differ from the scalar one's in their rounding.
     */
    public static Synth offline(SynthOptions options) {
        return new Synth(options, KernelChoice.best());
    }

    /** As {@link #offline}, but fit for real time: the first call in a JVM waits some seconds, until the JIT is done. */
    public static Synth warmedUp(SynthOptions options) {
        WarmUp.await();
        return offline(options);
    }

    /** Returns the fastest inner loops of this JVM: "scalar", or for instance "vector, 512-bit". Any thread may call. */
    public static String kernelName() {
        return KernelChoice.best().description();
    }

    /** Returns the controls. What is done to them happens at the next frame that is rendered. */
    public Controls controls() {
        return controls;
    }

    /**
     * Overwrites {@code frames} places of each array, from {@code offset}, with the next sound. It is the plain sum of the
     * voices: a loud note peaks near 0.25, and a big chord can pass 1. The result does not depend on how the calls
     * divide the time.
     */
    public void render(float[] left, float[] right, int offset, int frames) {
        Objects.checkFromIndexSize(offset, frames, Math.min(left.length, right.length));
        engine.render(left, right, offset, frames);
    }

    /** Returns by how many frames the resampler delays the sound, which is about a millisecond. */
    public int latencyFrames() {
        return engine.latencyFrames();
    }

    /** Returns the number of notes that sound. */
    public int activeVoices() {
        return engine.generator().activeVoices();
    }
}

package io.sideband;

import io.sideband.control.Controls;
import io.sideband.control.SynthOptions;
import io.sideband.engine.Engine;
import io.sideband.engine.kernel.KernelChoice;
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

    /** Makes an instrument with these options. */
    public Synth(SynthOptions options) {
        engine = new Engine(options);
        controls = new MidiMapper(engine::apply);
    }

    /** Returns the inner loops that this JVM runs: "scalar", or for instance "vector, 512-bit". Any thread may call. */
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

package io.sideband.bench;

import io.sideband.control.Controls;
import io.sideband.control.SynthOptions;
import io.sideband.engine.Engine;
import io.sideband.engine.kernel.KernelChoice;
import io.sideband.engine.voices.ToneGenerator;
import io.sideband.midi.MidiMapper;
import io.sideband.patch.Algorithm;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.util.function.IntFunction;

/** Notes held on an engine at 48 kHz, for the benchmarks to render. */
final class Chord {
    static final int FRAMES = 256;

    final Controls controls;
    private final Engine engine;
    private final int voices;
    private final float[] left = new float[FRAMES];
    private final float[] right = new float[FRAMES];

    /** The voices are shared out among the sixteen parts. */
    Chord(int voices, IntFunction<Patch> patchOfPart, SynthOptions options, KernelChoice kernel) {
        this.voices = voices;
        engine = new Engine(options.withPolyphony(Math.max(64, voices)), kernel);
        controls = new MidiMapper(engine::apply);
        for (int part = 0; part < Controls.PARTS; part++) {
            controls.setPatch(part, patchOfPart.apply(part));
        }
        strike();
    }

    Chord(int voices, IntFunction<Patch> patchOfPart) {
        this(voices, patchOfPart, SynthOptions.DEFAULT, KernelChoice.best());
    }

    /** Returns a patch that spares the engine nothing: six sounding operators, feedback, vibrato and tremolo. */
    static Patch patch(int algorithm) {
        Patch patch = Patch.initial()
                .withAlgorithm(Algorithm.of(algorithm))
                .with(Parameter.FEEDBACK, 6)
                .with(Parameter.LFO_PITCH_DEPTH, 10)
                .with(Parameter.LFO_AMPLITUDE_DEPTH, 10)
                .with(1, Parameter.AMPLITUDE_SENSITIVITY, 1);
        for (int operator = 1; operator <= Patch.OPERATORS; operator++) {
            patch = patch.with(operator, Parameter.OUTPUT_LEVEL, 95 - 4 * operator)
                    .with(operator, Parameter.DETUNE, 4 + operator)
                    .with(operator, Parameter.RATE_4, 40);
        }
        return patch;
    }

    void strike() {
        for (int voice = 0; voice < voices; voice++) {
            controls.noteOn(voice * Controls.PARTS / voices, 32 + voice % 64, 100);
        }
    }

    ToneGenerator generator() {
        return engine.generator();
    }

    boolean isSilent() {
        return engine.generator().isSilent();
    }

    float render() {
        engine.render(left, right, 0, FRAMES);
        return left[0] + right[0];
    }
}

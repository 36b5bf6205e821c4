package io.sideband;

import io.sideband.control.Controls;
import io.sideband.control.Setting;
import io.sideband.control.SynthOptions;
import io.sideband.engine.Engine;
import io.sideband.engine.kernel.KernelChoice;
import io.sideband.engine.readout.NoteState;
import io.sideband.midi.MidiMapper;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.util.HexFormat;
import java.util.function.Predicate;

/** The real engine and mapper on a virtual clock, with a patch on every part. */
public final class Player {
    public static final SynthOptions NATIVE = SynthOptions.DEFAULT.withSampleRate(SynthOptions.DX7_RATE);

    /** One sine that starts and stops at once, and peaks at {@link #SINE_PEAK}. */
    public static final Patch SINE = Patch.initial();

    public static final double SINE_PEAK = 0.13053;

    /** The sine with a release of some 13 dB a second. */
    public static final Patch PAD = SINE.with(1, Parameter.RATE_4, 35);

    public final Engine engine;
    public final Controls controls;
    public final double rate;
    public float[] right = {};

    public Player(Patch patch) {
        this(patch, NATIVE);
    }

    public Player(Patch patch, SynthOptions options) {
        this(patch, options, KernelChoice.best());
    }

    public Player(Patch patch, SynthOptions options, KernelChoice kernel) {
        engine = new Engine(options, kernel);
        controls = new MidiMapper(engine::apply);
        rate = options.sampleRate();
        for (int part = 0; part < Controls.PARTS; part++) {
            controls.setPatch(part, patch);
        }
    }

    public Player send(int... message) {
        byte[] bytes = new byte[message.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) message[i];
        }
        controls.send(bytes);
        return this;
    }

    /** Sends messages in hexadecimal, with spaces between them. */
    public Player send(String messages) {
        for (String message : messages.split(" +", -1)) {
            controls.send(HexFormat.of().parseHex(message));
        }
        return this;
    }

    public Player on(int... keys) {
        for (int key : keys) {
            send(0x90, key, 100);
        }
        return this;
    }

    public Player off(int... keys) {
        for (int key : keys) {
            send(0x80, key, 0);
        }
        return this;
    }

    public Player control(int controller, int value) {
        return send(0xB0, controller, value);
    }

    public Player set(Setting setting, int value) {
        controls.setSettings(0, controls.settings(0).with(setting, value));
        return this;
    }

    /** Returns the left channel of the next seconds, and keeps the right one. */
    public float[] play(double seconds) {
        float[] left = new float[(int) Math.round(seconds * rate)];
        right = new float[left.length];
        engine.render(left, right, 0, left.length);
        return left;
    }

    public Player after(double seconds) {
        play(seconds);
        return this;
    }

    /** Plays in steps of half a millisecond until the first part's newest note meets the condition, for at most 60 s. */
    public double secondsUntil(Predicate<NoteState> condition) {
        long frames = 0;
        while (!condition.test(note()) && (double) frames < 60 * rate) {
            frames += play(0.0005).length;
        }
        return (double) frames / rate;
    }

    public NoteState note() {
        return note(0);
    }

    public NoteState note(int part) {
        NoteState state = new NoteState();
        engine.generator().inspect(part, state);
        return state;
    }

    /** Returns operator 1's pitch in the first part's newest note, on MIDI's scale. */
    public double pitch() {
        return Sound.pitch(note().hz(1));
    }

    public int voices() {
        return engine.generator().activeVoices();
    }
}

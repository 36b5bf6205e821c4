package io.sideband.javasound;

import io.sideband.Player;
import io.sideband.patch.Bank;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.Map;
import javax.sound.midi.Instrument;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Synthesizer;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** A synthesizer under the contract test, with no sound card and no real time. */
interface Subject {
    double RATE = Player.NATIVE.sampleRate();

    Synthesizer synthesizer();

    void open() throws Exception;

    /** Returns an instrument that holds a sine, at a multiple of some pitch. */
    Instrument sine(int bank, int program, int multiple) throws Exception;

    /** Lets time pass, and returns its sound. */
    float[] listen(double seconds) throws Exception;

    final class Sideband implements Subject {
        private static final int STEP_FRAMES = 49;

        private VirtualInstrument instrument;
        private final SidebandSynthesizer synthesizer =
                new SidebandSynthesizer(() -> instrument = new VirtualInstrument());

        @Override
        public Synthesizer synthesizer() {
            return synthesizer;
        }

        @Override
        public void open() throws Exception {
            synthesizer.open();
        }

        @Override
        public Instrument sine(int bank, int program, int multiple) {
            Patch patch = Player.SINE.with(1, Parameter.COARSE, multiple);
            return SidebandSoundbank.of("test", new Bank(Collections.nCopies(128 * bank + program + 1, patch)))
                    .getInstruments()[128 * bank + program];
        }

        @Override
        public float[] listen(double seconds) {
            float[] left = new float[(int) (seconds * RATE)];
            float[] right = new float[left.length];
            for (int done = 0; done < left.length; done += STEP_FRAMES) {
                int frames = Math.min(STEP_FRAMES, left.length - done);
                synchronized (synthesizer) {
                    instrument.player.engine.render(left, right, done, frames);
                    instrument.nanos += (long) (frames * 1e9 / RATE);
                    synthesizer.catchUp();
                }
            }
            return left;
        }
    }

    /** Its classes are internal, so they are reached by reflection. */
    final class Jdk implements Subject {
        private static final AudioFormat FORMAT = new AudioFormat((float) RATE, 16, 1, true, true);

        private final Synthesizer synthesizer;
        private AudioInputStream sound;

        Jdk() throws Exception {
            synthesizer = MidiSystem.getSynthesizer();
        }

        @Override
        public Synthesizer synthesizer() {
            return synthesizer;
        }

        @Override
        public void open() throws Exception {
            Map<String, Object> plain = Map.of(
                    "load default soundbank", false, "reverb", false, "chorus", false, "auto gain control", false);
            sound = (AudioInputStream) synthesizer
                    .getClass()
                    .getMethod("openStream", AudioFormat.class, Map.class)
                    .invoke(synthesizer, FORMAT, plain);
        }

        /** The JDK makes a soundbank of any sound file. */
        @Override
        public Instrument sine(int bank, int program, int multiple) throws Exception {
            int frames = (int) (5 * RATE);
            ByteBuffer samples = ByteBuffer.allocate(2 * frames);
            for (int i = 0; i < frames; i++) {
                samples.putShort((short) (16_000 * Math.sin(2 * Math.PI * 200 * multiple * i / RATE)));
            }
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            AudioSystem.write(
                    new AudioInputStream(new ByteArrayInputStream(samples.array()), FORMAT, frames),
                    AudioFileFormat.Type.AU,
                    file);
            Instrument instrument = MidiSystem.getSoundbank(new ByteArrayInputStream(file.toByteArray()))
                    .getInstruments()[0];
            instrument
                    .getClass()
                    .getMethod("setPatch", javax.sound.midi.Patch.class)
                    .invoke(instrument, new javax.sound.midi.Patch(bank, program));
            return instrument;
        }

        @Override
        public float[] listen(double seconds) throws Exception {
            float[] heard = new float[(int) (seconds * RATE)];
            ByteBuffer samples = ByteBuffer.wrap(sound.readNBytes(2 * heard.length));
            for (int i = 0; i < heard.length; i++) {
                heard[i] = samples.getShort() / 32768f;
            }
            return heard;
        }
    }
}

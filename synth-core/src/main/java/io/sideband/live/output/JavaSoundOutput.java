package io.sideband.live.output;

import io.sideband.engine.output.Dither;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;

/** An output of {@code javax.sound.sampled}, in 16-bit stereo: the one format that every platform has. */
public final class JavaSoundOutput implements AudioOutput {
    /** The name of the output that the system chooses. */
    public static final String DEFAULT = "default";

    /** On Linux, only the mixer whose name ends so goes through PulseAudio or PipeWire. */
    private static final String ALSA_DEFAULT = "[default]";

    private static final int FRAME_BYTES = 4;

    private final String name;

    /**
     * While a sound server restarts, Java offers the bare card in its place. Taking that would lock the server out, so
     * an output keeps to the mixer that it has once had.
     */
    private volatile @Nullable String mixerName;

    private JavaSoundOutput(String name, @Nullable String mixerName) {
        this.name = name;
        this.mixerName = mixerName;
    }

    public static JavaSoundOutput byDefault() {
        return new JavaSoundOutput(DEFAULT, null);
    }

    /** Returns the output with one of the {@link #names}. */
    public static JavaSoundOutput named(String name) {
        return new JavaSoundOutput(name, name);
    }

    /** Returns whether one of the {@link #names} is just another for the system's choice. */
    public static boolean isDefault(String name) {
        return name.endsWith(ALSA_DEFAULT);
    }

    /** Returns the names of the outputs that are there now. */
    public static List<String> names() {
        return mixers().stream().map(Mixer.Info::getName).toList();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public AudioStream open(double sampleRate, int bufferFrames) throws IOException {
        return new PacedStream(openDevice(sampleRate, bufferFrames), sampleRate);
    }

    private Device openDevice(double sampleRate, int bufferFrames) throws IOException {
        AudioFormat format = new AudioFormat((float) sampleRate, Short.SIZE, 2, true, false);
        try {
            Mixer.Info mixer = mixer();
            // Only the first of these heeds the system property that names a default.
            SourceDataLine line = mixer == null
                    ? AudioSystem.getSourceDataLine(format)
                    : AudioSystem.getSourceDataLine(format, mixer);
            line.open(format, bufferFrames * FRAME_BYTES);
            line.start();
            return new OpenLine(line);
        } catch (LineUnavailableException | IllegalArgumentException | SecurityException refused) {
            throw new IOException(
                    "audio output " + name + ": is busy, or cannot play 16-bit stereo at " + Math.round(sampleRate)
                            + " Hz; close what uses it, or choose another output",
                    refused);
        }
    }

    /** Returns null where the choice is left to Java. */
    private Mixer.@Nullable Info mixer() throws IOException {
        List<Mixer.Info> mixers = mixers();
        if (mixers.isEmpty()) {
            throw new IOException("there is no sound device; connect one, or start the sound server");
        }
        String wanted = mixerName;
        if (wanted != null) {
            return mixers.stream()
                    .filter(mixer -> mixer.getName().equals(wanted))
                    .findFirst()
                    .orElseThrow(() -> new IOException(
                            "audio output " + name + ": is not there; connect it, or choose another output"));
        }
        if (System.getProperty(SourceDataLine.class.getName()) != null) {
            return null;
        }
        Optional<Mixer.Info> alsa =
                mixers.stream().filter(mixer -> isDefault(mixer.getName())).findFirst();
        mixerName = alsa.map(Mixer.Info::getName).orElse(null);
        return alsa.orElse(null);
    }

    private static List<Mixer.Info> mixers() {
        Line.Info playback = new Line.Info(SourceDataLine.class);
        return Arrays.stream(AudioSystem.getMixerInfo())
                .filter(mixer -> AudioSystem.getMixer(mixer).isLineSupported(playback))
                .toList();
    }

    private static final class OpenLine implements Device {
        private final SourceDataLine line;
        private final byte[] bytes = new byte[PacedStream.LONGEST_BLOCK * FRAME_BYTES];
        private final Dither dither = new Dither();

        OpenLine(SourceDataLine line) {
            this.line = line;
        }

        @Override
        public int bufferFrames() {
            return line.getBufferSize() / FRAME_BYTES;
        }

        @Override
        public int room() {
            return line.available() / FRAME_BYTES;
        }

        /** A lost line throws nothing and still calls itself open, but takes no bytes. */
        @Override
        public boolean write(float[] left, float[] right, int frames) {
            for (int i = 0; i < frames; i++) {
                put(left[i], i * FRAME_BYTES);
                put(right[i], i * FRAME_BYTES + Short.BYTES);
            }
            return line.write(bytes, 0, frames * FRAME_BYTES) == frames * FRAME_BYTES;
        }

        @Override
        public void close() {
            line.close();
        }

        private void put(float sample, int at) {
            short value = dither.toShort(sample);
            bytes[at] = (byte) value;
            bytes[at + 1] = (byte) (value >> 8);
        }
    }
}

package io.sideband.match.recording.files;

import io.sideband.format.BadFileException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Decoder;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.JavaLayerException;
import javazoom.jl.decoder.SampleBuffer;

/** Reads the start of a sound file. Its kind is told from the content, never from the name. */
public final class SoundFile {
    private static final int SIGNATURE_BYTES = 12;
    private static final int FRAMES_AT_ONCE = 4096;
    private static final String REMEDY = "; save it as WAV, AIFF, FLAC, Ogg Vorbis or MP3";

    private enum Kind {
        WAV("RIFF....WAVE"),
        AIFF("FORM....AIF[FC]"),
        FLAC("fLaC"),
        OGG("OggS"),
        /** A tag, or the sync of a layer 3 frame. */
        MP3("ID3|\\xFF[\\xE2\\xE3\\xF2\\xF3\\xFA\\xFB]");

        @SuppressWarnings("ImmutableEnumChecker")
        private final Pattern signature;

        Kind(String signature) {
            this.signature = Pattern.compile(signature, Pattern.DOTALL);
        }
    }

    private SoundFile() {}

    public static boolean isOne(Path file) {
        try {
            return kindOf(file).isPresent();
        } catch (IOException unreadable) {
            return false;
        }
    }

    public static Mono read(Path file) throws IOException {
        Kind kind = kindOf(file).orElseThrow(() -> new BadFileException(file + ": is not a recording" + REMEDY));
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            return switch (kind) {
                case MP3 -> readMp3(in);
                case AIFF -> readSamples(Aiff.open(in));
                case WAV, FLAC -> readSamples(decoded(in));
                case OGG -> readSamples(decoded(padded(in)));
            };
        } catch (IOException | UnsupportedAudioFileException | JavaLayerException | RuntimeException failure) {
            // The decoders meet damage with exceptions of every kind.
            BadFileException refusal = new BadFileException(
                    file + ": is a damaged " + kind + " file, or one with an unusual encoding" + REMEDY);
            refusal.initCause(failure);
            throw refusal;
        }
    }

    private static Optional<Kind> kindOf(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
            return Arrays.stream(Kind.values())
                    .filter(kind -> kind.signature.matcher(start).lookingAt())
                    .findFirst();
        }
    }

    /** The Vorbis decoder drops the last block that it reads, which is all of a short file. */
    private static InputStream padded(InputStream in) {
        return new BufferedInputStream(new SequenceInputStream(in, new ByteArrayInputStream(new byte[1 << 16])));
    }

    /** Has Java Sound, or the decoder that is installed in it, turn other encodings into whole numbers. */
    private static AudioInputStream decoded(InputStream in) throws IOException, UnsupportedAudioFileException {
        AudioInputStream stream = AudioSystem.getAudioInputStream(in);
        AudioFormat format = stream.getFormat();
        if (format.getEncoding().toString().startsWith("PCM")) {
            return stream;
        }
        int bits = format.getEncoding().toString().equals("FLAC") ? format.getSampleSizeInBits() : Short.SIZE;
        return AudioSystem.getAudioInputStream(
                new AudioFormat(format.getSampleRate(), bits, format.getChannels(), true, false), stream);
    }

    private static Mono readSamples(AudioInputStream stream) throws IOException, UnsupportedAudioFileException {
        AudioFormat format = stream.getFormat();
        Mixdown mix = new Mixdown(format.getSampleRate(), format.getChannels());
        int size = format.getFrameSize() / format.getChannels();
        if (size < 1 || size > Long.BYTES) {
            throw new UnsupportedAudioFileException();
        }
        byte[] bytes = new byte[FRAMES_AT_ONCE * format.getFrameSize()];
        for (int count = 0, idle = 0;
                count >= 0 && idle < FRAMES_AT_ONCE && !mix.isFull();
                count = stream.read(bytes)) {
            // The Vorbis decoder gives nothing now and then, and a damaged file might do so for ever.
            idle = count == 0 ? idle + 1 : 0;
            for (int at = 0; at + size <= count; at += size) {
                mix.add(sample(bytes, at, size, format));
            }
        }
        return mix.mono();
    }

    private static float sample(byte[] bytes, int at, int size, AudioFormat format) {
        long bits = 0;
        for (int i = 0; i < size; i++) {
            bits = bits << Byte.SIZE | (bytes[at + (format.isBigEndian() ? i : size - 1 - i)] & 0xFF);
        }
        if (format.getEncoding().equals(Encoding.PCM_FLOAT)) {
            return size == Float.BYTES ? Float.intBitsToFloat((int) bits) : (float) Double.longBitsToDouble(bits);
        }
        long atTop = bits << (Long.SIZE - size * Byte.SIZE);
        return (float) (format.getEncoding().equals(Encoding.PCM_UNSIGNED) ? atTop ^ Long.MIN_VALUE : atTop) * 0x1p-63f;
    }

    private static Mono readMp3(InputStream in) throws IOException, JavaLayerException {
        Bitstream frames = new Bitstream(in);
        Decoder decoder = new Decoder();
        Header header = frames.readFrame();
        if (header == null) {
            throw new EOFException();
        }
        Mixdown mix = new Mixdown(header.frequency(), header.mode() == Header.SINGLE_CHANNEL ? 1 : 2);
        for (int idle = 0; header != null && idle < FRAMES_AT_ONCE && !mix.isFull(); header = frames.readFrame()) {
            SampleBuffer decoded = (SampleBuffer) decoder.decodeFrame(header, frames);
            idle = decoded.getBufferLength() == 0 ? idle + 1 : 0;
            for (int i = 0; i < decoded.getBufferLength(); i++) {
                mix.add(decoded.getBuffer()[i] * 0x1p-15f);
            }
            frames.closeFrame();
        }
        return mix.mono();
    }
}

package io.sideband.javasound.spi;

import io.sideband.format.BadFileException;
import io.sideband.format.PatchFile;
import io.sideband.javasound.SidebandSoundbank;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import javax.sound.midi.Soundbank;
import javax.sound.midi.spi.SoundbankReader;
import org.jspecify.annotations.Nullable;

/** Lets {@code MidiSystem.getSoundbank} read patch files, where Sideband is the chosen synthesizer. */
public final class SysexSoundbankReader extends SoundbankReader {
    /** Far above any patch file, in bytes. What is longer is left to the other readers. */
    private static final int LONGEST = 16 << 20;

    @Override
    public @Nullable Soundbank getSoundbank(File file) throws IOException {
        if (!SynthesizerProvider.isWanted()) {
            return null;
        }
        try (InputStream in = Files.newInputStream(file.toPath())) {
            return read(in, file.getName());
        }
    }

    @Override
    public @Nullable Soundbank getSoundbank(URL url) throws IOException {
        if (!SynthesizerProvider.isWanted()) {
            return null;
        }
        try (InputStream in = url.openStream()) {
            return read(in, url.getPath());
        }
    }

    /** The next reader needs the stream from its start, so one that cannot go back is left alone. */
    @Override
    public @Nullable Soundbank getSoundbank(InputStream in) throws IOException {
        if (!SynthesizerProvider.isWanted() || !in.markSupported()) {
            return null;
        }
        in.mark(LONGEST + 1);
        Soundbank soundbank = read(in, "DX7 patches");
        if (soundbank == null) {
            in.reset();
        }
        return soundbank;
    }

    private static @Nullable Soundbank read(InputStream in, String name) throws IOException {
        byte[] content = in.readNBytes(LONGEST);
        try {
            return content.length == LONGEST
                    ? null
                    : SidebandSoundbank.of(name, PatchFile.read(content).bank());
        } catch (BadFileException anotherKind) {
            return null;
        }
    }
}

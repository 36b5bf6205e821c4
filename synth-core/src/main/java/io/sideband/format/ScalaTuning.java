package io.sideband.format;

import io.sideband.control.Tuning;
import io.sideband.format.input.Bytes;
import io.sideband.format.input.Limits;
import io.sideband.format.tunings.AbletonDirectives;
import io.sideband.format.tunings.KeyboardMapping;
import io.sideband.format.tunings.ScalaLines;
import io.sideband.format.tunings.ScalaScale;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads Scala scales (.scl) and keyboard mappings (.kbm). With no mapping, the scale's degrees lie on consecutive keys
 * and its 1/1 on key 60, at that key's usual 261.63 Hz, unless it is an Ableton scale (.ascl) with a reference pitch of
 * its own. Any thread but the audio thread may call.
 */
public final class ScalaTuning {
    private static final int MOST_BYTES = Limits.MEGABYTE;

    private ScalaTuning() {}

    /** Reads a scale. A {@link BadFileException} names the file and the line at fault. */
    public static Tuning read(Path scale) throws IOException {
        byte[] content = contentOf(scale);
        try {
            return read(content);
        } catch (BadFileException fault) {
            throw PatchFile.named(scale, fault);
        }
    }

    /** Reads a scale and a keyboard mapping. A {@link BadFileException} names the file and the line at fault. */
    public static Tuning read(Path scale, Path mapping) throws IOException {
        ScalaScale degrees = scaleIn(scale);
        byte[] content = contentOf(mapping);
        try {
            return KeyboardMapping.parse(lines(content)).apply(degrees);
        } catch (BadFileException fault) {
            throw PatchFile.named(mapping, fault);
        }
    }

    /** Reads the content of a scale file. In its place, a DX7II's dump gives its first micro-tuning. */
    public static Tuning read(byte[] scale) throws BadFileException {
        List<Tuning> dumped = Dx7IIDump.tuningsIn(scale);
        return !dumped.isEmpty()
                ? dumped.get(0)
                : AbletonDirectives.apply(lines(scale), ScalaScale.parse(lines(scale)));
    }

    /** Reads the contents of a scale file and a keyboard mapping. */
    public static Tuning read(byte[] scale, byte[] mapping) throws BadFileException {
        return KeyboardMapping.parse(lines(mapping)).apply(ScalaScale.parse(lines(scale)));
    }

    private static ScalaScale scaleIn(Path path) throws IOException {
        byte[] content = contentOf(path);
        try {
            return ScalaScale.parse(lines(content));
        } catch (BadFileException fault) {
            throw PatchFile.named(path, fault);
        }
    }

    private static byte[] contentOf(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw new BadFileException(path + ": is a folder; name a Scala file in it");
        }
        try (InputStream content = Files.newInputStream(path)) {
            return content.readNBytes(MOST_BYTES + 1);
        }
    }

    private static ScalaLines lines(byte[] content) throws BadFileException {
        if (content.length > MOST_BYTES) {
            throw new BadFileException("is over the limit of 1 MB for a Scala file; choose a .scl or .kbm file");
        }
        String text = Bytes.text(content);
        if (text.trim().indexOf(0) >= 0) {
            throw new BadFileException("is not text; choose a Scala .scl or .kbm file");
        }
        return new ScalaLines(text);
    }
}

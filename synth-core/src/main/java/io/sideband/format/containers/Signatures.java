package io.sideband.format.containers;

import io.sideband.format.dx7.Plausibility;
import io.sideband.format.input.Bytes;

/** Says what a file with no patches is, from its first bytes. */
final class Signatures {
    static final String REMEDY = "choose a file of DX7 or four-operator voices";

    private static final String UNPACK = "unpack it first, or pack it as a zip";
    private static final int TEXT_SAMPLE_BYTES = 512;

    private record Signature(int offset, String codes, String description, String remedy) {}

    private static final Signature[] KNOWN = {
        new Signature(0, "\0\5\26\7", "macOS metadata (AppleDouble)", "choose the file whose name lacks the \"._\""),
        new Signature(0, "\0\0\0\1Bud1", "macOS folder settings", REMEDY),
        new Signature(0, "MThd", "a MIDI file with no voice dump", "use it with 'play' or 'render'"),
        new Signature(8, "RMID", "a MIDI file with no voice dump", "use it with 'play' or 'render'"),
        new Signature(8, "WAVE", "a WAV recording", REMEDY),
        new Signature(8, "AIF", "an AIFF recording", REMEDY),
        new Signature(8, "sfbk", "a SoundFont", REMEDY),
        new Signature(0, "ID3", "an MP3 recording", REMEDY),
        new Signature(0, "fLaC", "a FLAC recording", REMEDY),
        new Signature(0, "OggS", "an Ogg recording", REMEDY),
        new Signature(0, "CcnK", "a VST preset", "export it from its plug-in as SysEx"),
        new Signature(
                0, "22 serialization::archive", "an Arturia preset", "choose the SysEx file that it was made from"),
        new Signature(0, "SMF2CLIP", "a MIDI 2.0 clip", REMEDY),
        new Signature(0, "%PDF", "a PDF document", REMEDY),
        new Signature(0, "\211PNG", "a PNG picture", REMEDY),
        new Signature(0, "\377\330\377", "a JPEG picture", REMEDY),
        new Signature(0, "GIF8", "a GIF picture", REMEDY),
        new Signature(0, "\177ELF", "a program", REMEDY),
        new Signature(0, "\37\213", "a gzip archive", UNPACK),
        new Signature(0, "Rar!", "a RAR archive", UNPACK),
        new Signature(0, "7z\274\257", "a 7-Zip archive", UNPACK),
        new Signature(0, "SIT!", "a StuffIt archive", UNPACK),
        new Signature(2, "-lh", "an LHA archive", UNPACK),
    };

    private Signatures() {}

    static String refusal(byte[] data) {
        for (Signature signature : KNOWN) {
            if (Bytes.has(data, signature.offset(), signature.codes())) {
                return "is " + signature.description() + "; " + signature.remedy();
            }
        }
        if (Plausibility.isBlank(data, 0, data.length)) {
            return (data.length == 0 ? "is empty" : "is blank") + "; download or dump it again";
        }
        return (isText(data) ? "is text with no patches; " : "is data of an unknown kind; ") + REMEDY;
    }

    /** Zero bytes pass, for the sake of UTF-16, but not two in a row. */
    static boolean isText(byte[] data) {
        for (int i = 0; i < Math.min(data.length, TEXT_SAMPLE_BYTES); i++) {
            int code = Bytes.at(data, i);
            if (code == 0 ? Bytes.at(data, i + 1) == 0 : code < ' ' && "\t\n\f\r\32".indexOf(code) < 0) {
                return false;
            }
        }
        return true;
    }
}

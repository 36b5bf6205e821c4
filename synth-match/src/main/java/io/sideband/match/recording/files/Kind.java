package io.sideband.match.recording.files;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A kind of sound file, which is told from its first bytes.
 *
 * @param name with its article
 * @param signature of those bytes
 * @param decoder which refuses a kind that is only known by name
 */
record Kind(String name, Pattern signature, Decoder decoder) {
    private static final int SIGNATURE_BYTES = 40;

    /** The first page of an Ogg file has a header of 28 bytes, and then names the codec. */
    private static final String OGG = "OggS.{24}";

    static final Kind MP3 = read("an MP3", "\\xFF[\\xE2\\xE3\\xF2\\xF3\\xFA\\xFB]", Mp3::read);

    private static final List<Kind> ALL = List.of(
            read("a WAV", "(RIFF|RIFX|RF64|BW64)....WAVE", Wav::read),
            read("an AIFF", "FORM....AIF[FC]", Aiff::read),
            read("a FLAC", "fLaC", Flac::read),
            MP3,
            named("an Opus", OGG + "OpusHead"),
            named("a Speex", OGG + "Speex"),
            named("an Ogg FLAC", OGG + "\\x7FFLAC"),
            read("an Ogg", "OggS", Vorbis::read),
            named("an M4A", "....ftypM4[ABP]"),
            named("a 3GP", "....ftyp3g"),
            named("a QuickTime", "....ftypqt"),
            named("an MP4 or M4A", "....ftyp(iso|mp4|M4V|dash|MSNV|avc1)"),
            named("an AAC", "\\xFF[\\xF0\\xF1\\xF8\\xF9]|ADIF"),
            named("an MP2", "\\xFF[\\xF4\\xF5\\xFC\\xFD]"),
            named("a CAF", "caff\\x00"),
            named("a Wave64", "riff\\x2E\\x91\\xCF\\x11"),
            named("a WMA", "\\x30\\x26\\xB2\\x75\\x8E\\x66"),
            named("a WebM or Matroska", "\\x1A\\x45\\xDF\\xA3"),
            named("an AVI", "RIFF....AVI "),
            named("an AMR", "#!AMR"),
            named("a WavPack", "wvpk"),
            named("a Monkey's Audio (APE)", "MAC .[\\x0E-\\x10]"),
            named("a Musepack", "MPCK|MP\\+[\\x07\\x17]"),
            named("a True Audio (TTA)", "TTA1"),
            named("a DSD", "DSD \\x1C|FRM8"),
            named("an AU", "\\.snd\\x00"),
            named("an Amiga 8SVX", "FORM....(8SVX|16SV)"),
            named("a Creative VOC", "Creative Voice File"));

    interface Decoder {
        /** Meets damage with any {@link RuntimeException}, and a file that ends early with an {@code EOFException}. */
        void read(Input input, Mixdown mix) throws IOException;
    }

    static Optional<Kind> of(Input input) throws IOException {
        String start = input.text(0, SIGNATURE_BYTES);
        return ALL.stream()
                .filter(kind -> kind.signature.matcher(start).lookingAt())
                .findFirst();
    }

    private static Kind read(String name, String signature, Decoder decoder) {
        return new Kind(name, Pattern.compile(signature, Pattern.DOTALL), decoder);
    }

    private static Kind named(String name, String signature) {
        return read(name, signature, (input, mix) -> {
            throw new UnsupportedSound("");
        });
    }
}

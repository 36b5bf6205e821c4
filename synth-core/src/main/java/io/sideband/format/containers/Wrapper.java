package io.sideband.format.containers;

import io.sideband.format.BadFileException;
import io.sideband.format.Song;
import io.sideband.format.dx7.Plausibility;
import io.sideband.format.dx7.VoiceBytes;
import io.sideband.format.input.Bytes;
import io.sideband.format.input.Limits;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;

/** Files that carry another file's bytes inside them. */
enum Wrapper {
    /** A 128-byte header: zero, the Mac's file name with its length first, and at 83 the data fork's length. */
    MAC_BINARY("a MacBinary file") {
        @Override
        byte[] unwrap(byte[] data, List<String> warnings) {
            int nameLength = Bytes.at(data, 1);
            boolean matches = data.length > 128
                    && data[0] == 0
                    && nameLength >= 1
                    && nameLength <= 63
                    && Bytes.printable(data, 2, nameLength) == nameLength
                    && data[74] == 0
                    && data[82] == 0
                    && !Plausibility.isVoice(VoiceBytes.PACKED, data, 0)
                    && !Plausibility.isVoice(VoiceBytes.SINGLE, data, 0);
            warnings.add("skipped a MacBinary header");
            return matches ? part(data, 128, Bytes.bigEndian(data, 83)) : NOTHING;
        }
    },

    /** An IFF file. The SysEx headers in the chunks before BODY are a librarian's templates, not voices. */
    VBK("a .VBk file") {
        @Override
        byte[] unwrap(byte[] data, List<String> warnings) {
            if (Bytes.has(data, 0, "FORM")) {
                for (int chunk = 12; chunk + 8 < data.length; chunk++) {
                    if (Bytes.has(data, chunk, "BODY\0")) {
                        return part(data, chunk + 8, Bytes.bigEndian(data, chunk + 4));
                    }
                }
            }
            return NOTHING;
        }
    },

    MIDI_FILE("a MIDI file") {
        @Override
        byte[] unwrap(byte[] data, List<String> warnings) {
            if (data.length > Limits.MIDI_FILE_BYTES || !(Bytes.has(data, 0, "MThd") || Bytes.has(data, 8, "RMID"))) {
                return NOTHING;
            }
            ByteArrayOutputStream messages = new ByteArrayOutputStream();
            try {
                Song song = Song.read(data);
                warnings.addAll(song.warnings());
                boolean playing = false;
                boolean automated = false;
                for (Song.Event event : song.events()) {
                    playing |= (event.status() & 0xF0) == 0x90;
                    // Changes among the notes are the song's playing, not part of a voice.
                    if (event.status() == 0xF0 && playing && VoiceEdits.isEdit(event.message(), 1)) {
                        automated = true;
                    } else if (event.status() == 0xF0) {
                        messages.writeBytes(event.message());
                    }
                }
                if (automated) {
                    warnings.add("passed over parameter changes among the song's notes");
                }
            } catch (BadFileException damaged) {
                // The search for SysEx in the file as it stands may still find a dump.
            }
            return messages.toByteArray();
        }
    },

    HEX_TEXT("hexadecimal text") {
        @Override
        byte[] unwrap(byte[] data, List<String> warnings) {
            warnings.add("decoded hexadecimal text, which an instrument cannot take as it is");
            return HexText.decode(data);
        }
    };

    private static final byte[] NOTHING = {};

    private final String description;

    Wrapper(String description) {
        this.description = description;
    }

    /** Returns the bytes inside, or none if the data is not of this kind, and adds the warnings that go with them. */
    abstract byte[] unwrap(byte[] data, List<String> warnings);

    String description() {
        return description;
    }

    /** Returns the stated number of bytes, or all that are left if the number cannot be right. */
    private static byte[] part(byte[] data, int start, int length) {
        return Arrays.copyOfRange(
                data, start, length > 0 && length < data.length - start ? start + length : data.length);
    }
}

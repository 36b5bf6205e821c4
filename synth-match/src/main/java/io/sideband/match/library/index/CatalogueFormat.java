package io.sideband.match.library.index;

import io.sideband.match.library.index.Contents.Name;
import io.sideband.match.library.index.Contents.Place;
import io.sideband.match.library.model.Model;
import io.sideband.match.library.words.Vocabulary;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/** A catalogue as bytes: a header, each table with its length, and a checksum. Only the same header is ever read. */
final class CatalogueFormat {
    /**
     * Raise this when the layout changes, or when the same files would give another catalogue: when the engine plays a
     * patch differently, a reader learns a format, or sounds are described, sorted or folded in another way.
     */
    private static final int VERSION = 2;

    private static final String HEADER =
            "sideband-index " + VERSION + " " + Model.fingerprint() + " " + Vocabulary.fingerprint() + "\n";

    /** Bytes moved at once. A file's channel would copy a whole array through memory of its own. */
    private static final int CHUNK = 1 << 16;

    private CatalogueFormat() {}

    static void write(Catalogue catalogue, OutputStream stream) throws IOException {
        CheckedOutputStream checked = new CheckedOutputStream(new BufferedOutputStream(stream, CHUNK), new CRC32C());
        DataOutputStream out = new DataOutputStream(checked);
        Contents contents = catalogue.contents();
        write(out, HEADER);
        out.writeInt(contents.files().size());
        for (int i = 0; i < contents.files().size(); i++) {
            SourceFile file = contents.files().get(i);
            write(out, file.path());
            write(out, file.label());
            out.writeLong(file.size());
            out.writeLong(file.modified());
            write(out, contents.refusals().get(i));
        }
        out.writeInt(contents.places().size());
        for (Place place : contents.places()) {
            out.writeInt(place.file());
            write(out, place.label());
            write(out, place.words());
            out.writeLong(place.mentions());
            out.writeInt(place.categories());
        }
        out.writeInt(contents.names().size());
        for (Name name : contents.names()) {
            write(out, name.stored());
            write(out, name.words());
            out.writeLong(name.mentions());
        }
        write(out, contents.slots());
        write(out, contents.sounds().packed());
        write(out, contents.sounds().starts());
        write(out, catalogue.descriptions());
        write(out, catalogue.profiles());
        write(out, catalogue.flags());
        write(out, catalogue.categories());
        write(out, catalogue.copies());
        write(out, catalogue.leaders());
        out.writeLong(checked.getChecksum().getValue());
        out.flush();
    }

    /** Reads a stream of so many bytes, and fails if it is of another version or damaged. */
    static Catalogue read(InputStream stream, long size) throws IOException {
        CheckedInputStream checked = new CheckedInputStream(new BufferedInputStream(stream, CHUNK), new CRC32C());
        Reader in = new Reader(checked, size);
        if (!in.text().equals(HEADER)) {
            throw new IOException("the index is of another version");
        }
        List<SourceFile> files = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            files.add(new SourceFile(in.text(), in.text(), in.readLong(), in.readLong()));
            refusals.add(in.text());
        }
        List<Place> places = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            places.add(new Place(in.readInt(), in.text(), in.text(), in.readLong(), in.readInt()));
        }
        List<Name> names = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            names.add(new Name(in.text(), in.text(), in.readLong()));
        }
        Contents contents = new Contents(files, refusals, places, names, in.ints(), new Sounds(in.bytes(), in.ints()));
        Catalogue catalogue =
                new Catalogue(contents, in.bytes(), in.bytes(), in.bytes(), in.bytes(), in.ints(), in.ints());
        if (checked.getChecksum().getValue() != in.readLong()) {
            throw new IOException("the index is damaged");
        }
        return catalogue;
    }

    private static void write(DataOutputStream out, String text) throws IOException {
        write(out, text.getBytes(StandardCharsets.UTF_8));
    }

    private static void write(DataOutputStream out, int[] numbers) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Integer.BYTES);
        bytes.asIntBuffer().put(numbers);
        write(out, bytes.array());
    }

    private static void write(DataOutputStream out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        for (int at = 0; at < bytes.length; at += CHUNK) {
            out.write(bytes, at, Math.min(CHUNK, bytes.length - at));
        }
    }

    private static final class Reader extends DataInputStream {
        private final long size;

        Reader(InputStream stream, long size) {
            super(stream);
            this.size = size;
        }

        String text() throws IOException {
            return new String(bytes(), StandardCharsets.UTF_8);
        }

        int[] ints() throws IOException {
            byte[] bytes = bytes();
            int[] numbers = new int[bytes.length / Integer.BYTES];
            ByteBuffer.wrap(bytes).asIntBuffer().get(numbers);
            return numbers;
        }

        byte[] bytes() throws IOException {
            int length = readInt();
            if (length < 0 || length > size) {
                throw new IOException("the index is damaged");
            }
            byte[] bytes = new byte[length];
            for (int at = 0; at < length; at += CHUNK) {
                readFully(bytes, at, Math.min(CHUNK, length - at));
            }
            return bytes;
        }
    }
}

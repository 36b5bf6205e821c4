package io.sideband.match.recording.files;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/**
 * A part of a WAV or AIFF file.
 *
 * @param body the file from the chunk's content on
 * @param length of that content in bytes, as its header says
 * @param order of the bytes in the file's numbers
 */
record Chunk(Input body, long length, ByteOrder order) {
    private static final int FILE_HEADER_BYTES = 12;
    private static final int HEADER_BYTES = 8;

    /** Real files have about a dozen. */
    private static final int MOST_CHUNKS = 10_000;

    private static final int MOST_FIELD_BYTES = 2048;

    /** A program that cannot go back to the header writes 0 there, or a length from this one on. */
    private static final long OPEN_LENGTH = 0x7F00_0000;

    /** Returns the first of a name, wherever it lies. The file's own length is not asked, since it is often wrong. */
    static Optional<Chunk> find(Input file, ByteOrder order, String name) throws IOException {
        long at = FILE_HEADER_BYTES;
        for (int count = 0; count < MOST_CHUNKS && at + HEADER_BYTES <= file.size(); count++) {
            long length = Integer.toUnsignedLong(
                    file.bytes(at, HEADER_BYTES).order(order).getInt(4));
            if (file.text(at, 4).equals(name)) {
                return Optional.of(new Chunk(file.from(at + HEADER_BYTES), length, order));
            }
            at += HEADER_BYTES + length;
            // A byte should follow an odd length, but some programs leave it out.
            at += length % 2 == 1 && !file.text(at, 1).matches("[A-Za-z]") ? 1 : 0;
        }
        return Optional.empty();
    }

    static Chunk needed(Input file, ByteOrder order, String name) throws IOException {
        return find(file, order, name).orElseThrow(() -> new IllegalArgumentException("no chunk " + name));
    }

    /** Returns the start of the content. */
    ByteBuffer fields() throws IOException {
        return body.bytes(0, (int) Math.min(length, MOST_FIELD_BYTES)).order(order);
    }

    /** Returns the length of a chunk of samples. If its recorder never finished the header, that is the rest of the file. */
    long soundLength() throws IOException {
        boolean isOpen = length >= OPEN_LENGTH || (length == 0 && !beginsWithChunk());
        return isOpen ? body.size() : length;
    }

    /** Throws if the file holds less than was promised, and the mix had room for more. */
    void checkWhole(Mixdown mix) throws IOException {
        if (!mix.isFull() && soundLength() > body.size() + 1) {
            throw new EOFException();
        }
    }

    private boolean beginsWithChunk() throws IOException {
        return body.text(0, HEADER_BYTES).matches("(?s)[\\w ]{4}.{4}")
                && Integer.toUnsignedLong(
                                body.bytes(0, HEADER_BYTES).order(order).getInt(4))
                        <= body.size();
    }
}

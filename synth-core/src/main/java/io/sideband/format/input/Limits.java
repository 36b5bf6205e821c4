package io.sideband.format.input;

import io.sideband.format.BadFileException;
import java.io.IOException;
import java.io.InputStream;

/** Sizes far above any real patch collection, which together keep reading within a 256 MB heap. */
public final class Limits {
    public static final int MEGABYTE = 1 << 20;

    /** A file other than a zip, or a member of a zip: some 8,000 banks. */
    public static final int FILE_BYTES = 32 * MEGABYTE;

    /** A MIDI file's events take many times its size in heap, so a larger one is only searched for whole dumps. */
    public static final int MIDI_FILE_BYTES = MEGABYTE / 2;

    /** A song: some five million messages, a hundred times a symphony. */
    public static final int SONG_BYTES = 16 * MEGABYTE;

    /** What a zip unpacks to, counted at every level of nesting. */
    public static final int UNPACKED_BYTES = 512 * MEGABYTE;

    public static final int ZIP_MEMBERS = 100_000;
    public static final int ZIP_DEPTH = 8;

    /** In one zip; each takes 250 bytes of heap. */
    public static final int PATCHES = 500_000;

    /** In one file or zip; each takes about a kilobyte of heap. */
    public static final int PERFORMANCES = 50_000;

    /** For one file; further ones are only counted. */
    public static final int WARNINGS = 1000;

    private Limits() {}

    public static byte[] readFile(InputStream content) throws IOException {
        byte[] data = content.readNBytes(FILE_BYTES + 1);
        if (data.length > FILE_BYTES) {
            throw new BadFileException(
                    "is over the limit of " + FILE_BYTES / MEGABYTE + " MB for a file; if it holds patches, split it");
        }
        return data;
    }
}

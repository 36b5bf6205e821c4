package io.sideband.format.containers;

import io.sideband.format.BadFileException;
import io.sideband.format.StoredPerformance;
import io.sideband.format.input.Bytes;
import io.sideband.format.input.Limits;
import io.sideband.patch.Patch;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Reads the members of a zip, and of the zips in it, as a stream: only one member is ever in memory. */
public final class ZipReader {
    private static final int MARK_LENGTH = 4;
    private static final int LONGEST_NAME = 160;

    /** Ends the reading of the whole archive, where other failures only lose a member. */
    private static final class OverLimit extends IOException {
        OverLimit(String limit) {
            super("is a zip over the limit of " + limit + "; unpack it and read the folder");
        }
    }

    private final List<FurtherReader> readers;
    private final List<Patch> patches = new ArrayList<>();
    private final List<StoredPerformance> performances = new ArrayList<>();
    private final Warnings warnings = new Warnings();
    private final NavigableMap<Integer, String> members = new TreeMap<>();
    private final byte[] discarded = new byte[8192];
    private long unpackedBytes;
    private int entries;

    public ZipReader(List<FurtherReader> readers) {
        this.readers = readers;
    }

    public static PushbackInputStream peekable(InputStream content) {
        return new PushbackInputStream(content, MARK_LENGTH);
    }

    public static boolean startsZip(PushbackInputStream content) throws IOException {
        byte[] mark = content.readNBytes(MARK_LENGTH);
        content.unread(mark);
        return Bytes.has(mark, 0, "PK\3\4") || Bytes.has(mark, 0, "PK\5\6");
    }

    public FileContents read(InputStream content) throws BadFileException {
        try {
            readArchive(content, "", 1);
        } catch (OverLimit limit) {
            throw new BadFileException(String.valueOf(limit.getMessage()));
        }
        List<String> lines = warnings.lines();
        if (patches.isEmpty() && performances.isEmpty()) {
            throw new BadFileException(
                    "is a zip with no patches" + (lines.isEmpty() ? "; " + Signatures.REMEDY : ": " + lines.get(0)));
        }
        return new FileContents(patches, performances, warnings, "zip archive", false, members);
    }

    private void readArchive(InputStream content, String prefix, int depth) throws OverLimit {
        if (depth > Limits.ZIP_DEPTH) {
            throw new OverLimit(Limits.ZIP_DEPTH + " levels of nesting");
        }
        // Latin-1 takes any name; those marked as UTF-8 are still read as that.
        try (ZipInputStream zip = new ZipInputStream(content, StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (++entries > Limits.ZIP_MEMBERS) {
                    throw new OverLimit(Limits.ZIP_MEMBERS + " members");
                }
                InputStream member = new Metered(zip);
                if (!entry.isDirectory() && !isMetadata(entry.getName())) {
                    readMember(peekable(member), shortened(prefix + entry.getName()), depth);
                }
                while (member.read(discarded) >= 0) {
                    // What is passed over is unpacked too, so it must be counted.
                }
            }
        } catch (OverLimit limit) {
            throw limit;
        } catch (IOException | IllegalArgumentException damage) {
            String cause = damage.getMessage() == null ? "cut short" : damage.getMessage();
            warnings.add((prefix.isEmpty() ? "" : prefix + ": ") + "the rest of the zip cannot be read (" + cause
                    + "); try unpacking it");
        }
    }

    private void readMember(PushbackInputStream member, String name, int depth) throws IOException {
        if (startsZip(member)) {
            readArchive(member, name + "/", depth + 1);
            return;
        }
        try {
            FileContents file = Containers.read(Limits.readFile(member), name, readers);
            if (patches.size() + file.patches().size() > Limits.PATCHES) {
                throw new OverLimit(Limits.PATCHES + " patches");
            }
            if (performances.size() + file.performances().size() > Limits.PERFORMANCES) {
                throw new OverLimit(Limits.PERFORMANCES + " performances");
            }
            int first = patches.size();
            // The next member takes the place of one that has no patches.
            members.put(first, name);
            performances.addAll(file.performances());
            patches.addAll(file.patches());
            warnings.addMember(name, file.warnings(), first, patches.size());
        } catch (BadFileException refusal) {
            warnings.add(name + ": " + refusal.getMessage(), 0, 0);
        }
    }

    private static boolean isMetadata(String name) {
        int file = Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1;
        return name.startsWith("._", file) || name.startsWith(".DS_Store", file);
    }

    private static String shortened(String name) {
        return name.length() <= LONGEST_NAME ? name : "..." + name.substring(name.length() - LONGEST_NAME);
    }

    /** One member's bytes, counted against the limit. Closing it leaves the archive open. */
    private final class Metered extends InputStream {
        private final InputStream source;

        Metered(InputStream source) {
            this.source = source;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = source.read(buffer, offset, length);
            unpackedBytes += Math.max(0, count);
            if (unpackedBytes > Limits.UNPACKED_BYTES) {
                throw new OverLimit(Limits.UNPACKED_BYTES / Limits.MEGABYTE + " MB unpacked");
            }
            return count;
        }
    }
}

package io.sideband.format;

import io.sideband.patch.Bank;
import io.sideband.patch.Patch;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Random patches, and the parts from which tests build files round them. */
public final class SamplePatches {
    static final List<Patch> PATCHES = random(new Random(1), 32);
    static final byte[] BANK = Dx7Dump.ofBank(new Bank(PATCHES), 0);
    static final byte[] RAW = Arrays.copyOfRange(BANK, 6, 4102);
    static final byte[] SINGLE = Dx7Dump.ofPatch(PATCHES.get(0), 0);

    private SamplePatches() {}

    public static List<Patch> random(Random random, int count) {
        return IntStream.range(0, count)
                .mapToObj(slot -> Patch.of(
                        "Sample " + slot, at -> random.nextInt(at.parameter().maximum() + 1)))
                .toList();
    }

    /** Joins byte arrays, and strings taken as Latin-1. */
    public static byte[] join(Object... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (Object part : parts) {
            all.writeBytes(
                    part instanceof byte[] bytes ? bytes : part.toString().getBytes(StandardCharsets.ISO_8859_1));
        }
        return all.toByteArray();
    }

    public static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }

    static byte[] changed(byte[] data, int index, int value) {
        byte[] copy = data.clone();
        copy[index] = (byte) value;
        return copy;
    }

    /** Takes a name and its content, for each member. */
    static byte[] zip(Object... members) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, StandardCharsets.ISO_8859_1)) {
            zip.setLevel(1);
            for (int i = 0; i < members.length; i += 2) {
                zip.putNextEntry(new ZipEntry(members[i].toString()));
                zip.write((byte[]) members[i + 1]);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }
}

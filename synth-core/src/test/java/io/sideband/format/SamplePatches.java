package io.sideband.format;

import io.sideband.patch.Bank;
import io.sideband.patch.Extra;
import io.sideband.patch.FractionalScaling;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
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

    /** Each has all that a DX7II adds, with fractional scaling on one operator. */
    static List<Patch> withDx7IIExtras(Random random, int count) {
        List<Patch> patches = new ArrayList<>();
        for (Patch patch : random(random, count)) {
            for (Extra extra : Extra.ofPatch()) {
                patch = patch.withExtra(extra, random.nextInt(extra.maximum() + 1));
            }
            int operator = 1 + random.nextInt(Patch.OPERATORS);
            List<Integer> levels = random.ints(40, 0, 256).boxed().toList();
            patches.add(patch.with(operator, Parameter.AMPLITUDE_SENSITIVITY, 3)
                    .withExtra(operator, Extra.DEEPER_SENSITIVITY, random.nextInt(5))
                    .withScaling(operator, new FractionalScaling(random.nextInt(256) - 128, levels)));
        }
        return patches;
    }

    /** Cuts a file after each F7. */
    static List<byte[]> messages(byte[] file) {
        List<byte[]> messages = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < file.length; i++) {
            if (file[i] == (byte) 0xF7) {
                messages.add(Arrays.copyOfRange(file, start, i + 1));
                start = i + 1;
            }
        }
        return messages;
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

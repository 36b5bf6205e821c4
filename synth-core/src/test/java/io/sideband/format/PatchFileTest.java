package io.sideband.format;

import static io.sideband.format.SamplePatches.BANK;
import static io.sideband.format.SamplePatches.PATCHES;
import static io.sideband.format.SamplePatches.RAW;
import static io.sideband.format.SamplePatches.SINGLE;
import static io.sideband.format.SamplePatches.changed;
import static io.sideband.format.SamplePatches.hex;
import static io.sideband.format.SamplePatches.join;
import static io.sideband.format.SamplePatches.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.sideband.format.dx7.BulkDump;
import io.sideband.format.dx7.VoiceBytes;
import io.sideband.format.fouroperator.FourOperatorTest;
import io.sideband.format.input.Limits;
import io.sideband.patch.Bank;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PatchFileTest {
    private static final byte[] PERFORMANCES = BulkDump.framed(0x7E, 0, join("LM  8973PM", new byte[1632]));

    /** Each holds the 32 sample patches. The last column is part of the one warning, if there should be one. */
    static Stream<Arguments> banks() {
        byte[] noise = new byte[4096];
        new Random(2).nextBytes(noise);
        byte[] padding = new byte[120];
        Arrays.fill(padding, (byte) 0x1A);
        byte[] event = join(hex("00 F0 A0 07"), Arrays.copyOfRange(BANK, 1, BANK.length));
        byte[] twoEvents = join(
                hex("00 F0 10"),
                Arrays.copyOfRange(BANK, 1, 17),
                hex("05 F7 9F 77"),
                Arrays.copyOfRange(BANK, 17, BANK.length));
        String spaced = HexFormat.ofDelimiter(" ").withUpperCase().formatHex(BANK);
        return Stream.of(
                arguments("DX7 bank", BANK, ""),
                arguments("DX7 bank", changed(BANK, 2, 14), ""),
                arguments("DX7 bank", changed(BANK, 4, 0x10), "byte count"),
                arguments("DX7 bank", changed(BANK, 4102, BANK[4102] ^ 1), "wrong checksum"),
                arguments("DX7 bank", join(Arrays.copyOf(BANK, 4102), hex("F7")), "no checksum"),
                arguments("DX7 bank", Arrays.copyOf(BANK, 4102), "no checksum"),
                arguments("DX7 bank", Arrays.copyOf(BANK, 4103), "F7"),
                arguments("DX7 bank", changed(BANK, 6 + 118, 'S' | 0x80), "unused bits in 1 patch"),
                arguments("DX7 bank", join(new byte[77], BANK, padding), "ignored 197 bytes"),
                arguments("DX7 bank", join(hex("F0 43 10 19 4D 00 F7"), PERFORMANCES, BANK, PERFORMANCES), ""),
                arguments("DX7 bank", join(Arrays.copyOf(BANK, 100), BANK), "cut off"),
                arguments("headerless DX7 bank", changed(BANK, 3, 0), "header is wrong"),
                arguments("headerless DX7 bank", RAW, ""),
                arguments("headerless DX7 bank", join(RAW, padding), "ignored 120 bytes"),
                arguments("headerless DX7 bank", join(RAW, new byte[4096]), "ignored 4096 bytes"),
                arguments("headerless DX7 bank", join(RAW, noise), "ignored 4096 bytes"),
                arguments(
                        "headerless DX7 bank", each(patch -> join(VoiceBytes.PACKED.write(patch), new byte[128])), ""),
                arguments(
                        "headerless DX7 bank",
                        each(patch -> join(VoiceBytes.PACKED.write(patch), Arrays.copyOf(noise, 128))),
                        ""),
                arguments("headerless DX7 bank", each(VoiceBytes.SINGLE::write), ""),
                arguments("32 DX7 voices", each(patch -> Dx7Dump.ofPatch(patch, 3)), ""),
                arguments("DX7 bank in a MacBinary file", macBinary(BANK), "MacBinary"),
                arguments("headerless DX7 bank in a MacBinary file", macBinary(RAW), "MacBinary"),
                arguments("DX7 bank in a MIDI file", midi("0060", event), ""),
                arguments("DX7 bank in a MIDI file", midi("E728", twoEvents), ""),
                arguments("DX7 bank in a MIDI file in a MacBinary file", macBinary(midi("0060", event)), "MacBinary"),
                arguments(
                        "DX7 bank in a .VBk file",
                        join("FORM\0\0\0\0BANKTRAN\0\0\0\6", Arrays.copyOf(BANK, 6), "BODY", hex("00001008"), BANK),
                        ""),
                arguments("SoundDiver library", join("FORM\0\0\0\0SSLB", each(PatchFileTest::soundDiverEntry)), ""),
                arguments("DX7 bank in hexadecimal text", join(HexFormat.of().formatHex(BANK)), "hexadecimal"),
                arguments(
                        "DX7 bank in hexadecimal text",
                        join("My bank\r\n", spaced.replaceAll("(.{48})", "$1\r\n")),
                        "hexadecimal"),
                arguments("DX7 bank in hexadecimal text", spaced.getBytes(StandardCharsets.UTF_16), "hexadecimal"),
                arguments(
                        "DX7 bank in hexadecimal text",
                        join(HexFormat.ofDelimiter(", ").withPrefix("0x").formatHex(BANK)),
                        "hexadecimal"),
                arguments(
                        "zip archive",
                        zip("d/._a", BANK, "d/caf\351", zip("a.syx", BANK), "notes", join("Hello")),
                        "notes: is text"));
    }

    @ParameterizedTest(name = "{index}: {0} {2}")
    @MethodSource("banks")
    void readsEveryContainer(String kind, byte[] content, String warning) throws BadFileException {
        PatchFile file = PatchFile.read(content);
        assertThat(file.patches()).isEqualTo(PATCHES);
        assertThat(file.kind()).isEqualTo(kind);
        assertThat(file.warnings()).hasSize(warning.isEmpty() ? 0 : 1).allMatch(line -> line.contains(warning));
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments("is empty", new byte[0]),
                arguments("is blank", new byte[4096]),
                arguments("DX7II performances only", PERFORMANCES),
                arguments("TX7 performances", BulkDump.framed(2, 0, RAW)),
                arguments("Roland SysEx", hex("F0 41 10 42 12 40 00 7F 00 41 F7")),
                arguments("parameter changes", hex("F0 43 10 01 06 00 F7")),
                arguments("cut-off start of a DX7 voice", Arrays.copyOf(SINGLE, 100)),
                arguments("MIDI file with no voice dump", midi("0060", hex("00 F0 05 7E 7F 09 01 F7 00 90 3C 40"))),
                arguments("is text", join("word ".repeat(1024).substring(0, 4096))),
                arguments("zip with no patches", zip()),
                arguments("Arturia preset", zip("DX7/User/Trial", join("22 serialization::archive 10 0 7"))),
                arguments("MIDI 2.0 clip", join("SMF2CLIP", hex("00 40 00 00"))),
                arguments("limit of 32 MB", Arrays.copyOf(BANK, Limits.FILE_BYTES + 1)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("refusals")
    void saysWhatARefusedFileIs(String words, byte[] content) {
        assertThatThrownBy(() -> PatchFile.read(content))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining(words);
    }

    @Test
    void keepsEveryWholeVoiceOfACutBankAndGoesOnToTheNext() throws BadFileException {
        PatchFile file = PatchFile.read(join(Arrays.copyOf(BANK, 6 + 5 * 128 + 60), BANK));
        assertThat(file.patches().subList(0, 5)).isEqualTo(PATCHES.subList(0, 5));
        assertThat(file.patches().subList(5, file.patches().size())).isEqualTo(PATCHES);
        assertThat(file.warnings()).containsExactly("the dump is cut short: kept 5 of 32 voices");
    }

    @Test
    void aCutBankEndsAtItsF7OrAtTheNextDumpWhereverThatEnds() throws BadFileException {
        byte[] cut = Arrays.copyOf(BANK, 6 + 5 * 128 + 60);
        assertThat(PatchFile.read(join(cut, hex("F7"), new byte[4000])).patches())
                .isEqualTo(PATCHES.subList(0, 5));
        // The single voice ends just where the whole bank would have.
        assertThat(PatchFile.read(join(Arrays.copyOf(BANK, BANK.length - SINGLE.length), SINGLE))
                        .patches())
                .hasSize(31)
                .endsWith(PATCHES.get(29), PATCHES.get(0));
    }

    @Test
    void aHeaderAmongOtherBytesNeedsMoreSigns() throws BadFileException {
        byte[] miscounted = join("junk", changed(SINGLE, 5, 0));
        assertThat(PatchFile.read(miscounted).patches()).containsExactly(PATCHES.get(0));
        byte[] text = join(hex("F0 43 00 00 00 00"), "no voice ".repeat(30));
        assertThatThrownBy(() -> PatchFile.read(text)).isInstanceOf(BadFileException.class);
    }

    @Test
    void readsByLengthPastFramingBytesInTheData() throws BadFileException {
        byte[] damaged = changed(changed(BANK, 6 + 125, 0xF0), 6 + 126, 0xF7);
        assertThat(PatchFile.read(damaged).patches()).hasSize(32).first().hasToString("Sample pw");
    }

    @Test
    void readsSingleVoicesAndDiskFiles() throws BadFileException {
        byte[] prefixed = join(hex("F0 81 22"), Arrays.copyOfRange(SINGLE, 1, SINGLE.length));
        for (byte[] content :
                List.of(SINGLE, prefixed, VoiceBytes.SINGLE.write(PATCHES.get(0)), Arrays.copyOf(RAW, 128))) {
            assertThat(PatchFile.read(content).patches()).containsExactly(PATCHES.get(0));
        }
        assertThat(PatchFile.read(join(new byte[0x2000], RAW, RAW, new byte[5120]))
                        .patches())
                .hasSize(64)
                .endsWith(PATCHES.get(31));
    }

    @Test
    void readsAHeaderlessBankThatIsMostlyEmptySlots() throws BadFileException {
        byte[] filler = join(new byte[118], "----------");
        byte[] content = join(
                Arrays.copyOf(RAW, 256), join(Collections.nCopies(20, filler).toArray()), new byte[1280]);
        assertThat(PatchFile.read(content).patches()).hasSize(32).startsWith(PATCHES.get(0), PATCHES.get(1));
    }

    @Test
    void repairsValuesAsTheFirmwarePlaysThem() throws BadFileException {
        PatchFile file = PatchFile.read(changed(changed(RAW, 0, 127), 4, 127));
        assertThat(file.patches().get(0))
                .isEqualTo(PATCHES.get(0).with(6, Parameter.RATE_1, 99).with(6, Parameter.LEVEL_1, 0));
        assertThat(file.warnings()).containsExactly("brought values into range in 1 patch");
    }

    @Test
    void aSongsChangesCountOnlyBeforeItsNotes() throws BadFileException {
        PatchFile file = PatchFile.read(midi(
                "0060",
                join(
                        hex("00 F0 81 22"),
                        Arrays.copyOfRange(SINGLE, 1, SINGLE.length),
                        hex("00 F0 06 43 10 01 07 02 F7  00 90 3C 40  10 F0 06 43 10 01 07 05 F7"))));
        assertThat(file.patches()).containsExactly(PATCHES.get(0).with(Parameter.FEEDBACK, 2));
        assertThat(file.warnings()).contains("passed over parameter changes among the song's notes");
    }

    @Test
    void onlyALoneDumpIsPlain() throws BadFileException {
        assertThat(PatchFile.read(BANK).isPlainDump()).isTrue();
        assertThat(PatchFile.read(SINGLE).isPlainDump()).isTrue();
        for (byte[] content : List.of(
                RAW,
                join(BANK, BANK),
                join(BANK, PERFORMANCES),
                macBinary(BANK),
                zip("a", BANK),
                Dx21Dump.ofPatch(Patch.initial(), 0))) {
            assertThat(PatchFile.read(content).isPlainDump()).isFalse();
        }
    }

    @Test
    void knowsWhichMemberAWarningConcerns() throws BadFileException {
        PatchFile file = PatchFile.read(zip("good", BANK, "in.zip", zip("bad", changed(BANK, 4, 0x10))));
        assertThat(file.memberOf(31)).contains("good");
        assertThat(file.memberOf(32)).contains("in.zip/bad");
        assertThat(file.warningsAbout(31)).isEmpty();
        assertThat(file.warningsAbout(32)).containsExactly("in.zip/bad: the dump has a wrong byte count");
    }

    @Test
    void refusesZipsOverTheLimits() {
        byte[] deep = BANK;
        for (int depth = 0; depth <= Limits.ZIP_DEPTH; depth++) {
            deep = zip("inner", deep);
        }
        byte[] tooDeep = deep;
        assertThatThrownBy(() -> PatchFile.read(tooDeep)).hasMessageContaining("levels of nesting");

        byte[] large = zip("._zeros", new byte[Limits.UNPACKED_BYTES / 64]);
        List<Object> members = new ArrayList<>(List.of("bank", BANK));
        for (int copy = 0; copy < 64; copy++) {
            members.addAll(List.of("copy" + copy, large));
        }
        assertThatThrownBy(() -> PatchFile.read(zip(members.toArray()))).hasMessageContaining("512 MB unpacked");
    }

    @Property(tries = 200, seed = "1")
    void validBanksSurviveByteForByte(@ForAll long seed) throws BadFileException {
        Random random = new Random(seed);
        List<Patch> patches = SamplePatches.random(random, 32).stream()
                .map(patch -> patch.withName(new String(random.ints(10, 0, 128).toArray(), 0, 10)))
                .toList();
        byte[] dump = Dx7Dump.ofBank(new Bank(patches), 0);
        PatchFile file = PatchFile.read(dump);
        assertThat(Dx7Dump.ofBank(file.bank(), 0)).isEqualTo(dump);
        assertThat(file.warnings()).isEmpty();
    }

    @Property(tries = 60, seed = "2")
    void damagedFilesGivePatchesOrARefusal(@ForAll long seed) {
        Random random = new Random(seed);
        List<byte[]> files =
                new ArrayList<>(banks().map(row -> (byte[]) row.get()[1]).toList());
        files.addAll(List.of(
                SINGLE,
                Dx7IIDump.ofPatch(SamplePatches.withDx7IIExtras(random, 1).get(0), 0),
                Dx7IIDump.ofBank(new Bank(SamplePatches.withDx7IIExtras(random, 3)), 0),
                join(SINGLE, hex("F0 43 10 01 07 02 F7 F0 43 10 18 10 0C F7 F0 43 10 01 1B 1F F7")),
                BulkDump.framed(4, 0, RAW),
                BulkDump.framed(3, 0, Arrays.copyOf(RAW, 93)),
                FourOperatorTest.fb01Bank(Arrays.copyOf(RAW, 64))));
        for (byte[] original : files) {
            byte[] content = random.nextBoolean()
                    ? original.clone()
                    : Arrays.copyOf(original, 1 + random.nextInt(original.length));
            for (int faults = random.nextInt(40); faults > 0; faults--) {
                int reach = random.nextBoolean() ? content.length : Math.min(content.length, 100);
                content[random.nextInt(reach)] =
                        (byte) (random.nextInt(4) == 0 ? 0xF0 + 7 * random.nextInt(2) : random.nextInt());
            }
            try {
                assertThat(PatchFile.read(content).patches()).isNotEmpty();
            } catch (BadFileException refusal) {
                assertThat(refusal).hasMessageContaining(";");
            }
        }
    }

    @Property(tries = 1500, seed = "3")
    void arbitraryDataIsNeverABank(@ForAll long seed) {
        Random random = new Random(seed);
        int[] lengths = {128, 155, 3111, 4096, 4104, 4960, 8192, 21504};
        int[] bounds = {2, 4, 16, 32, 64, 100, 128, 256};
        byte[] content = new byte[lengths[random.nextInt(lengths.length)]];
        int bound = bounds[random.nextInt(bounds.length)];
        double density = random.nextBoolean() ? 1 : random.nextDouble();
        for (int i = 0; i < content.length; i++) {
            content[i] = (byte) (random.nextDouble() < density ? random.nextInt(bound) : 0);
        }
        assertThatThrownBy(() -> PatchFile.read(content)).isInstanceOf(BadFileException.class);
    }

    private static byte[] each(Function<Patch, byte[]> form) {
        return join(PATCHES.stream().map(form).toArray());
    }

    private static byte[] soundDiverEntry(Patch patch) {
        return join(
                "LENT",
                new byte[4 + 13],
                (char) patch.name().length(),
                patch.name(),
                hex("03 81 19"),
                Arrays.copyOf(VoiceBytes.PACKED.write(patch), 118),
                new byte[40]);
    }

    private static byte[] macBinary(byte[] fork) {
        byte[] header = Arrays.copyOf(join("\0\4Bank"), 128);
        ByteBuffer.wrap(header).putInt(83, fork.length);
        return join(header, fork, "resource fork");
    }

    private static byte[] midi(String division, byte[] events) {
        byte[] length = ByteBuffer.allocate(4).putInt(events.length + 4).array();
        return join("MThd", hex("00000006 0000 0001" + division), "MTrk", length, events, hex("00 FF 2F 00"));
    }
}

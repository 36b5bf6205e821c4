package io.sideband.format;

import static io.sideband.format.SamplePatches.BANK;
import static io.sideband.format.SamplePatches.PATCHES;
import static io.sideband.format.SamplePatches.RAW;
import static io.sideband.format.SamplePatches.SINGLE;
import static io.sideband.format.SamplePatches.changed;
import static io.sideband.format.SamplePatches.hex;
import static io.sideband.format.SamplePatches.join;
import static io.sideband.format.SamplePatches.messages;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.sideband.Synth;
import io.sideband.control.Controls;
import io.sideband.format.dx7.BulkDump;
import io.sideband.format.dx7.VoiceBytes;
import io.sideband.format.fouroperator.FourOperatorTest;
import io.sideband.patch.Bank;
import io.sideband.patch.Extra;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The same bytes as a file and over MIDI. */
class DumpReceiverTest {
    private static final Patch FIRST = PATCHES.get(0);
    private static final List<Patch> LOW = SamplePatches.withDx7IIExtras(new Random(3), 32);
    private static final List<Patch> HIGH = SamplePatches.withDx7IIExtras(new Random(4), 32);
    private static final byte[] SELECT_LOW = hex("F0 43 10 19 4D 00 F7");
    private static final byte[] SELECT_HIGH = hex("F0 43 10 19 4D 01 F7");

    /** The bytes, their patches or how many they are, and part of the one warning, if there should be one. */
    static Stream<Arguments> dumps() {
        List<byte[]> low = messages(Dx7IIDump.ofBank(new Bank(LOW), 0));
        List<byte[]> high = messages(Dx7IIDump.ofBank(new Bank(HIGH), 0));
        List<Patch> both = Stream.concat(LOW.stream(), HIGH.stream()).toList();
        Patch wave = Patch.initial().withExtra(1, Extra.WAVE, 3);
        byte[] eight = BulkDump.framed(9, 0, Arrays.copyOf(RAW, 8 * 128));
        return Stream.of(
                arguments(volca(0x7F, 155), List.of(FIRST), ""),
                arguments(volca(0x3F, 156), List.of(FIRST), ""),
                arguments(volca(0, 155), List.of(FIRST), ""),
                arguments(join(Arrays.copyOf(volca(0x3F, 156), 162), hex("F7")), List.of(FIRST), ""),
                arguments(changed(volca(0x7F, 155), 162, SINGLE[161]), List.of(FIRST), ""),
                arguments(changed(volca(0x01, 155), 162, SINGLE[161] ^ 9), List.of(FIRST), "wrong checksum"),
                arguments(volca(0x2F, 155), List.of(FIRST.with(2, Parameter.OUTPUT_LEVEL, 0)), "switched off"),
                arguments(join(Arrays.copyOf(SINGLE, 162), hex("00 F7")), List.of(FIRST), ""),
                arguments(join(Arrays.copyOf(SINGLE, 161), hex("F7")), List.of(FIRST), "no checksum"),
                arguments(join(hex("F0 81 22"), Arrays.copyOfRange(SINGLE, 1, 163)), List.of(FIRST), "length field"),
                arguments(
                        join(SINGLE, hex("F0 43 10 01 07 02 F7 F0 43 10 18 10 0C F7 F0 43 10 18 48 05 F7")),
                        List.of(FIRST.with(Parameter.FEEDBACK, 2)
                                .withExtra(Extra.BEND_RANGE, 12)
                                .withExtra(Extra.UNISON_DETUNE, 5)),
                        "applied the parameter changes"),
                arguments(changed(BANK, 4, 0x10), PATCHES, "byte count"),
                arguments(changed(BANK, 4102, BANK[4102] | 0x80), PATCHES, ""),
                arguments(changed(BANK, 3, 0), PATCHES, "header is wrong"),
                arguments(eight, PATCHES.subList(0, 8), ""),
                arguments(changed(eight, 4, 0x20), PATCHES.subList(0, 8), "byte count"),
                arguments(BulkDump.framed(9, 0, Arrays.copyOf(RAW, 2048)), PATCHES.subList(0, 16), ""),
                arguments(BulkDump.framed(9, 0, join(RAW, RAW)), 64, ""),
                arguments(changed(BulkDump.framed(9, 0, join(RAW, RAW, RAW, RAW)), 4, 0), 128, ""),
                arguments(Dx21Dump.ofBank(new Bank(List.of(wave)), 0), 32, ""),
                arguments(Dx21Dump.ofPatch(wave, 0), 1, ""),
                arguments(FourOperatorTest.fb01Bank(new byte[64]), 48, ""),
                arguments(Dx7IIDump.ofPatch(LOW.get(0), 0), LOW.subList(0, 1), ""),
                arguments(Dx7IIDump.ofBank(new Bank(PATCHES), 0), PATCHES, ""),
                arguments(join(low.toArray()), LOW, ""),
                arguments(join(low.get(2), low.get(1), low.get(0)), LOW, ""),
                arguments(join(SELECT_LOW, join(low.toArray()), SELECT_HIGH, join(high.toArray())), both, ""),
                arguments(
                        join(
                                SELECT_LOW,
                                low.get(0),
                                low.get(2),
                                SELECT_HIGH,
                                high.get(0),
                                high.get(2),
                                SELECT_LOW,
                                low.get(1),
                                SELECT_HIGH,
                                high.get(1)),
                        both,
                        ""));
    }

    @ParameterizedTest(name = "{index}: {2}")
    @MethodSource("dumps")
    void aDumpIsTheSameInAFileAndOverMidi(byte[] content, Object expected, String warning) throws BadFileException {
        PatchFile file = PatchFile.read(content);
        assertThat(expected instanceof List ? file.patches() : file.patches().size())
                .isEqualTo(expected);
        assertThat(file.warnings()).hasSize(warning.isEmpty() ? 0 : 1).allMatch(line -> line.contains(warning));
        Controls controls = new Synth().controls();
        messages(content).forEach(controls::send);
        assertThat(
                        file.patches().size() == 1
                                ? List.of(controls.patch(0))
                                : controls.bank().patches())
                .isEqualTo(file.patches());
    }

    @ParameterizedTest
    @CsvSource({
        "F0 43 10 08 41 0C F7, function parameter changes",
        "F0 43 10 04 40 30 F7, function parameter changes",
        "F0 43 10 01 06 03 F7, parameter changes that follow no single voice",
        "F0 43 10 01 1B 1F F7, operator switches",
        "F0 43 10 12 34 01 F7, four-operator parameter changes",
        "F0 7F 7F 08 02 00 01 45 45 20 00 F7, MIDI tunings",
        "F0 43 00 01 00 02 00 00 00 F7, function data",
        "F0 43 00 7E 00 0A 4C 4D 20 20 4D 43 52 59 45 20 00 F7, microtunings",
        "F0 43 10 01 1B 3F F7, ''",
        "F0 43 10 08 1B 7F F7, ''",
        "F0 43 10 11 07 00 F7, ''",
        "F0 43 20 09 F7, ''",
        "F0 7E 7F 09 01 F7, ''"
    })
    void saysWhatItPassesOverIfThatCouldBeHeard(String message, String words) throws BadFileException {
        PatchFile file = PatchFile.read(join(BANK, hex(message)));
        assertThat(file.patches()).isEqualTo(PATCHES);
        assertThat(file.warnings())
                .hasSize(words.isEmpty() ? 0 : 1)
                .allMatch(line -> line.startsWith("passed over") && line.contains(words));
    }

    @Test
    void saysThatAnAdditionHasNoVoicesOrIsDamaged() throws BadFileException {
        List<byte[]> low = messages(Dx7IIDump.ofBank(new Bank(LOW), 0));
        byte[] tx81z = messages(Dx21Dump.ofPatch(Patch.initial().withExtra(1, Extra.WAVE, 3), 0))
                .get(0);
        assertThat(warnings(SINGLE, low.get(1))).contains("additions to voices that are not in the file");
        assertThat(warnings(tx81z, SINGLE)).contains("TX81Z additions");
        assertThat(warnings(low.get(0), low.get(2))).contains("no supplement");
        assertThat(warnings(low.get(1), low.get(2))).contains("lacks the fractional scaling");
        assertThat(warnings(low.get(1), BANK)).contains("contradict");
        assertThat(warnings(changed(low.get(1), 14, 127), low.get(2))).contains("wrong checksum", "into range");
        assertThat(warnings(Arrays.copyOf(low.get(1), 100), low.get(2))).contains("only 2 of 32");
    }

    /** However long an instrument has been sending, and whatever came before. */
    @Property(tries = 6, seed = "1")
    void eachDumpOfASessionKeepsToItself(@ForAll long seed) {
        Random random = new Random(seed);
        DumpReceiver receiver = new DumpReceiver();
        for (int dump = 0; dump < 30; dump++) {
            boolean isBank = random.nextBoolean();
            boolean plain = random.nextBoolean();
            int count = isBank ? 32 : 1;
            List<Patch> patches =
                    plain ? SamplePatches.random(random, count) : SamplePatches.withDx7IIExtras(random, count);
            int device = random.nextInt(2);
            List<byte[]> messages = messages(
                    isBank ? Dx7IIDump.ofBank(new Bank(patches), device) : Dx7IIDump.ofPatch(patches.get(0), device));
            List<DumpReceiver.Received> received = new ArrayList<>();
            messages.subList(plain ? 1 : 0, messages.size())
                    .forEach(message -> receiver.accept(message).ifPresent(received::add));
            assertThat(received).last().isEqualTo(new DumpReceiver.Received(patches, isBank, device));
        }
    }

    @Property(tries = 10, seed = "2")
    void damagedMessagesGivePatchesOrNothing(@ForAll long seed) {
        Random random = new Random(seed);
        DumpReceiver receiver = new DumpReceiver();
        List<byte[]> all = new ArrayList<>();
        dumps().forEach(row -> all.addAll(messages((byte[]) row.get()[0])));
        Collections.shuffle(all, random);
        for (byte[] whole : all) {
            byte[] message =
                    Arrays.copyOf(whole, random.nextBoolean() ? whole.length : 1 + random.nextInt(whole.length));
            message[random.nextInt(Math.min(message.length, random.nextBoolean() ? 16 : 2000))] =
                    (byte) random.nextInt();
            receiver.accept(message).ifPresent(dump -> {
                assertThat(dump.patches()).isNotEmpty();
                assertThat(dump.device()).isBetween(0, 15);
            });
        }
    }

    private static String warnings(Object... messages) throws BadFileException {
        return PatchFile.read(join(messages)).warnings().toString();
    }

    private static byte[] volca(int switches, int count) {
        byte[] data = join(VoiceBytes.SINGLE.write(FIRST), new byte[] {(byte) switches});
        return changed(BulkDump.framed(0, 0, data), 5, count & 0x7F);
    }
}

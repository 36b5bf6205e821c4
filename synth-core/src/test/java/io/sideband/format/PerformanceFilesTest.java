package io.sideband.format;

import static io.sideband.format.SamplePatches.BANK;
import static io.sideband.format.SamplePatches.PATCHES;
import static io.sideband.format.SamplePatches.hex;
import static io.sideband.format.SamplePatches.join;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sideband.Synth;
import io.sideband.control.Controls;
import io.sideband.control.EffectParameter;
import io.sideband.control.MixParameter;
import io.sideband.control.PartRouting;
import io.sideband.control.Performance;
import io.sideband.control.PerformancePart;
import io.sideband.control.Setting;
import io.sideband.control.Tuning;
import io.sideband.format.StoredPerformance.MissingVoice;
import io.sideband.format.dx7.BulkDump;
import io.sideband.format.dx7.VoiceBytes;
import io.sideband.patch.Bank;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PerformanceFilesTest {
    private static final PartRouting ALL = PartRouting.of(PartRouting.ALL_CHANNELS);

    /** Voices 3 and 41, split at 55, with pure major on D for B alone, and the pedal for B alone. */
    private static final byte[] SPLIT = join(
            hex("02 02 28 01 02 02 05 37 00 02 01 03 00 0C 18 4B 63 00 00 00 01 00 00 63 63 63 63 32 32 32 32"),
            "  Split             ");

    private static final byte[] DX7II = BulkDump.framed(0x7E, 0, join("LM  8973PE", SPLIT));

    /** Generator 1 owns four, and 5 the rest. */
    private static final byte[] TX802 = BulkDump.framed(
            0x7E,
            0,
            join(
                    "LM  8952PE",
                    "0000000004040404",
                    "0200000010000000",
                    "0500000085000000",
                    "0900000007000000",
                    "6300000021000000",
                    "0100000003000000",
                    "0000000024000000",
                    "7F00000060000000",
                    "1800000024000000",
                    "00".repeat(8),
                    "0000000001000000",
                    "00".repeat(8),
                    "41" + "20".repeat(19)));

    private static final String INI = String.join(
            "\r\n",
            "# Two parts",
            "MIDIChannel1=255",
            "Volume1=127",
            "Pan1=0",
            "Detune1=-3",
            "Cutoff1=50",
            "VoiceData1=" + HexFormat.ofDelimiter(" ").formatHex(VoiceBytes.SINGLE.write(PATCHES.get(7))) + " 00",
            "MIDIChannel2=2",
            "VoiceNumber2=4",
            "NoteLimitLow2=60",
            "MonoMode2=1",
            "CompressorEnable=0",
            "ReverbSize=99");

    @Test
    void aDx7IISplitHasItsSidesAndNamesTheVoiceThatIsElsewhere() throws BadFileException {
        StoredPerformance stored = first(join(BANK, DX7II));
        List<PerformancePart> parts = stored.performance().parts();
        assertThat(stored.performance().name()).isEqualTo("Split");
        assertThat(parts)
                .extracting(PerformancePart::routing)
                .containsExactly(ALL.withKeys(0, 54).withShift(-12).withSustains(false), ALL.withKeys(55, 127));
        assertThat(values(parts, MixParameter.LEVEL)).containsExactly(50.0, 100.0);
        assertThat(values(parts, MixParameter.PAN)).containsExactly(-100.0, 100.0);
        assertThat(values(parts, MixParameter.DETUNE)).containsExactly(0.0, 0.0);
        assertThat(parts.get(0).tuning()).isEmpty();
        Tuning pure = parts.get(1).tuning().orElseThrow();
        assertThat(Math.pow(2, (pure.pitch(66) - pure.pitch(62)) / 12)).isCloseTo(1.25, within(1e-5));
        assertThat(pure.pitch(69)).isEqualTo(69);
        assertThat(stored.missing()).containsExactly(new MissingVoice(1, 40, "internal voice 41", true));
        assertThat(stored.withVoicesFrom(BuiltInBank.get()).parts())
                .extracting(PerformancePart::patch)
                .containsExactly(PATCHES.get(2), BuiltInBank.get().program(40));
    }

    @Test
    void aFileMayHoldOnlyTheUpperHalf() throws BadFileException {
        StoredPerformance stored = first(join(hex("F0 43 10 19 4D 01 F7"), BANK, DX7II));
        assertThat(stored.missing()).extracting(MissingVoice::label).containsExactly("internal voice 3");
        assertThat(stored.performance().parts().get(1).patch()).isEqualTo(PATCHES.get(8));
    }

    @Test
    void aTx802sGeneratorsThatOwnThemselvesAreItsParts() throws BadFileException {
        StoredPerformance stored = first(join(BANK, TX802));
        List<PerformancePart> parts = stored.performance().parts();
        assertThat(parts)
                .extracting(PerformancePart::routing)
                .containsExactly(
                        PartRouting.of(2), ALL.withKeys(36, 96).withShift(12).withAlternates(true));
        assertThat(values(parts, MixParameter.PAN)).containsExactly(-100.0, 0.0);
        assertThat(values(parts, MixParameter.DETUNE)).containsExactly(3.6, 0.0);
        assertThat(stored.missing()).extracting(MissingVoice::label).containsExactly("preset A voice 6");
    }

    @Test
    void functionDataIsADx5sPerformanceOrATx7sSettings() throws BadFileException {
        PatchFile dx5 = PatchFile.read(join(BANK, BANK, functions("Two hands")));
        assertThat(dx5.performances()).hasSize(64);
        List<PerformancePart> parts = dx5.performances().get(0).performance().parts();
        assertThat(parts)
                .extracting(PerformancePart::routing)
                .containsExactly(ALL.withKeys(0, 59), ALL.withKeys(60, 127).withShift(12));
        assertThat(parts).extracting(PerformancePart::patch).containsExactly(PATCHES.get(5), PATCHES.get(6));
        assertThat(List.of(
                        Setting.MONO,
                        Setting.BEND_RANGE,
                        Setting.BEND_STEP,
                        Setting.AFTERTOUCH_RANGE,
                        Setting.AFTERTOUCH_ROUTING))
                .map(parts.get(0).settings()::get)
                .containsExactly(1, 7, 9, 33, 4);
        PatchFile tx7 = PatchFile.read(join(BANK, functions(" YAMAHA  TX7  FUNCTION  DATA")));
        assertThat(tx7.performances())
                .map(stored -> stored.performance().parts().get(0).patch())
                .isEqualTo(PATCHES);
    }

    @Test
    void anIniInAZipIsNamedAfterItsMemberAndItsVoicesArePatches() throws BadFileException {
        PatchFile file = PatchFile.read(SamplePatches.zip("a.syx", DX7II, "set/000012_Two Parts.ini", join(INI)));
        assertThat(file.patches()).containsExactly(PATCHES.get(7));
        assertThat(file.memberOf(0)).contains("set/000012_Two Parts.ini");
        assertThat(file.warnings()).isEmpty();
        StoredPerformance stored = file.performances().get(1);
        Performance performance = stored.performance();
        assertThat(performance.name()).isEqualTo("Two Parts");
        assertThat(performance.parts())
                .extracting(PerformancePart::routing)
                .containsExactly(ALL, PartRouting.of(1).withKeys(60, 127));
        assertThat(values(performance.parts(), MixParameter.DETUNE)).containsExactly(-6.0, 0.0);
        assertThat(values(performance.parts(), MixParameter.CUTOFF)).containsExactly(3675.0, 20_000.0);
        assertThat(performance.effects().get(EffectParameter.REVERB_SECONDS)).isEqualTo(8);
        assertThat(stored.orVoicesFrom(new Bank(PATCHES)).parts().get(1).patch())
                .isEqualTo(PATCHES.get(3));
    }

    @Test
    void damageIsNamedAndTheRestIsKept() throws BadFileException {
        assertThat(first(join(INI.replace("Pan1=0", "Pan1=left\nnonsense").replace("=127", "=300")))
                        .warnings())
                .containsExactly(
                        "skipped line 5, for want of the form Key=value",
                        "Volume1 is 300, not from 0 to 127; took 127",
                        "Pan1 is \"left\", not a whole number; took 64");
        PatchFile cut = PatchFile.read(join(BANK, Arrays.copyOf(dx7IIBank(), 16 + 3 * 51 + 9)));
        assertThat(cut.performances()).hasSize(3);
        assertThat(cut.warnings()).containsExactly("the DX7II performances are cut short: kept 3 of 32");
        PatchFile spoiled = PatchFile.read(join(BANK, SamplePatches.changed(dx7IIBank(), 16 + 13, 0xFF)));
        assertThat(spoiled.performances()).hasSize(32);
        assertThat(spoiled.performances().get(0).warnings()).hasSize(2);
    }

    @Test
    void overMidiAPerformanceAndATuningArePlayed() throws BadFileException {
        Controls controls = new Synth().controls();
        controls.send(DX7II);
        assertThat(controls.performance().parts().get(0).patch())
                .isEqualTo(BuiltInBank.get().program(2));
        controls.send(BANK);
        controls.send(DX7II);
        assertThat(controls.performance()).isEqualTo(first(join(BANK, DX7II)).performance());
        controls.send(tuning("MCRYE "));
        assertThat(controls.tuning()).isEqualTo(ScalaTuning.read(tuning("MCRYE ")));
        assertThat(controls.tuning().pitch(77)).isEqualTo(69 + 6);
    }

    @Test
    void overMidiATx7sFunctionsChangeOnlyTheSettings() {
        Controls controls = new Synth().controls();
        byte[] single = join(new byte[64], "TX7 FUNCTION DATA" + " ".repeat(13));
        single[3] = 5;
        Performance before = controls.performance();
        controls.send(BulkDump.framed(1, 2, single));
        assertThat(controls.settings(2).get(Setting.BEND_RANGE)).isEqualTo(5);
        assertThat(controls.performance())
                .isEqualTo(before.withPart(2, part -> part.withSettings(controls.settings(2))));
    }

    @Test
    void aUserTuningComesFromTheFileOrIsSaidToBeAbsent() throws BadFileException {
        byte[] performance = BulkDump.framed(0x7E, 0, join("LM  8973PE", SamplePatches.changed(SPLIT, 3, 12)));
        assertThat(first(join(BANK, performance, tuning("MCRYM\1")))
                        .performance()
                        .parts()
                        .get(1)
                        .tuning())
                .contains(ScalaTuning.read(tuning("MCRYE ")));
        assertThat(first(join(BANK, performance, tuning("MCRYM\0"))).warnings())
                .containsExactly("passed over user tuning 2, which is not in the file");
    }

    @Property(tries = 150, seed = "4")
    void damagedPerformancesArePlayableOrRefused(@ForAll long seed) {
        Random random = new Random(seed);
        Controls controls = new Synth().controls();
        for (byte[] original : List.of(DX7II, dx7IIBank(), TX802, functions("A"), tuning("MCRYE "), join(INI))) {
            byte[] content = Arrays.copyOf(
                    original, random.nextBoolean() ? original.length : 1 + random.nextInt(original.length));
            for (int faults = random.nextInt(20); faults > 0; faults--) {
                content[random.nextInt(content.length)] = (byte) random.nextInt(random.nextInt(8) == 0 ? 256 : 128);
            }
            controls.send(content);
            try {
                for (StoredPerformance stored : PatchFile.read(original[0] < 0 ? join(BANK, content) : content)
                        .performances()) {
                    Performance whole = stored.withVoicesFrom(BuiltInBank.get());
                    controls.setPerformance(whole);
                    assertThat(controls.performance()).isEqualTo(whole);
                }
            } catch (BadFileException refusal) {
                assertThat(refusal).hasMessageContaining(";");
            }
        }
    }

    private static StoredPerformance first(byte[] content) throws BadFileException {
        return PatchFile.read(content).performances().get(0);
    }

    private static List<Double> values(List<PerformancePart> parts, MixParameter parameter) {
        return parts.stream().map(part -> part.mix().get(parameter)).toList();
    }

    private static byte[] dx7IIBank() {
        return BulkDump.framed(
                0x7E, 0, join("LM  8973PM", join(Collections.nCopies(32, SPLIT).toArray())));
    }

    private static byte[] functions(String name) {
        byte[] packed = join(
                hex(
                        "45 17 00 00 00 00 45 00 00 00 00 00 00 00 07 58 06 02 00 00 00 00 00 00 00 00 00 00 00 00 07 24 02 27"),
                name + " ".repeat(30 - name.length()));
        return BulkDump.framed(2, 0, join(Collections.nCopies(64, packed).toArray()));
    }

    /** Sixteen keys to the octave. */
    private static byte[] tuning(String name) {
        byte[] table = new byte[256];
        for (int key = 0; key < 128; key++) {
            int steps = 5802 + 64 * (key - 69);
            table[2 * key] = (byte) (steps >> 7);
            table[2 * key + 1] = (byte) (steps & 0x7F);
        }
        return BulkDump.framed(0x7E, 0, join("LM  " + name, table));
    }
}

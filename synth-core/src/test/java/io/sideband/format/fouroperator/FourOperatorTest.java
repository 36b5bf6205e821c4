package io.sideband.format.fouroperator;

import static io.sideband.format.SamplePatches.hex;
import static io.sideband.format.SamplePatches.join;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sideband.format.BadFileException;
import io.sideband.format.Dx21Dump;
import io.sideband.format.LevelScale;
import io.sideband.format.PatchFile;
import io.sideband.format.SamplePatches;
import io.sideband.format.dx7.BulkDump;
import io.sideband.patch.Algorithm;
import io.sideband.patch.Bank;
import io.sideband.patch.Extra;
import io.sideband.patch.Operator;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class FourOperatorTest {
    /** Algorithm 5, an octave down; operators 4 to 1 at multiples 4, 3, 2 and 1, the first with the factor 1.41. */
    private static final byte[] FB01_VOICE = Arrays.copyOf(
            join(
                    "Sample ",
                    hex("00 CD 80 00 78 FC 30 40 F4"),
                    hex(
                            "10 00 00 04 1F 0B 40 38  00 00 04 53 1F 0B 00 38  18 00 A0 82 1F 0B 00 38  00 00 00 01 15 0B 05 38")),
            64);

    /** A single voice's data, with operator n at ratio n and this output level. */
    private static byte[] voice(int algorithm, int level) {
        byte[] data = new byte[93];
        int[] frequencies = {13, 8, 10, 4};
        for (int slot = 0; slot < 4; slot++) {
            System.arraycopy(
                    new byte[] {21, 11, 5, 8, 12, 0, 0, 0, 0, 0, (byte) level, (byte) frequencies[slot], 3},
                    0,
                    data,
                    13 * slot,
                    13);
        }
        data[52] = (byte) (algorithm - 1);
        data[53] = 4;
        data[62] = 24;
        System.arraycopy(join("Sample    "), 0, data, 77, 10);
        return data;
    }

    private static PatchFile read(byte[] voice) throws BadFileException {
        return PatchFile.read(BulkDump.framed(3, 0, voice));
    }

    private static byte[] packet(byte[] content) {
        byte[] nibbles = new byte[2 * content.length];
        for (int i = 0; i < nibbles.length; i++) {
            nibbles[i] = (byte) ((content[i / 2] >> (4 * (i % 2))) & 15);
        }
        return join(new byte[] {(byte) (nibbles.length >> 7), (byte) (nibbles.length & 127)}, nibbles, (char)
                BulkDump.checksum(nibbles, 0, nibbles.length));
    }

    public static byte[] fb01Bank(byte[] voice) {
        return join(
                hex("F0 43 75 00 00 00 01"),
                packet(new byte[32]),
                join(Collections.nCopies(48, packet(voice)).toArray()),
                hex("F7"));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 4>3 3>2 2>1",
        "2, 4>2 3>2 2>1",
        "3, 3>2 2>1 4>1",
        "4, 4>3 3>1 2>1",
        "5, 4>3 2>1",
        "6, 4>1 4>2 4>3",
        "7, 4>3",
        "8, ''"
    })
    void routesEachAlgorithmExactly(int number, String connections) throws BadFileException {
        Patch patch = read(voice(number, 70)).patches().get(0);
        List<String> edges = patch.algorithm().edges().stream()
                .filter(edge -> patch.operator(edge.from()).get(Parameter.OUTPUT_LEVEL) > 0)
                .map(edge -> (int) patch.operator(edge.from()).ratio() + ">"
                        + (int) patch.operator(edge.to()).ratio())
                .toList();
        assertThat(edges).containsExactlyInAnyOrder(connections.isEmpty() ? new String[0] : connections.split(" "));
        assertThat(patch.operator(patch.algorithm().feedback().from()).ratio()).isEqualTo(4);
        assertThat(patch.operator(1).get(Parameter.OUTPUT_LEVEL)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"1, 70, 70", "5, 70, 75", "6, 70, 78", "7, 70, 81", "8, 70, 83", "8, 95, 99"})
    void makesUpForCarrierAttenuation(int algorithm, int level, int expected) throws BadFileException {
        assertThat(read(voice(algorithm, level)).patches().get(0).operator(3).get(Parameter.OUTPUT_LEVEL))
                .isEqualTo(expected);
    }

    @Test
    void keepsTheCarriersBalanceAndTheLoopsDepthWhereThereIsNoRoom() throws BadFileException {
        byte[] data = voice(8, 99);
        data[13 + 10] = 80;
        Patch patch = read(data).patches().get(0);
        assertThat(patch.operator(3).get(Parameter.OUTPUT_LEVEL)
                        - patch.operator(4).get(Parameter.OUTPUT_LEVEL))
                .isEqualTo(19);
        assertThat(read(voice(8, 70)).patches().get(0).get(Parameter.FEEDBACK)).isEqualTo(6);
        assertThat(read(voice(1, 70)).patches().get(0).get(Parameter.FEEDBACK)).isEqualTo(4);
    }

    @Test
    void followsThePublishedEnvelopeTables() throws BadFileException {
        Patch patch = read(voice(1, 73)).patches().get(0);
        assertThat(Parameter.ofOperator().subList(0, 8).stream().map(patch.operator(4)::get))
                .containsExactly(80, 39, 21, 60, 99, 84, 0, 0);
        assertThat(patch.operator(4).get(Parameter.OUTPUT_LEVEL)).isEqualTo(80);
        assertThat(patch.get(Parameter.PITCH_LEVEL_1))
                .as("an unused pitch envelope")
                .isEqualTo(50);
    }

    @Test
    void reportsWhatIsLost() throws BadFileException {
        byte[] additions = new byte[23];
        additions[3] = 5;
        additions[15] = 1;
        additions[16] = 3;
        additions[17] = 4;
        PatchFile file = PatchFile.read(
                join(BulkDump.framed(0x7E, 0, join("LM  8976AE", additions)), BulkDump.framed(3, 0, voice(5, 93))));
        assertThat(file.warnings())
                .singleElement()
                .asString()
                .contains("index cut to the DX7's highest on operators 4, 6");
        assertThat(file.patches().get(0).extra(6, Extra.WAVE)).isEqualTo(5);
        Operator fixed = file.patches().get(0).operator(3);
        assertThat(fixed.isFixed()).isTrue();
        assertThat(fixed.fixedHz()).isCloseTo(160, within(2.0));
        assertThat(read(voice(5, 92)).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0.5",
        "2, 0.78",
        "5, 1.41",
        "14, 4.24",
        "23, 7.07",
        "33, 10.99",
        "43, 14.14",
        "44, 14.13",
        "63, 25.95"
    })
    void ordersFrequenciesAsThePanelDoes(int frequency, double ratio) {
        assertThat(FourOperatorScales.ratio(frequency, 0)).isCloseTo(ratio, within(0.018));
    }

    @Test
    void readsFb01VoicesInEveryContainer() throws BadFileException {
        byte[] bank = fb01Bank(FB01_VOICE);
        Patch patch = PatchFile.read(join(hex("F0 43 75 00 28 00 00"), packet(FB01_VOICE), hex("F7")))
                .patches()
                .get(0);
        assertThat(patch.name()).isEqualTo("Sample");
        assertThat(patch.algorithm().number()).isEqualTo(5);
        assertThat(patch.get(Parameter.TRANSPOSE)).isEqualTo(12);
        assertThat(IntStream.of(3, 4, 5, 6).mapToObj(n -> patch.operator(n).ratio()))
                .containsExactly(1.0, 2.0, 3.0, 5.65);
        assertThat(IntStream.of(3, 4, 5, 6).map(n -> patch.operator(n).get(Parameter.OUTPUT_LEVEL)))
                .containsExactly(99, 74, 95, 82);
        assertThat(patch.operator(5).get(Parameter.DETUNE)).isEqualTo(6);
        assertThat(patch.operator(4).get(Parameter.RIGHT_DEPTH)).isEqualTo(50);
        byte[] shortForm = join(hex("F0 43 00 0C"), Arrays.copyOfRange(bank, 7, bank.length));
        byte[] voiceFile =
                join(new byte[39], join(Collections.nCopies(48, FB01_VOICE).toArray()));
        for (byte[] content : List.of(bank, shortForm, voiceFile)) {
            assertThat(PatchFile.read(content).patches()).hasSize(48).containsOnly(patch);
            assertThat(PatchFile.read(content).warnings()).isEmpty();
        }
        assertThat(PatchFile.read(Arrays.copyOf(bank, 1000)).warnings())
                .singleElement()
                .asString()
                .contains("kept 7 of 48");
    }

    @Test
    void convertsLevelsAsThePublishedTableDoes() {
        int[] dx7 = {5, 10, 15, 20, 25, 30, 35, 40, 50, 60, 70, 80, 90, 95, 96, 97, 98, 99};
        assertThat(Arrays.stream(dx7).map(level -> LevelScale.DX7.convert(level, LevelScale.DX21)))
                .containsExactly(3, 6, 11, 15, 19, 23, 28, 33, 43, 53, 63, 73, 83, 88, 89, 90, 91, 92);
        assertThat(Arrays.stream(dx7).map(level -> LevelScale.DX7.convert(level, LevelScale.CX5)))
                .containsExactly(21, 32, 42, 49, 54, 59, 64, 69, 79, 89, 99, 109, 119, 124, 125, 126, 127, 127);
        assertThat(LevelScale.DX21.convert(73, LevelScale.DX7)).isEqualTo(80);
        assertThat(LevelScale.CX5.convert(109, LevelScale.DX21)).isEqualTo(73);
        assertThat(LevelScale.DX7.index(99)).isCloseTo(13.12, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({"1", "2", "3", "4", "5", "6", "7", "8"})
    void aConvertedVoiceConvertsBack(int algorithm) throws BadFileException {
        Patch patch = read(voice(algorithm, 70)).patches().get(0);
        assertThat(Dx21Dump.losses(patch)).isEmpty();
        assertThat(Arrays.copyOfRange(Dx21Dump.ofPatch(patch, 0), 6, 60))
                .isEqualTo(Arrays.copyOf(voice(algorithm, 70), 54));
        assertThat(PatchFile.read(Dx21Dump.ofBank(new Bank(List.of(patch)), 0)).patches())
                .hasSize(32)
                .startsWith(patch);
    }

    @ParameterizedTest
    @CsvSource({
        "32, 0, 12345, uses 5 operators",
        "4, 7, 456, feedback runs through several",
        "16, 0, 1235, 'connects operators 1, 2, 3, 5 as'",
        "2, 7, 12345, uses 5",
        "17, 7, 1234, ''",
        "2, 7, 1234, ''",
        "1, 7, 12456, ''",
        "4, 0, 456, ''"
    })
    void saysWhyAPatchDoesNotFit(int algorithm, int feedback, String sounding, String reason) {
        Patch patch = Patch.initial().withAlgorithm(Algorithm.of(algorithm)).with(Parameter.FEEDBACK, feedback);
        for (int operator = 1; operator <= 6; operator++) {
            patch = patch.with(operator, Parameter.OUTPUT_LEVEL, sounding.contains("" + operator) ? 80 : 0);
        }
        String obstacle = Dx21Dump.obstacle(patch).orElse("");
        assertThat(obstacle).contains(reason);
        assertThat(obstacle.isEmpty()).isEqualTo(reason.isEmpty());
    }

    @Property(tries = 300, seed = "4")
    void whatFitsMakesAValidDump(@ForAll long seed) throws BadFileException {
        Random random = new Random(seed);
        Patch patch = SamplePatches.random(random, 1).get(0);
        for (int operator = 1; operator <= 6; operator++) {
            patch = random.nextBoolean()
                    ? patch.withOperator(operator, Patch.initial().operator(2))
                    : patch.with(operator, Parameter.FIXED, 0);
        }
        if (Dx21Dump.obstacle(patch).isEmpty()) {
            PatchFile file = PatchFile.read(Dx21Dump.ofPatch(patch, 0));
            assertThat(file.warnings()).noneMatch(line -> line.contains("range") || line.contains("checksum"));
            assertThat(PatchFile.read(Dx21Dump.ofBank(new Bank(List.of(patch)), 0))
                            .patches())
                    .startsWith(file.patches().get(0));
        }
    }
}

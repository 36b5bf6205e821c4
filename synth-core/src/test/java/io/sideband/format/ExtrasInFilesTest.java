package io.sideband.format;

import static io.sideband.format.SamplePatches.join;
import static org.assertj.core.api.Assertions.assertThat;

import io.sideband.Shared;
import io.sideband.format.dx7.BulkDump;
import io.sideband.patch.Bank;
import io.sideband.patch.Extra;
import io.sideband.patch.Operator;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExtrasInFilesTest {
    private static final Patch SHIFTED = Patch.initial()
            .with(2, Parameter.OUTPUT_LEVEL, 70)
            .with(2, Parameter.RATE_4, 60)
            .withExtra(2, Extra.ENVELOPE_SHIFT, 2)
            .withExtra(2, Extra.WAVE, 6)
            .withExtra(Extra.MONO, 1)
            .withExtra(Extra.BEND_RANGE, 7)
            .withExtra(Extra.PORTAMENTO_TIME, 30)
            .withExtra(Extra.LFO_PER_NOTE, 1);

    /** No real file has this message, so it is built here from Yamaha's table. */
    @Test
    void readsASingleVoicesSupplement() throws BadFileException {
        byte[] data = new byte[49];
        for (int i = 22; i <= 46; i++) {
            data[i] = (byte) i;
        }
        System.arraycopy(new byte[] {6, 2, 1, 0, 2, 11, 3, 1, 4, 1, 9}, 0, data, 11, 11);
        data[38] = 5;
        data[47] = 6;
        Patch voice = Patch.initial().with(1, Parameter.AMPLITUDE_SENSITIVITY, 2);
        PatchFile file = PatchFile.read(join(BulkDump.framed(5, 0, data), Dx7Dump.ofPatch(voice, 0)));
        Patch patch = file.patches().get(0);
        assertThat(Extra.ofPatch().stream().map(patch::extra))
                .containsExactly(
                        1, 6, 1, 4, 2, 0, 5, 0, 11, 3, 1, 1, 9, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35,
                        36, 37, 39, 40, 41, 42, 43, 44, 45, 46);
        assertThat(patch.operator(1).amplitudeSensitivity()).isEqualTo(6);
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void eachExportSaysWhatItLoses() {
        assertThat(Dx7Dump.losses(SHIFTED))
                .containsExactly(
                        "waves dropped",
                        "envelope shift dropped",
                        "the LFO for each note dropped",
                        "mono mode dropped",
                        "bend settings dropped",
                        "portamento dropped");
        assertThat(Dx7IIDump.losses(SHIFTED)).containsExactly("waves dropped", "envelope shift dropped");
        assertThat(Dx21Dump.losses(SHIFTED))
                .containsExactly(
                        "the LFO for each note dropped", "waves and envelope shift are heard only on a TX81Z or DX11");
        assertThat(Dx7Dump.losses(Patch.initial().withExtra(Extra.UNISON_DETUNE, 3)))
                .isEmpty();
    }

    @Test
    void aFourOperatorDumpKeepsWhatATx81zHas() throws BadFileException {
        for (byte[] dump : List.of(Dx21Dump.ofPatch(SHIFTED, 0), Dx21Dump.ofBank(new Bank(List.of(SHIFTED)), 0))) {
            Patch patch = PatchFile.read(dump).patches().get(0);
            Operator modulator = IntStream.rangeClosed(1, 6)
                    .filter(number -> !patch.algorithm().isCarrier(number))
                    .mapToObj(patch::operator)
                    .filter(operator -> operator.get(Parameter.OUTPUT_LEVEL) > 0)
                    .findFirst()
                    .orElseThrow();
            assertThat(Extra.ofOperator().stream().map(modulator::extra)).containsExactly(6, 2, 0);
            assertThat(modulator.get(Parameter.LEVEL_4)).isZero();
            assertThat(stored(patch, Extra.MONO, Extra.BEND_RANGE, Extra.PORTAMENTO_MODE, Extra.PORTAMENTO_TIME))
                    .isEqualTo("1/7/0/30");
        }
    }

    @Test
    void aDx7DumpImitatesTheShift() {
        // 24 dB below the top, and a quarter as fast.
        assertThat(Dx7Dump.patchIn(Dx7Dump.ofPatch(SHIFTED, 0)))
                .contains(SHIFTED.plain().with(2, Parameter.LEVEL_4, 67).with(2, Parameter.RATE_4, 48));
    }

    @Test
    void realFilesHoldWhatASeparateParserFound() throws IOException {
        Path folder = Shared.path("corpus/performances");
        int checked = 0;
        for (String row : Files.readAllLines(folder.resolve("facts.tsv"))) {
            String[] cells = row.split("\t", -1);
            if (cells[2].contains("AMEM")) {
                checkDx7II(PatchFile.read(folder.resolve(cells[0])).patches(), cells[3], cells[1].contains("damaged"));
                checked++;
            } else if (cells[2].contains("4op")) {
                checkTx81z(PatchFile.read(folder.resolve(cells[0])).patches(), cells[3]);
                checked++;
            }
        }
        assertThat(checked).isEqualTo(9);
    }

    @Test
    void aDiskFilesSupplementsAgreeWithItsVoices() throws IOException {
        PatchFile file = PatchFile.read(Shared.path("corpus/patches/dxbank1.i07"));
        assertThat(file.warnings()).noneMatch(line -> line.contains("contradict") || line.contains("into range"));
        assertThat(file.patches()).anyMatch(patch -> patch.extra(Extra.UNISON) == 1);
    }

    private static void checkDx7II(List<Patch> patches, String facts, boolean damaged) {
        assertThat(facts)
                .contains("of " + patches.size() + " voices, " + count(patches, patch -> patch.extra(Extra.UNISON) > 0)
                        + " unison, " + count(patches, patch -> patch.extra(Extra.LFO_PER_NOTE) > 0) + " multi LFO, "
                        + count(patches, patch -> patch.extra(Extra.RANDOM_PITCH) > 0) + " random pitch");
        MatchResult voice = matches("(\\d+) with AMS above 3; voice (\\d+) .*?OP1-6 (\\d+) \\(VMEM (\\d+)", facts)
                .get(0);
        assertThat(count(patches, patch -> any(patch, Extra.DEEPER_SENSITIVITY)))
                .isEqualTo(damaged ? 0 : Integer.parseInt(voice.group(1)));
        Patch patch = patches.get(Integer.parseInt(voice.group(2)) - 1);
        assertThat(joined(
                                IntStream.rangeClosed(1, 6),
                                number -> patch.operator(number).amplitudeSensitivity())
                        .replace("/", ""))
                .isEqualTo(voice.group(damaged ? 4 : 3));
        assertThat(facts)
                .contains(
                        "EG range " + stored(patch, Extra.PITCH_RANGE) + ", velocity "
                                + stored(patch, Extra.PITCH_VELOCITY),
                        "rate scaling " + stored(patch, Extra.PITCH_RATE_SCALING),
                        "multi LFO " + stored(patch, Extra.LFO_PER_NOTE) + ", mono " + stored(patch, Extra.MONO),
                        "unison " + stored(patch, Extra.UNISON) + ", unison detune "
                                + stored(patch, Extra.UNISON_DETUNE),
                        "random pitch " + stored(patch, Extra.RANDOM_PITCH),
                        "bend range " + stored(patch, Extra.BEND_RANGE) + ", bend mode "
                                + stored(patch, Extra.BEND_MODE),
                        "time " + stored(patch, Extra.PORTAMENTO_MODE, Extra.PORTAMENTO_STEP, Extra.PORTAMENTO_TIME),
                        "wheel " + stored(patch, Extra.WHEEL_PITCH, Extra.WHEEL_AMPLITUDE, Extra.WHEEL_BIAS),
                        "breath "
                                + stored(
                                        patch,
                                        Extra.BREATH_PITCH,
                                        Extra.BREATH_AMPLITUDE,
                                        Extra.BREATH_BIAS,
                                        Extra.BREATH_BEND),
                        "aftertouch "
                                + stored(
                                        patch,
                                        Extra.AFTERTOUCH_PITCH,
                                        Extra.AFTERTOUCH_AMPLITUDE,
                                        Extra.AFTERTOUCH_BIAS,
                                        Extra.AFTERTOUCH_BEND));
    }

    private static void checkTx81z(List<Patch> patches, String facts) {
        if (patches.size() > 1) {
            assertThat(facts).startsWith(count(patches, patch -> any(patch, Extra.WAVE)) + " of 32");
        }
        List<MatchResult> voices =
                matches("(?:voice (\\d+) \"[^\"]*\": )?OP1-4 stored waves ([\\d/]+)(?:, EG shift ([\\d/]+))?", facts);
        assertThat(voices).isNotEmpty();
        for (MatchResult voice : voices) {
            Patch patch = patches.get(voice.group(1) == null ? 0 : Integer.parseInt(voice.group(1)) - 1);
            int[] operators = patch.algorithm().number() == 8 ? new int[] {3, 5, 6, 4} : new int[] {3, 4, 5, 6};
            assertThat(joined(Arrays.stream(operators), number -> patch.extra(number, Extra.WAVE)))
                    .isEqualTo(voice.group(2));
            if (voice.group(3) != null) {
                assertThat(joined(Arrays.stream(operators), number -> patch.extra(number, Extra.ENVELOPE_SHIFT)))
                        .isEqualTo(voice.group(3));
            }
        }
    }

    private static List<MatchResult> matches(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().toList();
    }

    private static long count(List<Patch> patches, Predicate<Patch> test) {
        return patches.stream().filter(test).count();
    }

    private static boolean any(Patch patch, Extra extra) {
        return IntStream.rangeClosed(1, 6).anyMatch(number -> patch.extra(number, extra) > 0);
    }

    private static String stored(Patch patch, Extra... extras) {
        return joined(IntStream.range(0, extras.length), i -> patch.extra(extras[i]));
    }

    private static String joined(IntStream keys, IntUnaryOperator value) {
        return keys.map(value).mapToObj(String::valueOf).collect(Collectors.joining("/"));
    }
}

package io.sideband.format;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sideband.Shared;
import io.sideband.control.MixParameter;
import io.sideband.control.PartRouting;
import io.sideband.control.Performance;
import io.sideband.control.PerformancePart;
import io.sideband.control.Setting;
import io.sideband.control.Tuning;
import io.sideband.patch.Bank;
import io.sideband.patch.Patch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds real files to what a separate parser found in them. {@link ExtrasInFilesTest} has the facts about voices. */
class PerformanceFactsTest {
    private static final Bank NUMBERED = new Bank(IntStream.range(0, 64)
            .mapToObj(slot -> Patch.initial().withName("" + slot))
            .toList());

    @Test
    void realFilesHoldWhatASeparateParserFound() throws IOException {
        Path folder = Shared.path("corpus/performances");
        int checked = 0;
        for (String row : Files.readAllLines(folder.resolve("facts.tsv"))) {
            String[] cells = row.split("\t", -1);
            Path path = folder.resolve(cells[0]);
            switch (cells[2].contains("8973PM") ? "8973PM" : cells[2]) {
                case "8973PM" -> checkDx7II(path, cells[3]);
                case "8952PM" -> checkTx802(whole(path, 1), cells[3]);
                case "format2" -> checkTx7(path, cells[3]);
                case "text" -> checkIni(whole(path, 1), cells[3]);
                case "MCRYM" -> checkTuning(ScalaTuning.read(path), cells[3]);
                default -> checked--;
            }
            checked++;
        }
        assertThat(checked).isEqualTo(10);
    }

    @Test
    void realDumpsAreTheSameOverMidi() throws IOException {
        for (String name : List.of("dx7ii-internal.syx", "dx7s-internal.syx", "kv-103-a.syx", "tx802-kits.syx")) {
            Path path = Shared.path("corpus/performances/" + name);
            DumpReceiver receiver = new DumpReceiver();
            List<StoredPerformance> last = List.of();
            for (byte[] message : SamplePatches.messages(Files.readAllBytes(path))) {
                receiver.accept(message);
                last = receiver.performances()
                        .map(DumpReceiver.ReceivedPerformances::performances)
                        .orElse(last);
            }
            assertThat(last).as(name).isEqualTo(PatchFile.readPerformances(path));
        }
    }

    @Test
    void aDiskFileHasItsPerformancesAndUserTunings() throws IOException {
        Path path = Shared.path("corpus/patches/dxbank1.i07");
        List<StoredPerformance> all = PatchFile.read(path).performances();
        assertThat(all).hasSize(32).allMatch(stored -> stored.missing().isEmpty());
        assertThat(all.get(0).performance().name()).isEqualTo("Grand Piano CSTimbre");
        List<Tuning> tunings = Dx7IIDump.tuningsIn(Files.readAllBytes(path));
        assertThat(all.get(1).performance().parts().get(0).tuning()).contains(tunings.get(0));
        assertThat(tunings.get(1).pitch(69)).isEqualTo(69);
    }

    private static void checkDx7II(Path path, String facts) throws IOException {
        Map<Integer, Long> modes = PatchFile.readPerformances(path).stream()
                .collect(groupingBy(stored -> mode(stored.performance().parts()), counting()));
        assertThat(facts)
                .contains(modes.getOrDefault(0, 0L) + " single, " + modes.getOrDefault(1, 0L) + " dual, "
                        + modes.getOrDefault(2, 0L) + " split");
        String form = "performance # \"(.*?)\": mode #, voice bytes # and #, detune #, split #, shifts #/#, balance #,"
                + " volume #, pan mode #, tuning table # switch #";
        List<Patch> voices =
                facts.contains("of 64 voices") ? PatchFile.read(path).patches() : NUMBERED.patches();
        for (MatchResult fact : matches(form, facts)) {
            Performance performance = whole(path, at(fact, 1));
            int mode = at(fact, 3);
            assertThat(performance.name()).isEqualTo(fact.group(2).strip());
            assertThat(mode(performance.parts())).isEqualTo(mode);
            for (int side = 0; side < performance.parts().size(); side++) {
                PerformancePart part = performance.parts().get(side);
                int sign = 2 * side - 1;
                assertThat(part.patch()).isEqualTo(voices.get(at(fact, 4 + side) % 64));
                assertMix(part, MixParameter.DETUNE, mode == 1 ? -sign * 1.8 * at(fact, 6) : 0);
                assertThat(part.routing().lowestKey()).isEqualTo(mode == 2 ? side * at(fact, 7) : 0);
                assertThat(part.routing().shift()).isEqualTo(at(fact, 8 + side) - 24);
                assertMix(
                        part,
                        MixParameter.LEVEL,
                        Math.min(1, 1 + sign * (at(fact, 10) - 50) / 50.0) * at(fact, 11) / 0.99);
                assertMix(part, MixParameter.PAN, mode > 0 && at(fact, 12) > 0 ? 100 * sign : 0);
                assertThat(part.tuning().isPresent()).isEqualTo(at(fact, 13) > 0 && (at(fact, 14) >> side & 1) == 1);
            }
        }
    }

    private static void checkTx802(Performance performance, String facts) {
        List<MatchResult> parts = matches(
                "part # .*? channel byte # voice # volume # detune # output 3 alternate 0 keys #-# shift #", facts);
        assertThat(facts).startsWith("performance 1 \"" + performance.name() + "\"");
        assertThat(performance.parts()).hasSameSizeAs(parts);
        for (MatchResult fact : parts) {
            PerformancePart part = performance.parts().get(at(fact, 1) - 1);
            assertThat(part.routing())
                    .isEqualTo(PartRouting.of(at(fact, 2))
                            .withKeys(at(fact, 6), at(fact, 7))
                            .withShift(at(fact, 8) - 24));
            assertThat(part.patch().name()).isEqualTo(fact.group(3));
            assertMix(part, MixParameter.LEVEL, at(fact, 4) / 0.99);
            assertMix(part, MixParameter.DETUNE, 1.8 * (at(fact, 5) - 7));
            assertMix(part, MixParameter.PAN, 0);
        }
    }

    private static void checkTx7(Path path, String facts) throws IOException {
        MatchResult fact = matches(
                        "record # \"(.*?)\": mode 0, .* voices # .* bend range #, wheel sensitivity # assign #, level 7, shift 24",
                        facts)
                .get(0);
        Performance performance = whole(path, at(fact, 1));
        PerformancePart part = performance.parts().get(0);
        assertThat(performance.name()).isEqualTo(fact.group(2).strip());
        assertThat(performance.parts()).hasSize(1);
        assertThat(part.patch().name()).isEqualTo(fact.group(3));
        assertThat(List.of(Setting.BEND_RANGE, Setting.WHEEL_RANGE, Setting.WHEEL_ROUTING))
                .map(part.settings()::get)
                .containsExactly(at(fact, 4), at(fact, 5) * 99 / 15, at(fact, 6));
        assertThat(part.routing().shift()).isZero();
        assertMix(part, MixParameter.LEVEL, 100);
    }

    private static void checkIni(Performance performance, String facts) {
        assertThat(facts)
                .startsWith(performance.parts().stream()
                                .filter(PerformancePart::sounds)
                                .count() + " active");
        for (MatchResult fact : matches(
                "part # \"(.*?)\": channel #, volume #, pan #, detune #, keys #-#, shift #, cutoff 99", facts)) {
            PerformancePart part = performance.parts().get(at(fact, 1) - 1);
            assertThat(part.patch().name()).isEqualTo(fact.group(2));
            assertThat(part.routing())
                    .isEqualTo(PartRouting.of(at(fact, 3) - 1)
                            .withKeys(at(fact, 7), at(fact, 8))
                            .withShift(at(fact, 9)));
            assertMix(part, MixParameter.LEVEL, at(fact, 4) / 1.27);
            assertMix(part, MixParameter.PAN, Math.max(-100, (at(fact, 5) - 64) / 0.63));
            assertMix(part, MixParameter.DETUNE, 2 * at(fact, 6));
            assertMix(part, MixParameter.CUTOFF, MixParameter.CUTOFF.maximum());
        }
    }

    private static void checkTuning(Tuning tuning, String facts) {
        MatchResult fact = matches("keys #/#/#/# = #/#/#/#", facts).get(0);
        for (int i = 1; i <= 4; i++) {
            assertThat((tuning.pitch(at(fact, i)) - 69) / 12 * 1024 + 5802).isCloseTo(at(fact, i + 4), within(1e-6));
        }
    }

    private static Performance whole(Path path, int number) throws IOException {
        return PatchFile.readPerformances(path).get(number - 1).orVoicesFrom(NUMBERED);
    }

    private static int mode(List<PerformancePart> parts) {
        return parts.size() == 1 ? 0 : parts.get(0).routing().highestKey() == 127 ? 1 : 2;
    }

    private static void assertMix(PerformancePart part, MixParameter parameter, double expected) {
        assertThat(part.mix().get(parameter)).as(parameter.key()).isCloseTo(expected, within(0.006));
    }

    /** A # stands for a number. */
    private static List<MatchResult> matches(String form, String facts) {
        List<MatchResult> found = Pattern.compile(form.replace("#", "(-?\\d+)"))
                .matcher(facts)
                .results()
                .toList();
        assertThat(found).as(facts).isNotEmpty();
        return found;
    }

    private static int at(MatchResult fact, int group) {
        return Integer.parseInt(fact.group(group));
    }
}

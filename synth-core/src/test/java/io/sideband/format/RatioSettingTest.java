package io.sideband.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.sideband.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RatioSettingTest {
    @Test
    void findsWhatASearchOfAllSettingsFinds() {
        for (double ratio : new Random(1).doubles(50, 0.3, 70).toArray()) {
            List<Double> errors = IntStream.range(0, 3200)
                    .mapToObj(code -> Math.abs(new RatioSetting(code / 100, code % 100).centsFrom(ratio)))
                    .sorted()
                    .limit(8)
                    .toList();
            assertThat(RatioSetting.nearest(ratio, 8))
                    .map(setting -> Math.abs(setting.centsFrom(ratio)))
                    .isEqualTo(errors);
        }
        assertThat(RatioSetting.nearest(3)).isEqualTo(new RatioSetting(3, 0));
        assertThat(RatioSetting.nearest(3.5)).isEqualTo(new RatioSetting(2, 75));
    }

    @Test
    void findsThePublishedNearIntegerSettings() throws IOException {
        List<RatioSetting> published = Files.readAllLines(Shared.path("theory/near-integer-ratios.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .map(row -> new RatioSetting((int) Double.parseDouble(row[1]), Integer.parseInt(row[2])))
                .toList();
        assertThat(IntStream.range(0, 32).boxed().flatMap(coarse -> RatioSetting.nearCoarse(coarse).stream()))
                .containsExactlyInAnyOrderElementsOf(published);
    }
}

package io.sideband.app.cli.patches;

import static org.assertj.core.api.Assertions.assertThat;

import io.sideband.patch.Algorithm;
import org.junit.jupiter.api.Test;

class AlgorithmTextTest {
    @Test
    void drawsAlgorithms() {
        assertThat(AlgorithmText.draw(Algorithm.of(20)))
                .containsExactly(
                        "[3]*        [5]   [6]", " +-----+     +-----+", "[1]   [2]   [4]", " +-----+-----+--> out");
        for (Algorithm algorithm : Algorithm.all()) {
            assertThat(String.join("\n", AlgorithmText.draw(algorithm)))
                    .contains("[1]", "[2]", "[3]", "[4]", "[5]", "[6]");
        }
    }
}

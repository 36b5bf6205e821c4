package io.sideband.patch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.sideband.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class AlgorithmTest {
    @Test
    void matchTheMeasuredTable() throws IOException {
        List<String> rows = Files.readAllLines(Shared.path("dx7/tables/algorithms.tsv"));
        for (Algorithm algorithm : Algorithm.all()) {
            String edges = algorithm.edges().stream()
                    .map(edge -> edge.from() + ">" + edge.to())
                    .collect(Collectors.joining(","));
            String carriers = algorithm.carriers().stream().map(String::valueOf).collect(Collectors.joining(","));
            assertThat(rows.get(algorithm.number()))
                    .startsWith(String.join(
                            "\t",
                            String.valueOf(algorithm.number()),
                            carriers,
                            edges.isEmpty() ? "-" : edges,
                            String.valueOf(algorithm.feedback().from()),
                            String.valueOf(algorithm.feedback().to())));
        }
        assertThat(Algorithm.all()).hasSize(32);
    }

    @Test
    void refuseGraphsThatTheKernelCannotPlay() {
        assertThatIllegalArgumentException().isThrownBy(() -> new Algorithm(0, "2>1>2", 6, 6));
        assertThatIllegalArgumentException().isThrownBy(() -> new Algorithm(0, "6>5", 5, 5));
        assertThatIllegalArgumentException().isThrownBy(() -> new Algorithm(0, "6>4 5>4", 4, 6));
    }
}

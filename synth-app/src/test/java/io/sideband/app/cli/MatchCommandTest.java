package io.sideband.app.cli;

import static io.sideband.app.cli.Run.sideband;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MatchCommandTest {
    @TempDir
    Path folder;

    private Path note;
    private Path patch;

    @BeforeEach
    void record() {
        note = folder.resolve("reed.wav");
        patch = folder.resolve("out.syx");
        sideband("render", "--note", 74, "--hold", 0.5, "--patch", "Clarinet", "-o", note);
    }

    @Test
    void aNoteBecomesAVoiceDumpAndAPlot() throws IOException {
        Path plot = folder.resolve("pair.png");
        Run run = sideband("match", note, "-o", patch, "--trials", 5000, "--plot", plot, "--json");
        JsonNode result = new ObjectMapper().readTree(run.out());
        assertThat(result.get("note").asInt()).isEqualTo(74);
        assertThat(result.get("hold").asDouble()).isBetween(0.47, 0.53);
        assertThat(result.get("distance").asDouble()).isLessThan(2);
        assertThat(patch).hasSize(163);
        assertThat(sideband("show", patch).out()).startsWith("REED");
        assertThat(ImageIO.read(plot.toFile()).getWidth()).isPositive();
    }

    @Test
    void mistakesAreRefusedBeforeTheSearch() throws IOException {
        for (String mistake :
                new String[] {"--note=128", "--hold=0", "--seconds=NaN", "--trials=0", "--threads=0", "--plot=x.gif"}) {
            assertThat(sideband("match", note, "-o", patch, mistake).status())
                    .as(mistake)
                    .isEqualTo(2);
        }
        Path text = Files.writeString(folder.resolve("notes.wav"), "not a sound");
        assertThat(sideband("match", text, "-o", patch).err())
                .contains("is not a recording")
                .hasLineCount(1);
        assertThat(patch).doesNotExist();
        Files.writeString(patch, "mine");
        assertThat(sideband("match", note, "-o", patch).err()).contains("--force");
        assertThat(patch).hasContent("mine");
    }
}

package io.sideband.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.sideband.app.theory.VerifyOutput;
import io.sideband.format.Dx7Dump;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import io.sideband.verify.Check;
import io.sideband.verify.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TheoryCommandsTest {
    private static final Patch BRIGHT = Patch.initial()
            .withName("<b>&\"BRITE")
            .with(2, Parameter.OUTPUT_LEVEL, 90)
            .with(2, Parameter.COARSE, 14);

    /** Algorithm 2 feeds operator 2 back. */
    private static final Patch NOISY =
            BRIGHT.with(Parameter.ALGORITHM, 1).with(Parameter.FEEDBACK, 7).with(2, Parameter.OUTPUT_LEVEL, 99);

    @TempDir
    private Path folder;

    @Test
    void theEnginePassesEveryBuiltInCheck() throws IOException {
        Path report = folder.resolve("report.html");
        Run run = Run.sideband("verify", "--json", "--report", report);

        assertThat(run.status()).as(run.out()).isZero();
        assertThat(parse(run).at("/checks/0/cases").asInt()).isEqualTo(2401);
        assertThat(Files.readString(report)).contains("Algorithms: sign and phase", "data:image/svg+xml");
    }

    @Test
    void aFailedCheckFailsTheRunAndStandsOut() throws IOException {
        VerifyOutput output =
                VerifyOutput.of(new Report(List.of(new Check("Level", 3, 0.25, 0.1, "dB", "here")), List.of()));

        assertThat(output.passed()).isFalse();
        assertThat(output.lines().get(1)).containsSubsequence("Level", "0.25 dB", "0.1 dB", "FAILED", "here");
        assertThat(output.html()).contains("<tr class=failed>");
    }

    @Test
    void eachVerdictNamesItsEvidenceAndSilenceIsNoPass() throws IOException {
        Path report = folder.resolve("report.html");
        Path silent = file(BRIGHT.with(1, Parameter.OUTPUT_LEVEL, 0));
        Run all = Run.sideband(
                "verify", "--patch", file(BRIGHT), file(NOISY), silent, "--report", report, "--plots", folder);

        assertThat(all.status()).isZero();
        assertThat(all.out()).contains("2 verified, 0 failed, 1 out of reach", "1 Bessel, 0 solved wave, 1 bands");
        assertThat(Files.readString(report))
                .contains("&lt;b&gt;&amp;&quot;BRITE")
                .doesNotContain("<b>");
        assertThat(folder).isDirectoryContaining("glob:**/1-b-brite-*.png");
        Run alone = Run.sideband("verify", "--json", "--patch", silent);
        assertThat(alone.status()).isEqualTo(1);
        assertThat(parse(alone).at("/patches/0/outOfReach/reason").asText()).isEqualTo("silent");
    }

    @Test
    void aNoteThatHasEndedIsHeldEarlierUnlessTheMomentWasGiven() throws IOException {
        Path click = file(BRIGHT.with(1, Parameter.RATE_2, 80)
                .with(1, Parameter.LEVEL_2, 0)
                .with(1, Parameter.LEVEL_3, 0));

        assertThat(Run.sideband("verify", "--patch", click).out()).contains("1 verified", "held at 0.01 s");
        assertThat(Run.sideband("verify", "--patch", click, "--at", 0.1).status())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--json", "--json --enumerate"})
    void aFormulasLinesSumToItsWaveform(String options) throws IOException {
        String words = "spectrum --carrier 300 --modulator 100:2:0.5 --modulator 141.4:1.5 " + options;
        double time = 0.0123;
        double sum = 0;
        for (JsonNode line :
                parse(Run.sideband((Object[]) words.split(" ", -1))).get("lines")) {
            assertThat(line.get("amplitude").asDouble()).isPositive();
            sum += line.get("amplitude").asDouble()
                    * Math.sin(2 * Math.PI * line.get("hz").asDouble() * time
                            + line.get("phase").asDouble());
        }
        double x = 2 * Math.PI * time;
        double exact = Math.sin(300 * x + 2 * Math.sin(100 * x + 0.5) + 1.5 * Math.sin(141.4 * x));
        assertThat(sum).isCloseTo(exact, within(2e-5));
    }

    @Test
    void anOutputLevelStandsForAnIndex() {
        Run run = Run.sideband("spectrum", "--carrier", 300, "--modulator", "200:dx7@75", "--csv");

        assertThat(run.out().lines().toList().get(1)).startsWith("100.0,0.840").endsWith("op1 - op2; op1 - 2*op2");
    }

    @Test
    void aPatchsLinesAreMeasuredExplainedAndMarked() throws IOException {
        String patch = file(BRIGHT).toString();
        JsonNode lines = parse(Run.sideband("spectrum", "--patch", patch, "--note", 72, "--json"))
                .get("lines");

        assertThat(lines)
                .isNotEmpty()
                .allSatisfy(line -> assertThat(line.at("/measured/amplitude").asDouble())
                        .isCloseTo(line.get("amplitude").asDouble(), within(1e-5)));
        assertThat(Run.sideband("spectrum", "--patch", patch, "--note", 72, "--highest-key")
                        .out())
                .contains("ALIAS of op1 + 5*op2", "Carson's rule", "No alias passes -60 dB up to key");
    }

    @Test
    void beyondTheoryThePeaksAreMeasuredAndSaidToBe() throws IOException {
        Run run = Run.sideband("spectrum", "--patch", file(NOISY), "--json", "--top", 5);

        assertThat(run.err()).contains("operator 2 feeds back", "measured, not predicted");
        assertThat(parse(run).get("predicted").asBoolean()).isFalse();
        assertThat(parse(run).get("lines")).hasSize(5);
    }

    @Test
    void aFittedPatchRendersToARecordingThatGivesItBackAndPassesForIt() throws IOException {
        Path patch = folder.resolve("fit.syx");
        Path sound = folder.resolve("fit.wav");
        Path report = folder.resolve("report.html");
        Object[] fit = {"spectrum", "--harmonics", "0.1,0.2,0.5,1,0.9,0.4,0.1", "--fit", "--json", "-o", patch};
        JsonNode best = parse(Run.sideband(fit));
        Run.sideband("render", "--patch", patch, "--note", 69, "--hold", 1, "-o", sound);
        JsonNode found = parse(Run.sideband("spectrum", "--recording", sound, "--fit", "--json"));

        assertThat(Run.sideband(fit).err()).contains("exists; add --force");
        assertThat(found.at("/dx7/operator2/outputLevel")).isEqualTo(best.at("/dx7/operator2/outputLevel"));
        assertThat(found.at("/fit/modulator").asDouble())
                .isCloseTo(440 * best.at("/fit/modulator").asDouble(), within(1.0));
        assertThat(Run.sideband("spectrum", "--recording", sound).out()).contains("fit.wav", "measured dB");
        Run right = Run.sideband("verify", "--patch", patch, "--note", 69, "--recording", sound, "--report", report);
        assertThat(right.status()).as(right.out()).isZero();
        assertThat(Files.readString(report)).contains("fit.wav against TWO-OP FIT", "data:image/svg+xml");
    }

    @Test
    void plotsAsPngAndSvg() throws IOException {
        Path png = folder.resolve("plot.png");
        Path svg = folder.resolve("plot.svg");
        Run.sideband("spectrum", "--patch", file(BRIGHT), "-o", png);
        Run.sideband("spectrum", "--patch", file(BRIGHT), "-o", svg);

        assertThat(ImageIO.read(png.toFile()).getWidth()).isEqualTo(900);
        assertThat(Files.readString(svg)).contains("<svg", "predicted alias").doesNotContain("<b>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spectrum",
                "spectrum --carrier NaN",
                "spectrum --carrier 1 --modulator 5",
                "spectrum --carrier 1 --modulator 5:x",
                "spectrum --carrier 1 --modulator 5:1e9",
                "spectrum --carrier 1 --modulator 5:dx7@100",
                "spectrum --carrier 1 --note 60",
                "spectrum --carrier 1 --floor 3",
                "spectrum --carrier 1 -o plot.gif",
                "spectrum --patch 1 --note 128",
                "spectrum --harmonics 1,2",
                "spectrum --harmonics 1,-2 --fit",
                "spectrum --harmonics 1 --fit -o fit.csv",
                "spectrum --patch 1 --fit",
                "verify --recording a.wav",
                "verify --patch 1 --tolerance 1",
                "verify --patch 1 --recording a.wav --tolerance 0",
                "verify --at 1",
                "verify --patch 1 --at -1"
            })
    void badUsageGetsOneLine(String words) {
        Run run = Run.sideband((Object[]) words.split(" ", -1));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err().lines()).hasSize(1);
    }

    @Test
    void aFormulaPastTheCapFails() {
        Run run = Run.sideband("spectrum", "--carrier", 1, "--modulator", "2:5", "3:5", "--max-terms", 50);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("operator 1 has a spectrum past the cap of 50 terms");
    }

    private Path file(Patch patch) throws IOException {
        return Files.write(Files.createTempFile(folder, "patch", ".syx"), Dx7Dump.ofPatch(patch, 0));
    }

    private static JsonNode parse(Run run) throws IOException {
        return new ObjectMapper().readTree(run.out());
    }
}

package io.sideband.app.model.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sideband.Synth;
import io.sideband.app.model.controls.Units;
import io.sideband.control.Controls;
import io.sideband.control.SoundMode;
import io.sideband.engine.readout.NoteState;
import io.sideband.patch.Algorithm;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import io.sideband.verify.Line;
import io.sideband.verify.Measurement;
import io.sideband.verify.Note;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PredictedLinesTest {
    private static final Patch PAIR =
            Patch.initial().with(2, Parameter.OUTPUT_LEVEL, 70).with(2, Parameter.COARSE, 3);

    @Test
    void theLinesAtRestAreThoseThatTheEnginePlays() {
        Synth synth = new Synth();
        float[] samples = new float[8192];
        synth.controls().setPatch(0, PAIR);
        synth.controls().noteOn(0, Units.MIDDLE_C, 100);
        synth.render(samples, new float[samples.length], 0, samples.length);
        Analysis heard = Analysis.of(samples, 48_000, new NoteState(), PredictedLines.NONE);
        List<Line> strong = PredictedLines.atPeak(PAIR, Controls.ALL_OPERATORS, SoundMode.STANDARD).lines().stream()
                .filter(line -> line.amplitude() > 1e-3)
                .toList();
        assertThat(strong)
                .hasSizeGreaterThan(4)
                .allSatisfy(line -> assertThat(heard.peakBetween(line.hz() - 5, line.hz() + 5) / line.amplitude())
                        .isCloseTo(1, within(0.03)));
    }

    @Test
    void aliasesAreMarkedUnlessTheSoundIsClean() {
        Patch bright = PAIR.with(2, Parameter.COARSE, 31).with(2, Parameter.OUTPUT_LEVEL, 90);
        assertThat(PredictedLines.atPeak(bright, Controls.ALL_OPERATORS, SoundMode.STANDARD)
                        .lines())
                .anyMatch(Line::alias);
        assertThat(PredictedLines.atPeak(bright, Controls.ALL_OPERATORS, SoundMode.CLEAN)
                        .lines())
                .isNotEmpty()
                .noneMatch(Line::alias);
    }

    /** At 1.6 rad the loop is solved. At 3 rad it oscillates, and in algorithm 6 it is long, so both are simulated. */
    @ParameterizedTest
    @CsvSource({"2, 2, 83, false", "2, 2, 90, true", "6, 5, 75, true"})
    void strongFeedbackHasTheLinesThatTheEnginePlays(int algorithm, int operator, int level, boolean simulated) {
        Patch patch = Patch.initial()
                .withAlgorithm(Algorithm.of(algorithm))
                .with(Parameter.FEEDBACK, 7)
                .with(operator, Parameter.OUTPUT_LEVEL, level)
                .with(6, Parameter.OUTPUT_LEVEL, 70);
        PredictedLines predicted = PredictedLines.atPeak(patch, Controls.ALL_OPERATORS, SoundMode.STANDARD);
        Measurement heard = new Note(patch, Units.MIDDLE_C, 100, 0.1).measure();

        assertThat(predicted.caption().contains("simulated")).isEqualTo(simulated);
        assertThat(predicted.lines())
                .filteredOn(line -> line.amplitude() > 4e-3 && line.hz() > 100 && line.hz() < 3000)
                .hasSizeGreaterThan(1)
                .allSatisfy(line -> assertThat(heard.at(line.hz()).amplitude() / line.amplitude())
                        .isCloseTo(1, within(0.1)));
    }
}

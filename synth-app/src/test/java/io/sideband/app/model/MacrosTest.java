package io.sideband.app.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sideband.Synth;
import io.sideband.app.model.editing.MixerEditor;
import io.sideband.control.MixParameter;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A patch into which a macro has been written sounds as the macro made it. */
class MacrosTest {
    private static final int TENTH = 4800;
    private static final double TWO_LEVEL_STEPS_DB = 1.5;

    @TempDir
    Path config;

    @ParameterizedTest
    @CsvSource({
        "BRIGHTNESS, 50",
        "BRIGHTNESS, -75",
        "ATTACK, 70",
        "RELEASE, 60",
        "RELEASE, -40",
        "VELOCITY_FEEL, 50",
        "VELOCITY_FEEL, -100"
    })
    void theSoundStaysAndTheMacroGoesBackToZero(MixParameter macro, int percent) {
        try (ManualModel window = new ManualModel(config)) {
            MixerEditor mixer = new MixerEditor(window.editor);
            double[] plain = contour(window);
            mixer.macro(macro).set(percent);
            double[] wanted = contour(window);
            assertThat(mixer.writeMacros()).isEmpty();
            assertThat(mixer.hasMacros()).isFalse();
            assertThat(contour(window)).containsExactly(wanted, within(TWO_LEVEL_STEPS_DB));
            assertThat(IntStream.range(0, plain.length)).anyMatch(at -> Math.abs(plain[at] - wanted[at]) > 2);
            window.editor.undo();
            assertThat(mixer.macro(macro).get()).isEqualTo(percent);
            assertThat(window.editor.part().isEdited()).isFalse();
        }
    }

    @Test
    void anOperatorThatCanGoNoHigherIsNamedAndAnUnusedOneStaysSilent() {
        try (ManualModel window = new ManualModel(config)) {
            MixerEditor mixer = new MixerEditor(window.editor);
            window.editor.pick(Patch.initial().with(2, Parameter.OUTPUT_LEVEL, 95));
            mixer.macro(MixParameter.BRIGHTNESS).set(100);
            assertThat(mixer.writeMacros()).containsExactly(2);
            assertThat(window.editor.patch()).isEqualTo(Patch.initial().with(2, Parameter.OUTPUT_LEVEL, 99));
        }
    }

    /** Returns the level of a soft middle C's treble in dB, for each tenth of a second before and after its release. */
    private static double[] contour(ManualModel window) {
        window.settle();
        Synth synth = new Synth();
        synth.controls().setPerformance(window.controls.performance());
        synth.controls().noteOn(0, 60, 60);
        double[] levels = new double[5];
        float[] left = new float[TENTH];
        for (int at = 0; at < levels.length; at++) {
            if (at == 3) {
                synth.controls().noteOff(0, 60);
            }
            synth.render(left, new float[TENTH], 0, TENTH);
            double power = IntStream.range(1, TENTH)
                    .mapToDouble(i -> Math.pow(left[i] - left[i - 1], 2))
                    .sum();
            levels[at] = 10 * Math.log10(power + 1e-7);
        }
        return levels;
    }
}

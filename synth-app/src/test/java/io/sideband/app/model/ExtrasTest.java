package io.sideband.app.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.sideband.app.model.controls.Control;
import io.sideband.engine.readout.PanelUnits;
import io.sideband.patch.Extra;
import io.sideband.patch.FractionalScaling;
import io.sideband.patch.Operator;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtrasTest {
    @TempDir
    Path config;

    @Test
    void everyExtraReachesTheInstrumentAndItsResetLeavesAPlainPatch() {
        try (ManualModel window = new ManualModel(config)) {
            Patch plain = window.editor.patch();
            for (Extra extra : Extra.values()) {
                Control control = window.model.controls().of(extra.belongsToOperator() ? 2 : 0, extra);
                window.model.controls().of(2, Parameter.AMPLITUDE_SENSITIVITY).set(3);
                window.model.controls().of(0, Extra.UNISON).set(extra == Extra.UNISON_DETUNE ? 1 : 0);
                control.set(extra.maximum());
                window.settle();
                Patch heard = window.controls.patch(0);
                assertThat(extra.belongsToOperator() ? heard.extra(2, extra) : heard.extra(extra))
                        .as(extra.key())
                        .isEqualTo(extra.maximum());
                control.set(control.range().initial());
            }
            assertThat(window.editor.patch()).isEqualTo(plain.with(2, Parameter.AMPLITUDE_SENSITIVITY, 3));
        }
    }

    @Test
    void fractionalScalingStartsAsTheCurvesWereAndAGroupHasItsOwnKeys() {
        try (ManualModel window = new ManualModel(config)) {
            window.editor.pick(Patch.initial()
                    .with(1, Parameter.OUTPUT_LEVEL, 90)
                    .with(1, Parameter.BREAK_POINT, 39)
                    .with(1, Parameter.RIGHT_DEPTH, 50));
            Operator curved = window.editor.patch().operator(1);
            window.model.controls().scaling(1).set(1);
            window.model.controls().scale(1, 5, 200);
            Operator fractional = window.editor.patch().operator(1);
            for (int key : new int[] {35, 62, 80, 101}) {
                assertThat(PanelUnits.scalingDecibels(fractional, key))
                        .isEqualTo(PanelUnits.scalingDecibels(curved, key));
            }
            assertThat(IntStream.range(0, 128)
                            .filter(key -> fractional.scaling().orElseThrow().attenuation(key) == 200))
                    .containsExactly(25, 26, 27);
        }
    }

    @Test
    void theLevelAndTheCurvesMoveFractionalScalingAndKeepItsShape() {
        try (ManualModel window = new ManualModel(config)) {
            window.editor.pick(Patch.initial().with(1, Parameter.OUTPUT_LEVEL, 80));
            window.model.controls().scale(1, 5, 10);
            Supplier<FractionalScaling> scaling =
                    () -> window.editor.patch().operator(1).scaling().orElseThrow();
            FractionalScaling drawn = scaling.get();
            window.level().set(70);
            assertThat(IntStream.range(0, 128))
                    .allMatch(key -> scaling.get().attenuation(key) == drawn.attenuation(key) + 20);
            window.level().set(99);
            window.level().set(80);
            assertThat(scaling.get()).isEqualTo(drawn);
            window.model.controls().of(1, Parameter.RIGHT_DEPTH).set(50);
            assertThat(scaling.get().attenuation(100)).isGreaterThan(drawn.attenuation(100));
        }
    }
}

package io.sideband.patch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExtrasTest {
    private static final FractionalScaling RAMP = new FractionalScaling(
            2, IntStream.range(0, 40).map(group -> 6 * group).boxed().toList());
    private static final Patch RICH = Patch.initial()
            .withExtra(Extra.UNISON, 1)
            .withExtra(2, Extra.WAVE, 5)
            .withScaling(2, RAMP);

    @Test
    void everyCopyKeepsThem() {
        for (Patch copy : List.of(
                RICH.withName("Other"),
                RICH.with(Parameter.FEEDBACK, 3),
                RICH.with(2, Parameter.FINE, 3),
                RICH.withAlgorithm(Algorithm.of(9)),
                RICH.withOperator(3, Patch.initial().operator(1)),
                RICH.withValues(at -> 1))) {
            assertThat(Patch.initial().withExtrasOf(copy)).isEqualTo(RICH).hasSameHashCodeAs(RICH);
        }
    }

    @Test
    void anOperatorTakesItsOwnAlong() {
        Patch swapped = RICH.withOperator(5, RICH.operator(2)).withOperator(2, RICH.operator(5));
        assertThat(swapped.extra(5, Extra.WAVE)).isEqualTo(5);
        assertThat(swapped.operator(5).scaling()).contains(RAMP);
        assertThat(swapped.operator(5)).isEqualTo(RICH.operator(2)).isNotEqualTo(swapped.operator(2));
        assertThat(swapped.operator(2)).isEqualTo(Patch.initial().operator(2));
    }

    @Test
    void eachCountsInEqualityAndIsGoneAtItsInitialValue() {
        for (Extra extra : Extra.values()) {
            int operator = extra.belongsToOperator() ? Patch.OPERATORS : 0;
            Patch changed = Patch.initial().withExtra(operator, extra, extra.maximum());
            assertThat(changed.extra(operator, extra)).isEqualTo(extra.maximum());
            assertThat(changed.soundsLike(Patch.initial())).isFalse();
            assertThat(changed.plain()).isEqualTo(Patch.initial());
            assertThat(changed.withExtra(operator, extra, extra.initial()).isPlain())
                    .isTrue();
        }
        assertThat(Patch.initial().withScaling(1, RAMP)).isNotEqualTo(Patch.initial());
        assertThat(Patch.initial().withScaling(1, RAMP).withoutScaling(1).isPlain())
                .isTrue();
    }

    @Test
    void deeperSensitivityAddsOnlyToTheDx7sDeepest() {
        Patch patch = Patch.initial().withExtra(1, Extra.DEEPER_SENSITIVITY, 4);
        assertThat(IntStream.range(0, 4)
                        .map(own -> patch.with(1, Parameter.AMPLITUDE_SENSITIVITY, own)
                                .operator(1)
                                .amplitudeSensitivity()))
                .containsExactly(0, 1, 2, 7);
    }

    @Test
    void scalingHasALevelForEveryThreeKeys() {
        assertThat(IntStream.of(0, 12, 13, 15, 16, 60, 127, 151).map(RAMP::attenuation))
                .containsExactly(0, 0, 4, 4, 10, 94, 232, 232);
    }

    @Test
    void refusesWhatIsOutOfRange() {
        assertThatIllegalArgumentException().isThrownBy(() -> RICH.withExtra(1, Extra.WAVE, 8));
        assertThatIllegalArgumentException().isThrownBy(() -> RICH.withExtra(Extra.WAVE, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> RICH.withExtra(1, Extra.MONO, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> RICH.withScaling(7, RAMP));
        assertThatIllegalArgumentException().isThrownBy(() -> new FractionalScaling(0, List.of(1)));
    }
}

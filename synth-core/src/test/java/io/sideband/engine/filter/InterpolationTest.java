package io.sideband.engine.filter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterpolationTest {
    private static final int STEP = 49_096;

    /** A machine's vectors have one width, so the filters themselves never meet the others here. */
    @ParameterizedTest
    @ValueSource(ints = {22_050, STEP / 2, 44_100, 48_000, STEP, 2 * STEP, 96_000, 192_000})
    void eachFrameOfAVectorFindsItsSampleAtAnyWidth(int sample) {
        Interpolation plan = new Interpolation(time -> 0, STEP, sample, 0);
        IntStream edges = IntStream.range(0, Interpolation.WIDEST)
                .flatMap(frame -> IntStream.of(-frame * STEP, -frame * STEP - 1))
                .map(position -> Math.floorMod(position, sample));
        for (int position :
                IntStream.concat(edges, new Random(1).ints(100, 0, sample)).toArray()) {
            for (int width = 4; width <= Interpolation.WIDEST; width *= 2) {
                int carries = (int) IntStream.range(0, width)
                        .filter(frame -> position + frame * STEP % sample >= sample)
                        .count();
                for (int frame = 0; frame < plan.framesWithin(width); frame++) {
                    assertThat(plan.sampleOf(frame, width, carries))
                            .isEqualTo((position + frame * STEP) / sample)
                            .isLessThan(width);
                }
            }
        }
    }
}

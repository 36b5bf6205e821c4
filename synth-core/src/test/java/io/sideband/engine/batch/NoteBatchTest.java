package io.sideband.engine.batch;

import static org.assertj.core.api.Assertions.assertThat;

import io.sideband.control.SynthOptions;
import io.sideband.engine.dx7.CompiledPatch;
import io.sideband.engine.kernel.Buses;
import io.sideband.engine.kernel.Kernel;
import io.sideband.engine.kernel.KernelChoice;
import io.sideband.engine.voices.ToneGenerator;
import io.sideband.format.BuiltInBank;
import io.sideband.patch.Algorithm;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NoteBatchTest {
    private static final int HELD = 2048;
    private static final int LENGTH = 3072;

    /** Every algorithm twice, so that long loops take their lanes from the other end. */
    private static final List<Patch> PATCHES = IntStream.range(0, NoteBatch.MOST_PATCHES)
            .mapToObj(i -> BuiltInBank.get()
                    .program(i)
                    .withAlgorithm(Algorithm.of(i / 2 + 1))
                    .with(Parameter.FEEDBACK, 3)
                    .with(Parameter.OSCILLATOR_SYNC, 1))
            .toList();

    @ParameterizedTest
    @EnumSource
    void eachTrackIsWhatThePatchPlaysAloneWhateverCameBefore(KernelChoice kernel) {
        NoteBatch batch = new NoteBatch(LENGTH, kernel);
        batch.load(PATCHES.subList(7, 40));
        batch.press(80, 127);
        batch.record(0, 992);
        batch.load(PATCHES);
        batch.press(57, 90);
        batch.record(0, HELD);
        batch.release();
        batch.record(HELD, LENGTH - HELD);
        for (int i = 0; i < PATCHES.size(); i++) {
            assertThat(largestDifference(batch.track(i), alone(PATCHES.get(i), kernel), 0))
                    .isLessThan(1e-5);
        }
    }

    @Test
    void theSoundGoesOnAfterASkipAsIfItHadBeenHeard() {
        NoteBatch batch = new NoteBatch(LENGTH, KernelChoice.SCALAR);
        batch.load(PATCHES);
        batch.press(57, 90);
        batch.skip(HELD);
        batch.release();
        batch.record(HELD, LENGTH - HELD);
        for (int i = 0; i < PATCHES.size(); i++) {
            float[] whole = alone(PATCHES.get(i), KernelChoice.SCALAR);
            assertThat(largestDifference(batch.track(i), whole, HELD + NoteBatch.STEP))
                    .isLessThan(1e-4);
        }
    }

    private static float[] alone(Patch patch, KernelChoice kernel) {
        ToneGenerator generator = new ToneGenerator(SynthOptions.DEFAULT, kernel);
        Buses buses = new Buses(LENGTH);
        generator.part(0).setPatch(new CompiledPatch(patch));
        generator.part(0).noteOn(57, 90);
        generator.render(buses, 0, HELD);
        generator.part(0).noteOff(57);
        generator.render(buses, HELD, LENGTH - HELD);
        float[] sound = new float[LENGTH];
        for (int i = 0; i < LENGTH; i++) {
            sound[i] = (float) ((double) buses.left[i] * Kernel.BUS_UNIT);
        }
        return sound;
    }

    private static double largestDifference(float[] first, float[] second, int from) {
        return IntStream.range(from, LENGTH)
                .mapToDouble(i -> Math.abs(first[i] - second[i]))
                .max()
                .orElseThrow();
    }
}

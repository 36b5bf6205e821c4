package io.sideband.engine.effects;

import io.sideband.control.SynthOptions;
import io.sideband.engine.kernel.Buses;
import io.sideband.engine.kernel.Kernel;
import io.sideband.engine.kernel.KernelChoice;
import io.sideband.engine.output.Resampler;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What the parts send to one effect: at the DX7's rate, and without the lowest bass, which an effect would muddy. */
final class Send {
    /** Enough to push all that it holds out of the decimator. */
    private static final int FLUSH_TICKS = 4;

    final float[] left = new float[Effect.TICK];
    final float[] right = new float[Effect.TICK];

    /** Keeps an effect that is switched on in the middle of a note from repeating a cut. */
    final Ramp gain = new Ramp();

    private final int number;
    private final int oversampling;
    private final float lowCut;
    private final long[] leftSum;
    private final long[] rightSum;

    /** For clean sound, whose voices are oversampled. */
    private final @Nullable Resampler decimator;

    private float leftBass;
    private float rightBass;

    Send(int number, double lowCutHz, SynthOptions options, KernelChoice kernel) {
        this.number = number;
        oversampling = Kernel.oversampling(options.soundMode());
        lowCut = (float) Curves.onePole(lowCutHz);
        leftSum = new long[Effect.TICK * oversampling];
        rightSum = new long[leftSum.length];
        decimator = oversampling == 1 ? null : new Resampler(options.withSampleRate(Effect.RATE), kernel);
    }

    Runnable changeTo(Kernel kernel) {
        return decimator == null ? () -> {} : decimator.changeTo(kernel);
    }

    /** Takes a piece of the tick from the buses, and returns the place of its first sound, or else its end. */
    int take(Buses buses, int offset, int from, int to) {
        int end = to * oversampling;
        int first = from * oversampling;
        buses.copySend(number, offset, leftSum, rightSum, first, end - first);
        while (first < end && leftSum[first] == 0 && rightSum[first] == 0) {
            first++;
        }
        return first / oversampling;
    }

    /** Turns what was taken into {@link #left} and {@link #right}. */
    void convert(int from, int to) {
        if (decimator == null) {
            for (int i = from; i < to; i++) {
                left[i] = (float) leftSum[i] * (float) Kernel.BUS_UNIT;
                right[i] = (float) rightSum[i] * (float) Kernel.BUS_UNIT;
            }
        } else {
            decimator.convert(leftSum, rightSum, from * oversampling, left, right, from, to - from);
        }
        for (int i = from; i < to; i++) {
            float leftRest = left[i] * gain.at(i) + Effect.TINY - leftBass;
            float rightRest = right[i] * gain.at(i) + Effect.TINY - rightBass;
            leftBass += lowCut * leftRest;
            rightBass += lowCut * rightRest;
            left[i] = leftRest;
            right[i] = rightRest;
        }
    }

    void clear() {
        Arrays.fill(leftSum, 0);
        Arrays.fill(rightSum, 0);
        for (int tick = 0; tick < FLUSH_TICKS; tick++) {
            convert(0, Effect.TICK);
        }
        leftBass = 0;
        rightBass = 0;
    }
}

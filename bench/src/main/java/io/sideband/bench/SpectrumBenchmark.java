package io.sideband.bench;

import io.sideband.verify.Effort;
import io.sideband.verify.Oscillator;
import io.sideband.verify.OutOfReachException;
import io.sideband.verify.Prediction;
import io.sideband.verify.Tone;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;

/** Two ways to the spectrum of harmonic modulators of index 5, side by side. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class SpectrumBenchmark extends Timed {
    @Param({"2", "3", "4"})
    public int modulators;

    @Benchmark
    public Prediction convolution() throws OutOfReachException {
        return tone().predict(Effort.THOROUGH);
    }

    @Benchmark
    public Prediction enumeration() throws OutOfReachException {
        return tone().enumerate(Effort.THOROUGH, 1);
    }

    private Tone tone() {
        Oscillator[] sideBySide = IntStream.rangeClosed(1, modulators)
                .mapToObj(harmonic -> Oscillator.sine(harmonic + 1, 100.0 * harmonic, 5))
                .toArray(Oscillator[]::new);
        return Tone.of(Oscillator.sine(1, 100, 1).modulatedBy(sideBySide));
    }
}

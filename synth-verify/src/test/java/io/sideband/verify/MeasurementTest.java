package io.sideband.verify;

import static io.sideband.verify.Oscillator.sine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sideband.control.SynthOptions;
import io.sideband.verify.maths.Decibels;
import io.sideband.verify.measurement.GaussianSpectrum;
import io.sideband.verify.measurement.Window;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MeasurementTest {
    @Property(tries = 50, seed = "1")
    void readsASineAnywhereBetweenBins(
            @ForAll @DoubleRange(min = 400, max = 23_000) double hz,
            @ForAll @DoubleRange(min = -3, max = 3) double phase,
            @ForAll @IntRange(min = 2000, max = 4096) int length) {
        Tone tone = Tone.of(sine(1, hz, 0.3).withPhase(phase)).sampledAt(48_000);
        Measurement measurement = Measurement.of(Waveform.floats(Waveform.of(tone, length)), 48_000);

        assertThat(measurement.at(hz).amplitude()).isCloseTo(0.3, within(1e-6));
        assertThat(measurement.at(hz).phase()).isCloseTo(phase, within(1e-5));
        assertThat(measurement.peaks(-110))
                .singleElement()
                .satisfies(peak -> assertThat(peak.hz()).isCloseTo(hz, within(1e-3)));
        assertThat(measurement.amplitudes()[(int) Math.round(hz / measurement.binHz())])
                .isBetween(0.3 * Decibels.ratio(-0.11), 0.300001);
    }

    @Test
    void readsAnOffsetAsALineAtZeroAndSilenceAsNone() {
        Tone offset = Tone.of(sine(1, 0, 0.25).withPhase(-Math.PI / 2)).sampledAt(48_000);
        List<Line> peaks = Measurement.of(Waveform.floats(Waveform.of(offset, 1024)), 48_000)
                .peaks(-100);

        assertThat(peaks).hasSize(1);
        assertThat(Waveform.sumAt(peaks, 1)).isCloseTo(-0.25, within(1e-6));
        assertThat(Measurement.of(new float[64], 48_000).peaks(-100)).isEmpty();
    }

    @Test
    void predictedLinesPassThroughTheWindowAsTheSamplesDo() throws OutOfReachException {
        Oscillator stack = sine(3, 523.9, 2).modulatedBy(sine(4, 3661, 1.5).withFeedback(0.4));
        Tone tone = Tone.of(
                        sine(1, 261.6, 1).modulatedBy(sine(2, 261.9, 3), stack),
                        sine(5, 130, 1).withFeedback(0.7))
                .sampledAt(SynthOptions.DX7_RATE);
        Window window = new Window(2048);
        GaussianSpectrum measured = window.measure(Waveform.floats(Waveform.of(tone, window.frames())));
        List<Line> lines = tone.predict(Effort.THOROUGH).lines(Double.NEGATIVE_INFINITY);

        for (GaussianSpectrum expected : List.of(window.expect(lines), window.expect(tone, Effort.THOROUGH))) {
            for (int bin = 0; bin <= 2048; bin++) {
                assertThat(expected.bin(bin).re()).isCloseTo(measured.bin(bin).re(), within(2e-7));
                assertThat(expected.bin(bin).im()).isCloseTo(measured.bin(bin).im(), within(2e-7));
            }
        }
    }
}

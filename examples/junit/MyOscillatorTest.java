package examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.sideband.verify.Oscillator;
import io.sideband.verify.RecordingVerdict;
import io.sideband.verify.Tolerance;
import io.sideband.verify.Tone;
import io.sideband.verify.Verifier;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds an oscillator of your own to FM theory. Copy this test, and let {@link #play} call your code. */
class MyOscillatorTest {
    private static final int RATE = 48_000;

    /** Operator 2 modulates operator 1 with an index of 2.5 rad. */
    private static final Tone EXPECTED = Tone.of(Oscillator.sine(1, 440, 1).modulatedBy(Oscillator.sine(2, 1320, 2.5)))
            .sampledAt(RATE);

    @Test
    void playsThePredictedSpectrum() {
        RecordingVerdict verdict = Verifier.checkRecording(EXPECTED, play(440, 1320, 2.5), RATE, Tolerance.DEFAULT);

        assertTrue(verdict.passed(), () -> String.join("; ", verdict.explanations()));
    }

    @Test
    void aMistakeIsNamed() {
        RecordingVerdict verdict = Verifier.checkRecording(EXPECTED, play(440, 1320, 2.75), RATE, Tolerance.DEFAULT);

        assertEquals(List.of("operator 2 is 0.8 dB too deep"), verdict.explanations());
    }

    /** Stands for the oscillator under test, and returns a second of its sound. */
    private static float[] play(double carrierHz, double modulatorHz, double index) {
        float[] samples = new float[RATE];
        for (int i = 0; i < samples.length; i++) {
            double radiansPerHz = 2 * Math.PI * i / RATE;
            samples[i] = (float) Math.sin(carrierHz * radiansPerHz + index * Math.sin(modulatorHz * radiansPerHz));
        }
        return samples;
    }
}

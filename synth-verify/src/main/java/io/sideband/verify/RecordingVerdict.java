package io.sideband.verify;

import java.util.List;

/**
 * Whether another instrument's sound is the predicted one, and if not, why.
 *
 * @param verdict with a check of the lines and one of the noise; out of reach where the prediction is noise itself
 * @param explanations of a failure, such as "operator 2 is 0.8 dB too deep"
 * @param gainDecibels by which the recording is louder than the prediction
 * @param tuningCents by which it is sharper
 * @param fromSeconds where in the recording the compared stretch begins
 * @param toSeconds where it ends
 * @param figure the two spectra, laid over each other
 */
public record RecordingVerdict(
        Verdict verdict,
        List<String> explanations,
        double gainDecibels,
        double tuningCents,
        double fromSeconds,
        double toSeconds,
        Figure figure) {
    /** Copies the list. */
    public RecordingVerdict {
        explanations = List.copyOf(explanations);
    }

    /** Returns whether the recording is verified. */
    public boolean passed() {
        return verdict.status() == Verdict.Status.VERIFIED;
    }
}

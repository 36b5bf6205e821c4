package io.sideband.app.theory;

import io.sideband.app.files.Messages;
import io.sideband.verify.Effort;
import io.sideband.verify.Figure;
import io.sideband.verify.Line;
import io.sideband.verify.Measurement;
import io.sideband.verify.Note;
import io.sideband.verify.OutOfReachException;
import io.sideband.verify.Prediction;
import io.sideband.verify.Tone;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a formula, a note or a recording, with all that is known about them.
 *
 * @param title names the sound
 * @param lines the predicted ones, or the measured peaks where there is no prediction
 * @param floorDecibels how far below the strongest line the list goes
 * @param prediction absent where theory does not reach
 * @param expected the prediction seen through the measurement's window; only for a note within reach
 * @param measured the engine's output for a note, or the recording
 * @param outOfReach why there is no prediction
 */
public record SpectrumListing(
        String title,
        List<Line> lines,
        double floorDecibels,
        @Nullable Prediction prediction,
        @Nullable Measurement expected,
        @Nullable Measurement measured,
        @Nullable OutOfReachException outOfReach) {
    /** A detuned patch can have a hundred thousand lines even above this. */
    public static final double PATCH_FLOOR_DECIBELS = -80;

    /** A formula's lines are few, and wanted for their exact values. */
    public static final double FORMULA_FLOOR_DECIBELS = -120;

    /** Predicts a formula's lines by convolution, or by enumeration on every processor. */
    public static SpectrumListing of(Tone tone, boolean enumerate, double floorDecibels, long maxTerms)
            throws OutOfReachException {
        int pieces = Math.min(64, Runtime.getRuntime().availableProcessors());
        Prediction prediction = enumerate
                ? tone.enumerate(effort(floorDecibels - 40, maxTerms), pieces)
                : predict(tone, floorDecibels, maxTerms);
        return new SpectrumListing(
                "Predicted spectrum", prediction.lines(floorDecibels), floorDecibels, prediction, null, null, null);
    }

    /** Measures a note, and predicts its lines if theory reaches. */
    public static SpectrumListing of(Note note, double floorDecibels, long maxTerms) {
        String title = Messages.printable(note.patch().name()) + " on " + moment(note);
        Measurement measured = note.measure();
        try {
            Prediction prediction = predict(note.tone(), floorDecibels, maxTerms);
            Measurement expected = expected(note, maxTerms);
            return new SpectrumListing(
                    title, prediction.lines(floorDecibels), floorDecibels, prediction, expected, measured, null);
        } catch (OutOfReachException why) {
            return new SpectrumListing(title, measured.peaks(floorDecibels), floorDecibels, null, null, measured, why);
        }
    }

    /** Lists the lines of a recording that stand clear of its noise. */
    public static SpectrumListing of(String name, Measurement measured, double floorDecibels) {
        return new SpectrumListing(
                Messages.printable(name), measured.lines(floorDecibels), floorDecibels, null, null, measured, null);
    }

    /** Returns the numbers for a plot. */
    public Figure figure() {
        return Figure.ofSpectrum(title, lines, floorDecibels, expected, measured);
    }

    static String moment(Note note) {
        String seconds = BigDecimal.valueOf(note.seconds()).stripTrailingZeros().toPlainString();
        return "key " + note.key() + ", velocity " + note.velocity() + ", held at " + seconds + " s";
    }

    private static Measurement expected(Note note, long maxTerms) {
        try {
            return note.expect(Effort.THOROUGH.withMaxTerms(maxTerms));
        } catch (OutOfReachException noSeries) {
            return note.simulate();
        }
    }

    /**
     * Where many terms meet on a line, those far below the floor still count. Where few meet, they would only fill the
     * memory with lines that nobody lists, so a spectrum past the cap gets a second try without them.
     */
    private static Prediction predict(Tone tone, double floorDecibels, long maxTerms) throws OutOfReachException {
        try {
            return tone.solve(effort(floorDecibels - 60, maxTerms));
        } catch (OutOfReachException why) {
            if (why.reason() != OutOfReachException.Reason.PAST_THE_CAP) {
                throw why;
            }
            return tone.solve(effort(floorDecibels - 20, maxTerms));
        }
    }

    private static Effort effort(double smallestDecibels, long maxTerms) {
        return new Effort(Math.min(0.01, Math.pow(10, smallestDecibels / 20)), maxTerms);
    }
}

package io.sideband.verify.checks;

import static io.sideband.verify.Oscillator.sine;

import io.sideband.verify.Check;
import io.sideband.verify.Effort;
import io.sideband.verify.IndexLaw;
import io.sideband.verify.Line;
import io.sideband.verify.Oscillator;
import io.sideband.verify.OutOfReachException;
import io.sideband.verify.Prediction;
import io.sideband.verify.Report;
import io.sideband.verify.Tone;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Holds the prediction to figures that were worked out without it. */
public final class PublishedChecks {
    /** A carrier so far above its modulator that no sideband folds, with the modulator at 1 Hz. */
    private static final int CLEAR_CARRIER_HZ = 100;

    private record Worked(String name, Oscillator carrier, String harmonics) {}

    /** Signed amplitudes of harmonics 1, 2, 3 …, from a long FFT of each exact waveform in double precision. */
    private static final List<Worked> WORKED = List.of(
            new Worked(
                    "3:2 at level 75",
                    sine(1, 3, 1).modulatedBy(atLevel(2, 2, 75)),
                    "-0.8406 0 0.5098 0 0.5571 0 0.2698 0 0.0771 0 0.0165"),
            new Worked(
                    "two side by side",
                    sine(1, 1, 1).modulatedBy(atLevel(2, 3, 70), atLevel(3, 1, 80)),
                    "-0.3564 0.6340 -0.2321 0.2651 0.2465 0.2703 0.0360 0.1378 0.0331"),
            new Worked(
                    "two in series",
                    sine(1, 3, 1).modulatedBy(atLevel(2, 2, 90).modulatedBy(atLevel(3, 3, 75))),
                    "-0.2874 -0.1471 -0.0940 0.0506 -0.5129 0.1941 0.3260 0.1774 -0.0199"),
            new Worked(
                    "the example of Timoney et al.",
                    sine(1, 1, 1).modulatedBy(sine(2, 1, 1), sine(3, 2, 0.7), sine(4, 3, 0.2)),
                    "0.8364 0.1249 0.2350 0.2083 0.1184 0.0634 0.0284 0.0132 0.0061"),
            new Worked(
                    "1:2 at index 5",
                    sine(1, 1, 1).modulatedBy(sine(2, 2, 5)),
                    "-0.5052 0 -0.3741 0 0.4114 0 -0.0264 0 0.6524 0 0.1301"));

    private PublishedChecks() {}

    public static Report run() throws OutOfReachException {
        return new Report(List.of(table(), worked()), List.of());
    }

    private static Check table() throws OutOfReachException {
        // Rounded as the table is, each entry may be off by one in its last digit.
        Tally tally = new Tally("Published Bessel tables", 1, "digit");
        for (String row : rows()) {
            String[] cells = row.split("\t", -1);
            double index = IndexLaw.valueOf(cells[0].toUpperCase(Locale.ROOT)).index(Integer.parseInt(cells[1]));
            Tone tone = Tone.of(sine(1, CLEAR_CARRIER_HZ, 1).modulatedBy(sine(2, 1, index)));
            double predicted =
                    amplitudeAt(tone.predict(Effort.THOROUGH), CLEAR_CARRIER_HZ + Integer.parseInt(cells[2]));
            BigDecimal printed = new BigDecimal(cells[3]);
            double digits = Math.rint(predicted * Math.pow(10, printed.scale()))
                    - printed.unscaledValue().doubleValue();
            tally.add(Math.abs(digits), cells[0] + " level " + cells[1] + ", order " + cells[2]);
        }
        return tally.check();
    }

    private static Check worked() throws OutOfReachException {
        Tally tally = new Tally("Worked values", 0.00005, "");
        for (Worked worked : WORKED) {
            Prediction prediction = Tone.of(worked.carrier()).predict(Effort.THOROUGH);
            String[] values = worked.harmonics().split(" ", -1);
            for (int harmonic = 1; harmonic <= values.length; harmonic++) {
                double error = amplitudeAt(prediction, harmonic) - Double.parseDouble(values[harmonic - 1]);
                tally.add(Math.abs(error), worked.name() + ", harmonic " + harmonic);
            }
        }
        return tally.check();
    }

    private static double amplitudeAt(Prediction prediction, int hz) {
        return prediction.lines(Double.NEGATIVE_INFINITY).stream()
                .filter(line -> Math.round(line.hz()) == hz)
                .mapToDouble(Line::signedAmplitude)
                .sum();
    }

    private static Oscillator atLevel(int operator, double hz, int level) {
        return sine(operator, hz, IndexLaw.DX7.index(level));
    }

    private static List<String> rows() {
        try (InputStream table =
                Objects.requireNonNull(PublishedChecks.class.getResourceAsStream("published-bessel.tsv"))) {
            return new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(row -> row.endsWith("\tok"))
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}

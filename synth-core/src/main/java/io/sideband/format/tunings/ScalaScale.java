package io.sideband.format.tunings;

import io.sideband.format.BadFileException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The pitches of a Scala .scl file, repeating at the last of them. */
public final class ScalaScale {
    static final int MOST_DEGREES = 100_000;

    private static final String COUNT = "the number of pitches";
    private static final Pattern CENTS = Pattern.compile(
            "([-+]?(?:\\d++\\.\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)(?:[,a-zA-Z](?!\\d).*|" + ScalaLines.REMARK + ")");
    private static final Pattern RATIO = Pattern.compile(
            "\\+?(\\d++)(?:\\s*+/\\s*+(\\d++))?+(?!\\s*+/(?!/))(?:,(?!\\d).*|" + ScalaLines.REMARK + ")");

    /** In semitones above 1/1, from degree 1 to the period. */
    private final double[] pitches;

    private ScalaScale(double[] pitches) {
        this.pitches = pitches;
    }

    public static ScalaScale parse(ScalaLines lines) throws BadFileException {
        // A bare number is the count if the description was left empty or out; but a scale may also be named "12".
        boolean bareNumber = lines.require("the scale's description").matches("\\d{1,5}\\s*+(?:!.*)?");
        boolean isCount =
                bareNumber && (lines.followsBlankLine() || lines.remaining() == lines.number(COUNT, 0, MOST_DEGREES));
        if (!isCount) {
            lines.require(COUNT);
        }
        double[] pitches = new double[lines.number(COUNT, 1, MOST_DEGREES)];
        for (int degree = 0; degree < pitches.length; degree++) {
            pitches[degree] = semitones(lines.require("pitch " + (degree + 1) + " of " + pitches.length));
            if (!Double.isFinite(pitches[degree])) {
                throw lines.fault("cents with a point, such as 701.955, or a ratio above zero, such as 3/2");
            }
        }
        return new ScalaScale(pitches);
    }

    /** Returns NaN for a line that is no pitch. */
    private static double semitones(String line) {
        Matcher cents = CENTS.matcher(line);
        if (cents.matches()) {
            return Double.parseDouble(cents.group(1)) / 100;
        }
        Matcher ratio = RATIO.matcher(line);
        if (!ratio.matches()) {
            return Double.NaN;
        }
        // As doubles, since published ratios run past 64 bits.
        double denominator = ratio.group(2) == null ? 1 : Double.parseDouble(ratio.group(2));
        return 12 * Math.log(Double.parseDouble(ratio.group(1)) / denominator) / Math.log(2);
    }

    int size() {
        return pitches.length;
    }

    /** Returns the pitch of any degree, in semitones above degree 0. */
    double pitch(int degree) {
        int step = Math.floorMod(degree, pitches.length);
        int periods = Math.floorDiv(degree, pitches.length);
        return periods * pitches[pitches.length - 1] + (step == 0 ? 0 : pitches[step - 1]);
    }
}

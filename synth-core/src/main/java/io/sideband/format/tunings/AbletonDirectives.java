package io.sideband.format.tunings;

import io.sideband.control.Tuning;
import io.sideband.format.BadFileException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The "! @ABL" comments of an Ableton .ascl scale that bear on pitch: its reference pitch and its range of notes. Such a
 * scale has no keys of its own, so its note nearest to middle C goes on key 60.
 */
public final class AbletonDirectives {
    private static final Pattern DIRECTIVE =
            Pattern.compile("!\\s*+@ABL\\s++(\\w++)([^!]*+).*", Pattern.CASE_INSENSITIVE);
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d{1,6}(?:\\.\\d*+)?|\\.\\d++)");
    private static final int MIDDLE_C = 60;

    /** Keeps degrees within an int, whatever the scale's size. */
    private static final int MOST_PERIODS = 1000;

    /** In semitones: a limit in Hz is a rounded one. */
    private static final double LEEWAY = 0.01;

    private final ScalaScale scale;

    /** Ableton's number for the octave of the scale's degree 0, and that degree's pitch on MIDI's scale. */
    private double rootOctave = 3;

    private double rootPitch = MIDDLE_C;
    private boolean hasReference;
    private double[] hertzRange = {};
    private double[] noteRange = {};

    private AbletonDirectives(ScalaScale scale) {
        this.scale = scale;
    }

    /** Returns the tuning of a scale with no keyboard mapping. With no directive, its 1/1 is middle C. */
    public static Tuning apply(ScalaLines lines, ScalaScale scale) throws BadFileException {
        AbletonDirectives directives = new AbletonDirectives(scale);
        for (Optional<String> line = lines.nextComment(); line.isPresent(); line = lines.nextComment()) {
            Matcher directive = DIRECTIVE.matcher(line.get());
            if (directive.matches()) {
                directives.read(directive.group(1), numbers(directive.group(2)), lines);
            }
        }
        int middle = directives.hasReference ? directives.degreeNearestMiddleC() : 0;
        return Tuning.of(key -> directives.pitch(middle + key - MIDDLE_C));
    }

    private void read(String name, double[] numbers, ScalaLines lines) throws BadFileException {
        switch (name.toUpperCase(Locale.ROOT)) {
            case "REFERENCE_PITCH" -> {
                if (numbers.length != 3 || numbers[1] != Math.rint(numbers[1]) || numbers[2] <= 0) {
                    throw lines.fault("an octave, a note's index and its Hz, such as REFERENCE_PITCH 3 9 440.0");
                }
                hasReference = true;
                rootOctave = numbers[0];
                rootPitch = KeyboardMapping.pitchOf(numbers[2]) - scale.pitch((int) numbers[1]);
            }
            case "NOTE_RANGE_BY_FREQUENCY" -> {
                if (numbers.length < 1
                        || numbers.length > 2
                        || numbers[0] < 0
                        || numbers[0] > numbers[numbers.length - 1]) {
                    throw lines.fault("the lowest Hz, and perhaps the highest");
                }
                hertzRange = numbers;
            }
            case "NOTE_RANGE_BY_INDEX" -> {
                if (numbers.length != 2 && numbers.length != 4) {
                    throw lines.fault("the lowest note's octave and index, and perhaps the highest's");
                }
                noteRange = numbers;
            }
            default -> {
                // The names of notes, a source or a link.
            }
        }
    }

    /** Returns none if one of the words is no number. */
    private static double[] numbers(String text) {
        String[] words = text.strip().split("\\s+", -1);
        return Arrays.stream(words).allMatch(NUMBER.asMatchPredicate())
                ? Arrays.stream(words).mapToDouble(Double::parseDouble).toArray()
                : new double[0];
    }

    private int degreeNearestMiddleC() {
        long periods = Math.round((MIDDLE_C - rootPitch) / scale.pitch(scale.size()));
        int around = (int) Math.max(-MOST_PERIODS, Math.min(MOST_PERIODS, periods)) * scale.size();
        int nearest = around;
        for (int degree = around - scale.size(); degree <= around + scale.size(); degree++) {
            nearest = fromMiddleC(degree) < fromMiddleC(nearest) ? degree : nearest;
        }
        return nearest;
    }

    private double fromMiddleC(int degree) {
        return Math.abs(rootPitch + scale.pitch(degree) - MIDDLE_C);
    }

    /** Returns NaN for a note outside the range. */
    private double pitch(int degree) {
        double pitch = rootPitch + scale.pitch(degree);
        boolean outside = (hertzRange.length > 0 && pitch < KeyboardMapping.pitchOf(hertzRange[0]) - LEEWAY)
                || (hertzRange.length > 1 && pitch > KeyboardMapping.pitchOf(hertzRange[1]) + LEEWAY)
                || (noteRange.length > 0 && degree < degree(noteRange[0], noteRange[1]))
                || (noteRange.length > 2 && degree > degree(noteRange[2], noteRange[3]));
        return outside ? Double.NaN : pitch;
    }

    private double degree(double octave, double index) {
        return (octave - rootOctave) * scale.size() + index;
    }
}

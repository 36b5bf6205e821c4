package io.sideband.format.tunings;

import io.sideband.control.Tuning;
import io.sideband.format.BadFileException;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Scala .kbm file: which degree of a scale each key plays, and at what pitch. */
public final class KeyboardMapping {
    private static final int UNMAPPED = Integer.MIN_VALUE;

    /** Files in use give first and last keys beyond MIDI's. */
    private static final int FARTHEST_KEY = 1000;

    private static final Pattern HERTZ =
            Pattern.compile("(\\+?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)(?:Hz)?" + ScalaLines.REMARK);

    private int firstKey;
    private int lastKey;
    private int middleKey;
    private int referenceKey;

    /** In semitones on MIDI's scale. */
    private double referencePitch;

    /** The degree by which the pattern rises each time it repeats; 0 stands for the scale's period. */
    private int octaveDegree;

    /** The degrees from the middle key upward; none at all gives consecutive degrees. */
    private int[] pattern = {};

    private KeyboardMapping() {}

    public static KeyboardMapping parse(ScalaLines lines) throws BadFileException {
        KeyboardMapping mapping = new KeyboardMapping();
        mapping.pattern = new int[lines.requireNumber("the size of the map", 0, ScalaScale.MOST_DEGREES)];
        mapping.firstKey = lines.requireNumber("the first key", -FARTHEST_KEY, Tuning.KEYS - 1);
        mapping.lastKey = lines.requireNumber("the last key", Math.max(0, mapping.firstKey), FARTHEST_KEY);
        mapping.middleKey = lines.requireNumber("the middle key", -FARTHEST_KEY, FARTHEST_KEY);
        mapping.referenceKey = lines.requireNumber("the reference key", -FARTHEST_KEY, FARTHEST_KEY);
        Matcher hertz = HERTZ.matcher(lines.require("the reference frequency"));
        double frequency = hertz.matches() ? Double.parseDouble(hertz.group(1)) : Double.NaN;
        mapping.referencePitch = pitchOf(frequency);
        if (!Double.isFinite(mapping.referencePitch)) {
            throw lines.fault("the reference frequency in Hz, such as 440.0");
        }
        mapping.octaveDegree = lines.requireNumber("the degree of the octave", 0, ScalaScale.MOST_DEGREES);
        // Unmapped keys at the end of the pattern may be left out.
        Arrays.fill(mapping.pattern, UNMAPPED);
        for (int key = 0; key < mapping.pattern.length; key++) {
            Optional<String> line = lines.next();
            if (line.isPresent() && !line.get().regionMatches(true, 0, "x", 0, 1)) {
                mapping.pattern[key] = lines.number("x or a degree", -ScalaScale.MOST_DEGREES, ScalaScale.MOST_DEGREES);
            }
        }
        return mapping;
    }

    public Tuning apply(ScalaScale scale) throws BadFileException {
        double offset = referencePitch - aboveMiddle(referenceKey, scale);
        if (Double.isNaN(offset)) {
            throw new BadFileException("leaves its reference key " + referenceKey
                    + " unmapped; give that key a degree, or choose another");
        }
        return Tuning.of(key -> key < firstKey || key > lastKey ? Double.NaN : offset + aboveMiddle(key, scale));
    }

    /** Returns a frequency in semitones on MIDI's scale. */
    static double pitchOf(double hertz) {
        return 69 + 12 * Math.log(hertz / 440) / Math.log(2);
    }

    /** Returns semitones above the scale's degree 0, or NaN for an unmapped key. */
    private double aboveMiddle(int key, ScalaScale scale) {
        int distance = key - middleKey;
        if (pattern.length == 0) {
            return scale.pitch(distance);
        }
        int degree = pattern[Math.floorMod(distance, pattern.length)];
        double octave = scale.pitch(octaveDegree == 0 ? scale.size() : octaveDegree);
        return degree == UNMAPPED ? Double.NaN : scale.pitch(degree) + Math.floorDiv(distance, pattern.length) * octave;
    }
}

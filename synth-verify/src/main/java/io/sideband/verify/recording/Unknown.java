package io.sideband.verify.recording;

import io.sideband.verify.Tolerance;
import java.util.EnumSet;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One way in which a recording may differ from the prediction. At 0 it does not.
 *
 * @param operator the one concerned, or 0 for the whole sound
 */
record Unknown(Kind kind, int operator) {
    /** A DX7's master tune reaches 75 cents. A semitone is another key. */
    private static final double TUNING_CENTS = 80;

    /** How far the found key-down may be off. */
    private static final double START_SECONDS = 0.02;

    /** How long before a recording that begins in mid-note the key may have gone down. */
    static final double MID_NOTE_SECONDS = 3;

    /** An operator or a loop that is this much too weak is as good as missing. */
    private static final double MISSING_DECIBELS = -40;

    /** Those up to the phase are no fault of an instrument. */
    enum Kind {
        /** In dB, on top of the gain that makes the powers equal. */
        GAIN(0.002),
        /** In cents. */
        TUNING(0.02),
        /** The share of the tuning that fixed frequencies follow: none on a DX7, and all with a wrong sample rate. */
        FIXED_TUNING(0.001),
        /** In seconds by which the key went down earlier. */
        START(0.0001),
        /** The same, where the recording does not show it. */
        MID_NOTE_START(0.0001),
        /** In radians. */
        PHASE(0.001),
        /** In cents. */
        FREQUENCY(0.02),
        /** In dB. */
        LEVEL(0.002),
        /** In dB. */
        FEEDBACK(0.002),
        /** In samples by which the feedback comes later than the mean of the last two does. */
        DELAY(0.002),
        /** In semitones. */
        KEY(0.0002);

        /** Small enough to show a slope. */
        final double step;

        Kind(double step) {
            this.step = step;
        }
    }

    /** Returns how far from 0 it may lie in a recording that passes. */
    double limit(Tolerance tolerance) {
        return switch (kind) {
            case GAIN, PHASE -> Double.POSITIVE_INFINITY;
            case TUNING -> TUNING_CENTS;
            case FIXED_TUNING -> 1;
            case START -> START_SECONDS;
            case MID_NOTE_START -> MID_NOTE_SECONDS;
            case FREQUENCY -> tolerance.cents();
            case LEVEL, FEEDBACK -> tolerance.decibels();
            case DELAY, KEY -> 0;
        };
    }

    boolean isPhase() {
        return kind == Kind.PHASE;
    }

    /** Returns whether passing its limit would be a fault of the instrument. */
    boolean isSuspect() {
        return EnumSet.range(Kind.FREQUENCY, Kind.KEY).contains(kind);
    }

    /**
     * Returns values so close together that a descent from the best of them finds the right one.
     *
     * @param ratio the operator's frequency over the key's, from which a wrong coarse ratio lies far
     */
    DoubleStream trials(double ratio) {
        return switch (kind) {
            case GAIN, START -> DoubleStream.empty();
            case TUNING -> spaced(-TUNING_CENTS, TUNING_CENTS, 2);
            case FIXED_TUNING -> DoubleStream.of(0, 1);
            case MID_NOTE_START -> spaced(0, MID_NOTE_SECONDS, 0.05);
            case PHASE -> spaced(-Math.PI, Math.PI, Math.PI / 8);
            case FREQUENCY ->
                DoubleStream.concat(
                        spaced(-60, 60, 3),
                        DoubleStream.concat(DoubleStream.of(0.5), spaced(1, 16, 1))
                                .map(other -> 1200 * Math.log(other / ratio) / Math.log(2)));
            case LEVEL, FEEDBACK ->
                DoubleStream.concat(spaced(-12, 12, 0.5), DoubleStream.of(-20, 2 * MISSING_DECIBELS));
            case DELAY -> DoubleStream.of(-0.5, 0.5);
            case KEY -> spaced(-24, 24, 1);
        };
    }

    /** Says what a suspect's value means. Carriers' levels and all frequencies count from the reference operator's. */
    String describe(double value, boolean isCarrier, int reference) {
        String subject = kind == Kind.FEEDBACK ? "the feedback" : "operator " + operator;
        String against = operator == reference ? "" : " against operator " + reference;
        double size = Math.abs(value);
        if (kind == Kind.KEY) {
            return format("the note is %.1f semitones too %s", size, value > 0 ? "high" : "low");
        } else if (kind == Kind.DELAY) {
            String cause = Math.abs(value + 0.5) < 0.1 ? ", as it does without averaging" : "";
            return format("the feedback comes %.1f samples too %s%s", size, value > 0 ? "late" : "early", cause);
        } else if (kind == Kind.FREQUENCY) {
            return size < 100
                    ? format("%s is %.1f cents %s%s", subject, size, value > 0 ? "sharp" : "flat", against)
                    : format("%s has %.3f times its frequency%s", subject, Math.pow(2, value / 1200), against);
        } else if (value < MISSING_DECIBELS) {
            return subject + " is missing";
        }
        return kind == Kind.LEVEL && isCarrier
                ? format("%s is %.1f dB too %s%s", subject, size, value > 0 ? "loud" : "soft", against)
                : format("%s is %.1f dB too %s", subject, size, value > 0 ? "deep" : "shallow");
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    private static DoubleStream spaced(double from, double to, double step) {
        return IntStream.rangeClosed(0, (int) Math.round((to - from) / step)).mapToDouble(i -> from + i * step);
    }
}

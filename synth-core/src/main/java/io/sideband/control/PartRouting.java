package io.sideband.control;

/**
 * Which notes a part plays. Parts that hear the same channel make a layer; with ranges, a split or a velocity switch.
 * Ranges include both ends, and are tested before the shift. Immutable.
 *
 * @param channel 0 to 15, {@link #ALL_CHANNELS} or {@link #NO_CHANNEL}
 * @param lowestKey 0 to 127
 * @param highestKey up to 127
 * @param lowestVelocity 1 to 127
 * @param highestVelocity up to 127
 * @param shift in semitones, up to {@link #WIDEST_SHIFT} each way
 * @param sustains whether the sustain pedal holds its notes
 * @param alternates whether it takes notes in turn with the part before it, and does not double them
 */
public record PartRouting(
        int channel,
        int lowestKey,
        int highestKey,
        int lowestVelocity,
        int highestVelocity,
        int shift,
        boolean sustains,
        boolean alternates) {
    /** The channel of a part that hears all sixteen. */
    public static final int ALL_CHANNELS = Controls.PARTS;

    /** The channel of a part that is not in use. */
    public static final int NO_CHANNEL = -1;

    /** In semitones. */
    public static final int WIDEST_SHIFT = 48;

    /** Refuses values out of range. */
    public PartRouting {
        check("the channel", channel, NO_CHANNEL, ALL_CHANNELS);
        check("the lowest key", lowestKey, 0, 127);
        check("the highest key", highestKey, lowestKey, 127);
        check("the lowest velocity", lowestVelocity, 1, 127);
        check("the highest velocity", highestVelocity, lowestVelocity, 127);
        check("the shift", shift, -WIDEST_SHIFT, WIDEST_SHIFT);
    }

    /** Returns the routing that plays all of a channel's notes as they are. */
    public static PartRouting of(int channel) {
        return new PartRouting(channel, 0, 127, 1, 127, 0, true, false);
    }

    /** Returns whether the part hears channel 0 to 15. */
    public boolean hears(int other) {
        return channel == other || channel == ALL_CHANNELS;
    }

    /** Returns whether a note lies in both ranges. */
    public boolean covers(int key, int velocity) {
        return key >= lowestKey && key <= highestKey && velocity >= lowestVelocity && velocity <= highestVelocity;
    }

    /** Returns a copy with another channel. */
    public PartRouting withChannel(int next) {
        return new PartRouting(
                next, lowestKey, highestKey, lowestVelocity, highestVelocity, shift, sustains, alternates);
    }

    /** Returns a copy with another range of keys. */
    public PartRouting withKeys(int lowest, int highest) {
        return new PartRouting(channel, lowest, highest, lowestVelocity, highestVelocity, shift, sustains, alternates);
    }

    /** Returns a copy with another range of velocities. */
    public PartRouting withVelocities(int lowest, int highest) {
        return new PartRouting(channel, lowestKey, highestKey, lowest, highest, shift, sustains, alternates);
    }

    /** Returns a copy with another shift. */
    public PartRouting withShift(int next) {
        return new PartRouting(
                channel, lowestKey, highestKey, lowestVelocity, highestVelocity, next, sustains, alternates);
    }

    /** Returns a copy that obeys or ignores the sustain pedal. */
    public PartRouting withSustains(boolean next) {
        return new PartRouting(
                channel, lowestKey, highestKey, lowestVelocity, highestVelocity, shift, next, alternates);
    }

    /** Returns a copy that does or does not take turns with the part before it. */
    public PartRouting withAlternates(boolean next) {
        return new PartRouting(channel, lowestKey, highestKey, lowestVelocity, highestVelocity, shift, sustains, next);
    }

    private static void check(String what, int value, int minimum, int maximum) {
        if (value < minimum || value > maximum) {
            throw new IllegalArgumentException(what + " must be from " + minimum + " to " + maximum + ", not " + value);
        }
    }
}

package io.sideband.engine.dx7;

/** The amounts of the DX7II's extras. No firmware study or measurement was to be had, so each is a working value. */
public final class Guesses {
    /** The voices that a key takes in unison, and the gain of each. */
    public static final int UNISON_VOICES = 4;

    public static final double UNISON_GAIN = 0.5;

    /** A voice does not name these two, so they are MIDI's first general-purpose controllers. */
    public static final int FOOT_2_CONTROLLER = 16;

    public static final int FREE_CONTROLLER = 17;

    /** By amplitude sensitivity, the multiple of the tremolo table. Up to 3 they are the DX7's. */
    static final int[] TREMOLO_FACTORS = {0, 2, 4, 8, 10, 12, 14, 16};

    /** By range, the part of the pitch envelope's eight octaves. Yamaha's documents disagree on the second. */
    private static final double[] PITCH_RANGES = {1, 1.0 / 4, 1.0 / 8, 1.0 / 16};

    private Guesses() {}

    /** Returns the detune of one of a unison's voices, from 0 for the lowest. */
    public static double unisonCents(int detune, int voice) {
        return (2 * voice - (UNISON_VOICES - 1)) * 0.6 * detune;
    }

    /** Returns how far each way a note's pitch may fall. All pitches in between are as likely. */
    public static double randomCents(int depth) {
        return Math.max(0, 6 * depth - 1);
    }

    /** Returns what the pitch envelope's output is multiplied by, so that its times stay the same. */
    public static double pitchEnvelopeDepth(int range, boolean followsVelocity, double velocity) {
        return PITCH_RANGES[range] * (followsVelocity ? velocity / 127 : 1);
    }

    /** Returns by how many times rate scaling speeds the pitch envelope up. */
    public static double pitchEnvelopeSpeed(int scaling, int note) {
        return scaling == 0 ? 1 : Octaves.ratio(scaling * Math.max(0, note - 21) / 96.0);
    }

    /** Returns the gain that a controller at 0 to 127 gives with a volume range of 0 to 99. */
    public static double volume(int range, int position) {
        return 1 - range / 99.0 * (1 - position / 127.0);
    }

    /** Returns how far a controller at its top bends with a pitch bias of 0 to 100. */
    public static double pitchBiasSemitones(int bias) {
        return (bias - 50) / 50.0 * 48;
    }
}

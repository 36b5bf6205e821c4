package io.sideband.match.library.features;

import static io.sideband.match.library.features.NoteAnalyser.LEVELS;
import static io.sideband.match.library.features.NoteAnalyser.LEVEL_COUNT;

import io.sideband.match.Trait;

/**
 * What a patch sounds like, as {@link #LENGTH} measures from 0 to 127 at some place in an array: those of four notes,
 * of the middle one's tail, of their balance, and of the patch's settings.
 */
public final class Description {
    /** The middle note, a low one and a high one, and the middle one played softly. */
    static final int[] KEYS = {60, 45, 79, 60};

    static final int[] VELOCITIES = {100, 100, 100, 40};
    static final int MIDDLE = 0;
    static final int SOFT = 3;
    static final int NOTES = KEYS.length;

    /** The level and the centroid of two late frames. */
    static final int HELD = NOTES * NoteAnalyser.LENGTH;

    /** Three levels. */
    static final int RELEASED = HELD + 4;

    /** Each note's loudness against the loudest. */
    static final int BALANCE = RELEASED + 3;

    static final int LOUDNESS = BALANCE + NOTES;
    static final int SETTINGS = LOUDNESS + 1;
    public static final int LENGTH = SETTINGS + Settings.LENGTH;

    /** How much more power a late frame can show than the first second had: 10 dB. */
    static final double HEADROOM = 10;

    /** The top of the scale of loudness: −6 dB from full scale. */
    static final double LOUDEST_POWER = 0.25;

    /** Of 8,244 real patches, 30 break more than this share of the habits that {@link Settings} knows. */
    private static final double SCRAMBLED = 0.72;

    final byte[] rows;
    final int start;

    public Description(byte[] rows, int index) {
        this.rows = rows;
        this.start = index * LENGTH;
    }

    /** Returns a measure, from 0 to 127. */
    public int get(int measure) {
        return rows[start + measure];
    }

    /** Returns the loudness of one note at velocity 100, in dB from full scale. */
    public double loudness() {
        // A patch that is all but silent in the middle is meant for other keys.
        return FeatureScale.decibels(at(LOUDNESS))
                + 10 * Math.log10(LOUDEST_POWER)
                + Math.max(-6, FeatureScale.decibels(at(BALANCE + MIDDLE)));
    }

    public boolean isSilent() {
        return at(LOUDNESS) == 0;
    }

    /** Returns whether the settings look like random bytes. */
    public boolean isScrambled() {
        return setting(Settings.ODDNESS) > SCRAMBLED;
    }

    /** Returns how well a word fits: not at all below 0, and fully from 1. */
    public double fit(Trait trait) {
        if (isSilent()) {
            return -1;
        }
        return switch (trait) {
            case BRIGHT -> between(brightness(), 1500, 3500);
            case DARK -> between(brightness(), 600, 250);
            case SOFT -> Math.min(between(brightness(), 1200, 500), between(timbre(NoteAnalyser.NOISE), 0.4, 0.2));
            case PLUCKED -> Math.min(between(attack(), -6, -2), between(held(0), -12, -24));
            case SUSTAINED -> between(held(1), -10, -3);
            case SHORT -> between(Math.max(level(LEVEL_COUNT - 2), held(0)), -30, -55);
            case SLOW -> between(Math.max(level(3), level(4)) - Math.max(0, held(0)), -12, -30);
            case RINGING -> between(FeatureScale.decibels(at(RELEASED + 2)), -25, -8);
            case METALLIC ->
                Math.min(
                        between(timbre(NoteAnalyser.HARMONICITY), 0.8, 0.5),
                        Math.min(between(timbre(NoteAnalyser.NOISE), 0.45, 0.25), between(brightness(), 700, 1500)));
            case NOISY -> between(timbre(NoteAnalyser.NOISE), 0.45, 0.7);
            case PURE -> between(timbre(NoteAnalyser.RICHNESS), 0.07, 0.01);
            case HOLLOW ->
                Math.min(
                        Math.min(between(timbre(NoteAnalyser.EVEN), 0.08, 0.02), -fit(Trait.PURE)),
                        between(timbre(NoteAnalyser.HARMONICITY), 0.85, 0.95));
            case DEEP -> between(FeatureScale.hz(at(NoteAnalyser.PITCH)), 100, 65);
            case MOVING -> between(Math.max(setting(Settings.VIBRATO), setting(Settings.TREMOLO)), 0.3, 0.6);
        };
    }

    /** Returns the centroid in Hz, early in the middle note. */
    private double brightness() {
        return FeatureScale.hz(FeatureScale.ofShare(timbre(NoteAnalyser.CENTROID)));
    }

    /** Returns the mean of a measure over the middle note's first two frames. */
    private double timbre(int measure) {
        int first = NoteAnalyser.TIMBRES + measure;
        return (FeatureScale.share(at(first)) + FeatureScale.share(at(first + NoteAnalyser.TIMBRE_LENGTH))) / 2;
    }

    /** Returns the level in dB that is reached within 20 ms. */
    private double attack() {
        return Math.max(level(1), level(2));
    }

    private double level(int stretch) {
        return FeatureScale.decibels(at(LEVELS + stretch));
    }

    private double held(int frame) {
        return FeatureScale.decibels(at(HELD + 2 * frame)) + 10 * Math.log10(HEADROOM);
    }

    private double setting(int measure) {
        return FeatureScale.share(at(SETTINGS + measure));
    }

    private byte at(int measure) {
        return rows[start + measure];
    }

    private static double between(double value, double barely, double fully) {
        return (value - barely) / (fully - barely);
    }
}

package io.sideband.patch;

import java.util.List;

/**
 * The one table of a patch's parameters, in the order of a single-voice dump: first those that each operator has, then
 * those of the whole patch. Values are the DX7's stored ones and start at 0.
 */
public enum Parameter {
    RATE_1("rate1", "Rate 1", 99, 99, 0, 0),
    RATE_2("rate2", "Rate 2", 99, 99, 1, 0),
    RATE_3("rate3", "Rate 3", 99, 99, 2, 0),
    RATE_4("rate4", "Rate 4", 99, 99, 3, 0),
    LEVEL_1("level1", "Level 1", 99, 99, 4, 0),
    LEVEL_2("level2", "Level 2", 99, 99, 5, 0),
    LEVEL_3("level3", "Level 3", 99, 99, 6, 0),
    LEVEL_4("level4", "Level 4", 99, 0, 7, 0),
    /** 39 is MIDI key 60. */
    BREAK_POINT("breakPoint", "Break point", 99, 39, 8, 0),
    LEFT_DEPTH("leftDepth", "Left depth", 99, 0, 9, 0),
    RIGHT_DEPTH("rightDepth", "Right depth", 99, 0, 10, 0),
    /** 0 −LIN, 1 −EXP, 2 +EXP, 3 +LIN; likewise on the right. */
    LEFT_CURVE("leftCurve", "Left curve", 3, 0, 11, 0),
    RIGHT_CURVE("rightCurve", "Right curve", 3, 0, 11, 2),
    RATE_SCALING("rateScaling", "Rate scaling", 7, 0, 12, 0),
    AMPLITUDE_SENSITIVITY("amplitudeSensitivity", "Amplitude modulation sensitivity", 3, 0, 13, 0),
    VELOCITY_SENSITIVITY("velocitySensitivity", "Velocity sensitivity", 7, 0, 13, 2),
    OUTPUT_LEVEL("outputLevel", "Output level", 99, 0, 14, 0),
    /** 0 follows the key by a ratio, 1 is a fixed frequency. */
    FIXED("fixed", "Fixed frequency", 1, 0, 15, 0),
    /** As a ratio, 0 means one half. */
    COARSE("coarse", "Coarse", 31, 1, 15, 1),
    FINE("fine", "Fine", 99, 0, 16, 0),
    /** 7 is none. */
    DETUNE("detune", "Detune", 14, 7, 12, 3),
    PITCH_RATE_1("pitchRate1", "Pitch rate 1", 99, 99, 102, 0),
    PITCH_RATE_2("pitchRate2", "Pitch rate 2", 99, 99, 103, 0),
    PITCH_RATE_3("pitchRate3", "Pitch rate 3", 99, 99, 104, 0),
    PITCH_RATE_4("pitchRate4", "Pitch rate 4", 99, 99, 105, 0),
    PITCH_LEVEL_1("pitchLevel1", "Pitch level 1", 99, 50, 106, 0),
    PITCH_LEVEL_2("pitchLevel2", "Pitch level 2", 99, 50, 107, 0),
    PITCH_LEVEL_3("pitchLevel3", "Pitch level 3", 99, 50, 108, 0),
    PITCH_LEVEL_4("pitchLevel4", "Pitch level 4", 99, 50, 109, 0),
    /** One less than the number on the panel. */
    ALGORITHM("algorithm", "Algorithm", 31, 0, 110, 0),
    FEEDBACK("feedback", "Feedback", 7, 0, 111, 0),
    OSCILLATOR_SYNC("oscillatorSync", "Oscillator key sync", 1, 1, 111, 3),
    LFO_SPEED("lfoSpeed", "LFO speed", 99, 35, 112, 0),
    LFO_DELAY("lfoDelay", "LFO delay", 99, 0, 113, 0),
    LFO_PITCH_DEPTH("lfoPitchDepth", "LFO pitch depth", 99, 0, 114, 0),
    LFO_AMPLITUDE_DEPTH("lfoAmplitudeDepth", "LFO amplitude depth", 99, 0, 115, 0),
    LFO_SYNC("lfoSync", "LFO key sync", 1, 1, 116, 0),
    /** Triangle, saw down, saw up, square, sine, sample and hold. */
    LFO_WAVE("lfoWave", "LFO wave", 5, 0, 116, 1),
    PITCH_SENSITIVITY("pitchSensitivity", "Pitch modulation sensitivity", 7, 3, 116, 4),
    /** In semitones; 24 is none. */
    TRANSPOSE("transpose", "Transpose", 48, 24, 117, 0);

    private static final List<Parameter> OF_OPERATOR = List.of(values()).subList(0, PITCH_RATE_1.ordinal());
    private static final List<Parameter> OF_PATCH = List.of(values()).subList(PITCH_RATE_1.ordinal(), values().length);

    private final String key;
    private final String label;
    private final int maximum;
    private final int initial;
    final int packedByte;
    final int packedShift;

    Parameter(String key, String label, int maximum, int initial, int packedByte, int packedShift) {
        this.key = key;
        this.label = label;
        this.maximum = maximum;
        this.initial = initial;
        this.packedByte = packedByte;
        this.packedShift = packedShift;
    }

    /** Returns the 21 parameters that each operator has. */
    public static List<Parameter> ofOperator() {
        return OF_OPERATOR;
    }

    /** Returns the 19 parameters of the patch as a whole. */
    public static List<Parameter> ofPatch() {
        return OF_PATCH;
    }

    /** Returns the name used in files. It never changes. */
    public String key() {
        return key;
    }

    /** Returns the name shown to people. */
    public String label() {
        return label;
    }

    /** Returns the highest legal value. */
    public int maximum() {
        return maximum;
    }

    /** Returns the value in a new patch. */
    public int initial() {
        return initial;
    }

    /** Returns whether each operator has its own value. */
    public boolean belongsToOperator() {
        return ordinal() < OF_OPERATOR.size();
    }

    int checked(int value) {
        if (value < 0 || value > maximum) {
            throw new IllegalArgumentException(key + " must be from 0 to " + maximum + ", not " + value);
        }
        return value;
    }
}

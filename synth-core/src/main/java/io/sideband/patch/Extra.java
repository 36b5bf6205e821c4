package io.sideband.patch;

import java.util.List;

/**
 * The one table of what the DX7II and the TX81Z add to a DX7's patch: first what each operator has, then what the whole
 * patch has. Values are the instruments' stored ones and start at 0. At its {@link #initial()} value an extra is absent:
 * the patch plays as on a DX7, with the part's own bend, portamento and controllers.
 */
public enum Extra {
    /** The TX81Z's W1 to W8; 0 is the sine. */
    WAVE("wave", "Wave", Feature.WAVES, 7, 0),
    /** The envelope spans 96, 48, 24 or 12 dB. */
    ENVELOPE_SHIFT("envelopeShift", "Envelope shift", Feature.ENVELOPE_SHIFT, 3, 0),
    /** Added to an amplitude sensitivity of 3, and to no other: see {@link Operator#amplitudeSensitivity()}. */
    DEEPER_SENSITIVITY("deeperSensitivity", "Deeper sensitivity", Feature.DEEPER_SENSITIVITY, 4, 0),

    UNISON("unison", "Unison", Feature.UNISON, 1, 0),
    /** Counts only in unison. */
    UNISON_DETUNE("unisonDetune", "Unison detune", Feature.UNISON, 7, 0),
    LFO_PER_NOTE("lfoPerNote", "LFO for each note", Feature.LFO_PER_NOTE, 1, 0),
    RANDOM_PITCH("randomPitch", "Random pitch", Feature.RANDOM_PITCH, 7, 0),
    /** The pitch envelope spans 8, 2, 1 or half an octave. */
    PITCH_RANGE("pitchRange", "Pitch envelope range", Feature.PITCH_ENVELOPE, 3, 0),
    PITCH_VELOCITY("pitchVelocity", "Pitch envelope velocity", Feature.PITCH_ENVELOPE, 1, 0),
    PITCH_RATE_SCALING("pitchRateScaling", "Pitch envelope rate scaling", Feature.PITCH_ENVELOPE, 7, 0),
    MONO("mono", "Mono", Feature.MONO, 1, 0),
    /** In semitones each way. */
    BEND_RANGE("bendRange", "Bend range", Feature.BEND, 12, 2),
    /** In semitones; 0 is smooth. */
    BEND_STEP("bendStep", "Bend step", Feature.BEND, 12, 0),
    /** Bends all notes, the lowest, the highest, or those whose keys are down. */
    BEND_MODE("bendMode", "Bend mode", Feature.BEND, 3, 0),
    /** In poly, 0 is retain and 1 follow. In mono, 0 is fingered and 1 full time. */
    PORTAMENTO_MODE("portamentoMode", "Portamento mode", Feature.PORTAMENTO, 1, 0),
    /** In semitones; 0 glides. */
    PORTAMENTO_STEP("portamentoStep", "Portamento step", Feature.PORTAMENTO, 12, 0),
    /** 0 is no portamento. */
    PORTAMENTO_TIME("portamentoTime", "Portamento time", Feature.PORTAMENTO, 99, 0),

    WHEEL_PITCH("wheelPitch", "Wheel to vibrato"),
    WHEEL_AMPLITUDE("wheelAmplitude", "Wheel to tremolo"),
    WHEEL_BIAS("wheelBias", "Wheel to EG bias"),
    FOOT_PITCH("footPitch", "Foot to vibrato"),
    FOOT_AMPLITUDE("footAmplitude", "Foot to tremolo"),
    FOOT_BIAS("footBias", "Foot to EG bias"),
    FOOT_VOLUME("footVolume", "Foot to volume"),
    BREATH_PITCH("breathPitch", "Breath to vibrato"),
    BREATH_AMPLITUDE("breathAmplitude", "Breath to tremolo"),
    BREATH_BIAS("breathBias", "Breath to EG bias"),
    /** Yamaha's pitch bias: 50 is none, and higher bends upward; likewise for aftertouch. */
    BREATH_BEND("breathBend", "Breath to bend", Feature.CONTROLLERS, 100, 50),
    AFTERTOUCH_PITCH("aftertouchPitch", "Aftertouch to vibrato"),
    AFTERTOUCH_AMPLITUDE("aftertouchAmplitude", "Aftertouch to tremolo"),
    AFTERTOUCH_BIAS("aftertouchBias", "Aftertouch to EG bias"),
    AFTERTOUCH_BEND("aftertouchBend", "Aftertouch to bend", Feature.CONTROLLERS, 100, 50),
    FOOT_2_PITCH("foot2Pitch", "Foot 2 to vibrato"),
    FOOT_2_AMPLITUDE("foot2Amplitude", "Foot 2 to tremolo"),
    FOOT_2_BIAS("foot2Bias", "Foot 2 to EG bias"),
    FOOT_2_VOLUME("foot2Volume", "Foot 2 to volume"),
    /** The DX7II's "MIDI controller", whose number the instrument keeps, not the voice. */
    CONTROLLER_PITCH("controllerPitch", "MIDI controller to vibrato"),
    CONTROLLER_AMPLITUDE("controllerAmplitude", "MIDI controller to tremolo"),
    CONTROLLER_BIAS("controllerBias", "MIDI controller to EG bias"),
    CONTROLLER_VOLUME("controllerVolume", "MIDI controller to volume");

    /** What a player would call a group of extras. */
    public enum Feature {
        WAVES("waves"),
        ENVELOPE_SHIFT("envelope shift"),
        DEEPER_SENSITIVITY("amplitude sensitivity above 3"),
        UNISON("unison"),
        LFO_PER_NOTE("the LFO for each note"),
        RANDOM_PITCH("random pitch"),
        PITCH_ENVELOPE("the pitch envelope's range, velocity or scaling"),
        MONO("mono mode"),
        BEND("bend settings"),
        PORTAMENTO("portamento"),
        CONTROLLERS("controller depths");

        private final String label;

        Feature(String label) {
            this.label = label;
        }

        /** Returns the name as it stands within a sentence. */
        public String label() {
            return label;
        }
    }

    private static final List<Extra> OF_OPERATOR = List.of(values()).subList(0, UNISON.ordinal());
    private static final List<Extra> OF_PATCH = List.of(values()).subList(UNISON.ordinal(), values().length);

    private final String key;
    private final String label;
    private final Feature feature;
    private final int maximum;
    private final int initial;

    Extra(String key, String label, Feature feature, int maximum, int initial) {
        this.key = key;
        this.label = label;
        this.feature = feature;
        this.maximum = maximum;
        this.initial = initial;
    }

    /** A controller's depth. */
    Extra(String key, String label) {
        this(key, label, Feature.CONTROLLERS, 99, 0);
    }

    /** Returns the extras that each operator has. */
    public static List<Extra> ofOperator() {
        return OF_OPERATOR;
    }

    /** Returns the extras of the patch as a whole. */
    public static List<Extra> ofPatch() {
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

    /** Returns the group that it belongs to. */
    public Feature feature() {
        return feature;
    }

    /** Returns the highest legal value. */
    public int maximum() {
        return maximum;
    }

    /** Returns the value in a plain patch. */
    public int initial() {
        return initial;
    }

    /** Returns whether each operator has its own value. */
    public boolean belongsToOperator() {
        return ordinal() < OF_OPERATOR.size();
    }
}

package io.sideband.format.fouroperator;

/** The values in a DX21, DX27, DX100 or TX81Z voice, and where its dumps keep them. */
enum FourOperatorField {
    ATTACK_RATE(Group.OPERATOR, 31, 0, 0, 0),
    DECAY_1_RATE(Group.OPERATOR, 31, 1, 1, 0),
    DECAY_2_RATE(Group.OPERATOR, 31, 2, 2, 0),
    RELEASE_RATE(Group.OPERATOR, 15, 3, 3, 0),
    DECAY_LEVEL(Group.OPERATOR, 15, 4, 4, 0),
    LEVEL_SCALING(Group.OPERATOR, 99, 5, 5, 0),
    RATE_SCALING(Group.OPERATOR, 3, 6, 9, 3),
    BIAS_SENSITIVITY(Group.OPERATOR, 7, 7, 6, 3),
    TREMOLO_ENABLED(Group.OPERATOR, 1, 8, 6, 6),
    VELOCITY_SENSITIVITY(Group.OPERATOR, 7, 9, 6, 0),
    OUTPUT_LEVEL(Group.OPERATOR, 99, 10, 7, 0),
    FREQUENCY(Group.OPERATOR, 63, 11, 8, 0),
    /** 3 is none. */
    DETUNE(Group.OPERATOR, 6, 12, 9, 0),

    FIXED(Group.TX81Z_OPERATOR, 1, 0, 73, 3),
    FIXED_RANGE(Group.TX81Z_OPERATOR, 7, 1, 73, 0),
    FINE(Group.TX81Z_OPERATOR, 15, 2, 74, 0),
    WAVEFORM(Group.TX81Z_OPERATOR, 7, 3, 74, 4),
    ENVELOPE_SHIFT(Group.TX81Z_OPERATOR, 3, 4, 73, 4),
    REVERB_RATE(Group.TX81Z_VOICE, 7, 20, 81, 0),
    FOOT_PITCH(Group.TX81Z_VOICE, 99, 21, 82, 0),
    FOOT_AMPLITUDE(Group.TX81Z_VOICE, 99, 22, 83, 0),

    ALGORITHM(Group.VOICE, 7, 52, 40, 0),
    FEEDBACK(Group.VOICE, 7, 53, 40, 3),
    LFO_SPEED(Group.VOICE, 99, 54, 41, 0),
    LFO_DELAY(Group.VOICE, 99, 55, 42, 0),
    LFO_PITCH_DEPTH(Group.VOICE, 99, 56, 43, 0),
    LFO_AMPLITUDE_DEPTH(Group.VOICE, 99, 57, 44, 0),
    LFO_SYNC(Group.VOICE, 1, 58, 40, 6),
    LFO_WAVE(Group.VOICE, 3, 59, 45, 0),
    PITCH_SENSITIVITY(Group.VOICE, 7, 60, 45, 4),
    AMPLITUDE_SENSITIVITY(Group.VOICE, 3, 61, 45, 2),
    TRANSPOSE(Group.VOICE, 48, 62, 46, 0),
    MONO(Group.VOICE, 1, 63, 48, 3),
    BEND_RANGE(Group.VOICE, 12, 64, 47, 0),
    /** 0 is full time and 1 fingered: the reverse of a DX7's in mono. */
    PORTAMENTO_MODE(Group.VOICE, 1, 65, 48, 0),
    PORTAMENTO_TIME(Group.VOICE, 99, 66, 49, 0),
    FOOT_VOLUME(Group.VOICE, 99, 67, 50, 0),
    SUSTAIN_SWITCH(Group.VOICE, 1, 68, 48, 2),
    PORTAMENTO_SWITCH(Group.VOICE, 1, 69, 48, 1),
    CHORUS(Group.VOICE, 1, 70, 48, 4),
    WHEEL_PITCH(Group.VOICE, 99, 71, 51, 0),
    WHEEL_AMPLITUDE(Group.VOICE, 99, 72, 52, 0),
    BREATH_PITCH(Group.VOICE, 99, 73, 53, 0),
    BREATH_AMPLITUDE(Group.VOICE, 99, 74, 54, 0),
    /** 50 is none. */
    BREATH_PITCH_BIAS(Group.VOICE, 99, 75, 55, 0),
    BREATH_BIAS(Group.VOICE, 99, 76, 56, 0),
    PITCH_RATE_1(Group.VOICE, 99, 87, 67, 0),
    PITCH_RATE_2(Group.VOICE, 99, 88, 68, 0),
    PITCH_RATE_3(Group.VOICE, 99, 89, 69, 0),
    PITCH_LEVEL_1(Group.VOICE, 99, 90, 70, 0),
    PITCH_LEVEL_2(Group.VOICE, 99, 91, 71, 0),
    PITCH_LEVEL_3(Group.VOICE, 99, 92, 72, 0);

    /** How far apart the operators' values lie in a single voice and in a bank; 0 for values of the whole voice. */
    private enum Group {
        OPERATOR(13, 10),
        TX81Z_OPERATOR(5, 2),
        VOICE(0, 0),
        TX81Z_VOICE(0, 0);

        final int singleStride;
        final int packedStride;

        Group(int singleStride, int packedStride) {
            this.singleStride = singleStride;
            this.packedStride = packedStride;
        }
    }

    final int maximum;
    final int packedShift;
    private final Group group;
    private final int singleByte;
    private final int packedByte;

    FourOperatorField(Group group, int maximum, int singleByte, int packedByte, int packedShift) {
        this.group = group;
        this.maximum = maximum;
        this.singleByte = singleByte;
        this.packedByte = packedByte;
        this.packedShift = packedShift;
    }

    /** Returns 4 for an operator's value, and 1 for the voice's. */
    int slots() {
        return group.singleStride == 0 ? 1 : FourOperatorVoice.OPERATORS;
    }

    /** Returns whether a single voice keeps the value in a message of its own, the ACED. */
    boolean isTx81z() {
        return group == Group.TX81Z_OPERATOR || group == Group.TX81Z_VOICE;
    }

    int singleByte(int slot) {
        return singleByte + slot * group.singleStride;
    }

    int packedByte(int slot) {
        return packedByte + slot * group.packedStride;
    }

    int packedMask() {
        return 2 * Integer.highestOneBit(maximum) - 1;
    }
}

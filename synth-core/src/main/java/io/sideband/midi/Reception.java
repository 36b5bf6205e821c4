package io.sideband.midi;

/** What a GS or XG song has said of the messages that reach a part. */
final class Reception {
    /** Kinds of message that a song can switch off, in the order of their addresses in both GS and XG. */
    enum Kind {
        BEND,
        CHANNEL_PRESSURE,
        PROGRAM,
        CONTROLLER,
        KEY_PRESSURE,
        NOTE,
        RPN,
        NRPN,
        WHEEL,
        VOLUME,
        PAN,
        EXPRESSION,
        SUSTAIN,
        PORTAMENTO,
        SOSTENUTO
    }

    private static final int FIRST_MODE_MESSAGE = 120;

    /** From 0. Above 15, the part hears nothing. While it is the part's own number, the performance decides. */
    int channel;

    int lowestKey;
    int highestKey = 127;

    /** A bit for each {@link Kind}. */
    private int switchedOff;

    Reception(int channel) {
        this.channel = channel;
    }

    void setSwitch(Kind kind, boolean isOn) {
        switchedOff = (switchedOff & ~(1 << kind.ordinal())) | (isOn ? 0 : 1 << kind.ordinal());
    }

    boolean isOn(Kind kind) {
        return (switchedOff & 1 << kind.ordinal()) == 0;
    }

    boolean takes(int kind, int first) {
        return switch (kind) {
            case 0x90 -> isOn(Kind.NOTE) && first >= lowestKey && first <= highestKey;
            case 0xA0 -> isOn(Kind.KEY_PRESSURE);
            case 0xB0 -> first >= FIRST_MODE_MESSAGE || (isOn(Kind.CONTROLLER) && isOn(kindOf(first)));
            case 0xC0 -> isOn(Kind.PROGRAM);
            case 0xD0 -> isOn(Kind.CHANNEL_PRESSURE);
            case 0xE0 -> isOn(Kind.BEND);
            default -> true;
        };
    }

    private static Kind kindOf(int controller) {
        return switch (controller) {
            case Controllers.WHEEL -> Kind.WHEEL;
            case Controllers.VOLUME -> Kind.VOLUME;
            case Controllers.PAN -> Kind.PAN;
            case Controllers.EXPRESSION -> Kind.EXPRESSION;
            case ChannelMessages.SUSTAIN -> Kind.SUSTAIN;
            case ChannelMessages.PORTAMENTO, ChannelMessages.PORTAMENTO_CONTROL -> Kind.PORTAMENTO;
            case ChannelMessages.SOSTENUTO -> Kind.SOSTENUTO;
            default -> Kind.CONTROLLER;
        };
    }
}

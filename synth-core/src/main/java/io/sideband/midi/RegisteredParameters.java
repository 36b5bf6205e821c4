package io.sideband.midi;

import io.sideband.control.Setting;

/** Obeys the controllers that choose a registered parameter and enter its value. */
final class RegisteredParameters {
    static final int DATA_ENTRY = 6;
    static final int DATA_ENTRY_FINE = DATA_ENTRY + Controllers.FINE_OFFSET;
    static final int INCREMENT = 96;
    static final int DECREMENT = 97;
    static final int NRPN_LOW = 98;
    static final int NRPN_HIGH = 99;
    static final int RPN_LOW = 100;
    static final int RPN_HIGH = 101;

    private static final int BEND_RANGE = 0;
    private static final int FINE_TUNING = 1;
    private static final int COARSE_TUNING = 2;
    private static final int TUNING_PROGRAM = 3;
    private static final int TUNING_BANK = 4;
    private static final int MPE_ZONE = 6;
    private static final int NONE = 0x3FFF;

    /** The parameter that a part's data entry changes. */
    static final class Choice {
        /** Of the latest message. A zone's configuration is about the channel, whichever part hears it. */
        int channel;

        private int number = NONE;
        private boolean isRegistered;

        void clear() {
            number = NONE;
        }
    }

    private final Port port;

    RegisteredParameters(Port port) {
        this.port = port;
    }

    void obey(int part, int controller, int value) {
        Choice choice = port.part(part).parameter;
        switch (controller) {
            case RPN_LOW, RPN_HIGH -> {
                choice.number =
                        controller == RPN_LOW ? (choice.number & ~0x7F) | value : value << 7 | (choice.number & 0x7F);
                choice.isRegistered = true;
            }
            case NRPN_LOW, NRPN_HIGH -> choice.isRegistered = false;
            default -> {
                if (choice.isRegistered && port.part(part).reception.isOn(Reception.Kind.RPN)) {
                    enter(part, choice.number, controller, value);
                }
            }
        }
    }

    /** Lists the control changes that give a part its tuning, and the cents of its bend range. */
    static void listLevels(Controllers controllers, Controllers.Changes changes) {
        if (controllers.bendRangeCents != 0) {
            list(changes, BEND_RANGE, DATA_ENTRY_FINE, controllers.bendRangeCents);
        }
        if (controllers.fineTuning != Controllers.CENTRE) {
            list(changes, FINE_TUNING, DATA_ENTRY, controllers.fineTuning >> 7);
            list(changes, FINE_TUNING, DATA_ENTRY_FINE, controllers.fineTuning & 0x7F);
        }
        if (controllers.coarseTuning != 0) {
            list(changes, COARSE_TUNING, DATA_ENTRY, controllers.coarseTuning + 64);
        }
    }

    private static void list(Controllers.Changes changes, int parameter, int entry, int value) {
        changes.add(RPN_HIGH, 0);
        changes.add(RPN_LOW, parameter);
        changes.add(entry, value);
        changes.add(RPN_HIGH, NONE >> 7);
        changes.add(RPN_LOW, NONE & 0x7F);
    }

    /** In MPE, a range sent to one member holds for all of the zone's members. A range below 0 bends the other way. */
    void setBendRange(int part, int cents) {
        int master = port.zones.masterOf(part);
        port.zones.forZoneOf(master, each -> {
            if ((each == master) == (part == master)) {
                port.part(each).controllers.bendRangeCents = Math.abs(cents) % 100;
                port.part(each).controllers.isBendInverted = cents < 0;
                port.set(each, Setting.BEND_RANGE, Math.abs(cents) / 100, port.originOfMidi());
            }
        });
    }

    /** A step is a cent of the bend range, one 14-bit unit of the fine tuning, and one of anything else (RP-018). */
    private void enter(int part, int parameter, int controller, int value) {
        PartState state = port.part(part);
        Controllers controllers = state.controllers;
        int step = controller == INCREMENT ? 1 : controller == DECREMENT ? -1 : 0;
        switch (parameter) {
            case BEND_RANGE -> {
                int whole = 100 * state.settings.get(Setting.BEND_RANGE);
                int cents = step != 0
                        ? Math.max(0, whole + controllers.bendRangeCents + step)
                        : controller == DATA_ENTRY ? 100 * value : whole + Math.min(99, value);
                setBendRange(part, cents);
            }
            case FINE_TUNING ->
                controllers.fineTuning = step != 0
                        ? Math.max(0, Math.min(2 * Controllers.CENTRE - 1, controllers.fineTuning + step))
                        : controller == DATA_ENTRY ? value << 7 : (controllers.fineTuning & ~0x7F) | value;
            case COARSE_TUNING ->
                controllers.coarseTuning = coarse(controllers.coarseTuning + 64, controller, value, step) - 64;
            case TUNING_PROGRAM -> {
                state.tuning.program = coarse(state.tuning.program, controller, value, step);
                port.tunings.send(part, /* atOnce= */ true);
            }
            case TUNING_BANK -> {
                state.tuning.bank = coarse(state.tuning.bank, controller, value, step);
                port.tunings.send(part, /* atOnce= */ true);
            }
            case MPE_ZONE -> {
                if (controller == DATA_ENTRY) {
                    port.zones.configure(state.parameter.channel, value);
                }
            }
            default -> {
                return;
            }
        }
        port.zones.forZoneOf(part, port::sendExpression);
    }

    /** Returns the new value of a parameter that has only seven bits. */
    private static int coarse(int present, int controller, int value, int step) {
        return controller == DATA_ENTRY ? value : Math.max(0, Math.min(127, present + step));
    }
}

package io.sideband.live.session;

import io.sideband.control.Controls;
import java.util.function.Consumer;

/**
 * Work for the control thread.
 *
 * @param nanos when it arrived
 * @param controller equal for requests of which the later makes the earlier needless, or {@link #NO_CONTROLLER}
 */
record Request(long nanos, int controller, Consumer<Controls> action) {
    static final int NO_CONTROLLER = -1;

    /** Returns a number for the continuous controller that a message moves, or {@link #NO_CONTROLLER}. */
    static int controllerOf(byte[] message) {
        if (message.length < 2) {
            return NO_CONTROLLER;
        }
        int status = message[0] & 0xFF;
        return switch (status & 0xF0) {
            case 0xA0 -> status << 8 | message[1];
            case 0xB0 -> isContinuous(message[1]) ? status << 8 | message[1] : NO_CONTROLLER;
            case 0xD0, 0xE0 -> status << 8;
            default -> NO_CONTROLLER;
        };
    }

    /** Each message counts for bank select, data entry, the pedals, parameter numbers and the channel modes. */
    private static boolean isContinuous(int controller) {
        if (controller < 64) {
            return controller % 32 != 0 && controller % 32 != 6;
        }
        return (controller >= 70 && controller < 96) || (controller >= 102 && controller < 120);
    }
}

package io.sideband.javasound;

import java.util.Arrays;

/** The values that a channel's getters report. They start, and are reset, as those of the JDK's synthesizer are. */
final class ControllerValues {
    static final int BANK_HIGH = 0;
    static final int VOLUME = 7;
    static final int RESET_CONTROLLERS = 121;
    static final int MONO_ON = 126;
    static final int POLY_ON = 127;
    static final int BEND_CENTRE = 8192;

    /** Each controller below this has its fine part this much higher. */
    static final int FINE = 32;

    private static final int DATA_ENTRY = 6;
    private static final int BALANCE = 8;
    private static final int PAN = 10;
    private static final int EXPRESSION = 11;
    private static final int FIRST_SOUND_CONTROLLER = 70;
    private static final int LAST_SOUND_CONTROLLER = 79;
    private static final int REVERB = 91;
    private static final int FIRST_PARAMETER_NUMBER = 98;
    private static final int LAST_PARAMETER_NUMBER = 101;
    private static final int FIRST_MODE_MESSAGE = 120;
    private static final int CENTRE = 64;

    final int[] keyPressures = new int[128];
    int pressure;
    int bend;
    boolean isMono;
    private final int[] values = new int[128];

    ControllerValues() {
        values[VOLUME] = 100;
        values[PAN] = CENTRE;
        values[REVERB] = 40;
        resetControllers();
    }

    int get(int controller) {
        return values[controller];
    }

    void set(int controller, int value) {
        values[controller] = value;
        if (controller < FINE) {
            values[controller + FINE] = 0;
        } else if (controller == RESET_CONTROLLERS) {
            resetControllers();
        } else if (controller >= MONO_ON) {
            isMono = controller == MONO_ON;
        }
    }

    private void resetControllers() {
        for (int controller = 0; controller < FIRST_MODE_MESSAGE; controller++) {
            if (!outlastsReset(controller)) {
                values[controller] = 0;
            }
        }
        Arrays.fill(values, FIRST_SOUND_CONTROLLER + 1, LAST_SOUND_CONTROLLER, CENTRE);
        Arrays.fill(values, FIRST_PARAMETER_NUMBER, LAST_PARAMETER_NUMBER + 1, 127);
        values[BALANCE] = CENTRE;
        values[EXPRESSION] = 127;
        Arrays.fill(keyPressures, 0);
        pressure = 0;
        bend = BEND_CENTRE;
    }

    private static boolean outlastsReset(int controller) {
        return switch (controller) {
            case BANK_HIGH, BANK_HIGH + FINE, DATA_ENTRY, DATA_ENTRY + FINE, VOLUME, PAN -> true;
            case FIRST_SOUND_CONTROLLER, LAST_SOUND_CONTROLLER -> true;
            default -> controller >= REVERB && controller <= LAST_PARAMETER_NUMBER;
        };
    }
}

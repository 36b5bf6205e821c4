package io.sideband.engine.voices;

import io.sideband.control.PartSettings;
import io.sideband.control.Setting;
import io.sideband.engine.dx7.CompiledExtras;
import io.sideband.engine.dx7.FirmwareTables;
import io.sideband.engine.dx7.Guesses;
import io.sideband.patch.Extra;
import java.util.Arrays;

/** Where a part's controllers stand, and what they add up to by its settings or by a patch's own. Immutable. */
public final class Gestures {
    /** The controllers, in their order here. The last two are the DX7II's. */
    public static final int WHEEL = 0;

    public static final int FOOT = 1;
    public static final int BREATH = 2;
    public static final int AFTERTOUCH = 3;
    public static final int FOOT_2 = 4;
    public static final int FREE = 5;
    public static final int CONTROLLERS = 6;

    /** A controller that has not spoken yet may not be there at all, so it must not mute a patch. */
    public static final int UNMOVED = -1;

    static final Gestures NONE = new Gestures(unmoved(), 0, 0);

    private static final Setting[] RANGES = {
        Setting.WHEEL_RANGE, Setting.FOOT_RANGE, Setting.BREATH_RANGE, Setting.AFTERTOUCH_RANGE
    };
    private static final Setting[] ROUTINGS = {
        Setting.WHEEL_ROUTING, Setting.FOOT_ROUTING, Setting.BREATH_ROUTING, Setting.AFTERTOUCH_ROUTING
    };

    /** For each controller, in the order of a routing's bits. */
    private static final Extra[][] DEPTHS = {
        {Extra.WHEEL_PITCH, Extra.WHEEL_AMPLITUDE, Extra.WHEEL_BIAS},
        {Extra.FOOT_PITCH, Extra.FOOT_AMPLITUDE, Extra.FOOT_BIAS},
        {Extra.BREATH_PITCH, Extra.BREATH_AMPLITUDE, Extra.BREATH_BIAS},
        {Extra.AFTERTOUCH_PITCH, Extra.AFTERTOUCH_AMPLITUDE, Extra.AFTERTOUCH_BIAS},
        {Extra.FOOT_2_PITCH, Extra.FOOT_2_AMPLITUDE, Extra.FOOT_2_BIAS},
        {Extra.CONTROLLER_PITCH, Extra.CONTROLLER_AMPLITUDE, Extra.CONTROLLER_BIAS}
    };

    /** What the bend wheel gives by the part's settings, which a patch's own replace. */
    final double partsBendSemitones;

    private final int[] positions;
    private final double bend;

    /** Positions are 0 to 127 or {@link #UNMOVED}, and the bend wheel's −1 to 1. */
    public Gestures(int[] positions, double bend, double partsBendSemitones) {
        this.positions = positions.clone();
        this.bend = bend;
        this.partsBendSemitones = partsBendSemitones;
    }

    /** Returns the semitones of a bend of −1 to 1. A step above 0 takes the range's place. */
    public static double bendSemitones(double bend, double range, int step) {
        if (step == 0) {
            return bend * range;
        }
        // The firmware's rule: the last step, at most an octave away, gets half a step's travel.
        int steps = 12 / step;
        return Math.signum(bend) * step * Math.floor(Math.abs(bend) * (steps + 0.5));
    }

    /** Returns the depth, 0 to 255, at one of a routing's destinations, as the firmware sums it. */
    public int sum(int destination, PartSettings settings, CompiledExtras extras, int keyPressure) {
        int sum = 0;
        for (int i = 0; i < CONTROLLERS; i++) {
            int position = position(i, keyPressure);
            if (position != UNMOVED) {
                boolean isRouted = i < RANGES.length && (settings.get(ROUTINGS[i]) & destination) != 0;
                Extra own = DEPTHS[i][Integer.numberOfTrailingZeros(destination)];
                int range = FirmwareTables.stretch(extras.getOr(own, isRouted ? settings.get(RANGES[i]) : 0));
                int amount = range * position / 128;
                sum += destination == Setting.TO_BIAS ? range - amount : amount;
            }
        }
        return Math.min(255, sum);
    }

    /** Returns the semitones that the bend wheel gives a patch. */
    double bendSemitones(PartSettings settings, CompiledExtras extras) {
        if (extras.get(Extra.BEND_RANGE) == Extra.BEND_RANGE.initial() && !extras.isOn(Extra.BEND_STEP)) {
            return partsBendSemitones;
        }
        int step = extras.getOr(Extra.BEND_STEP, settings.get(Setting.BEND_STEP));
        return bendSemitones(bend, extras.get(Extra.BEND_RANGE), step);
    }

    /** Returns the semitones that breath and aftertouch give a patch. */
    double pitchBias(CompiledExtras extras, int keyPressure) {
        double breath = Guesses.pitchBiasSemitones(extras.get(Extra.BREATH_BEND));
        double aftertouch = Guesses.pitchBiasSemitones(extras.get(Extra.AFTERTOUCH_BEND));
        return (breath * Math.max(0, positions[BREATH]) + aftertouch * Math.max(0, position(AFTERTOUCH, keyPressure)))
                / 127;
    }

    /** Returns the gain that a patch's volume ranges give. */
    double volume(CompiledExtras extras) {
        return volume(FOOT, extras.get(Extra.FOOT_VOLUME))
                * volume(FOOT_2, extras.get(Extra.FOOT_2_VOLUME))
                * volume(FREE, extras.get(Extra.CONTROLLER_VOLUME));
    }

    private double volume(int controller, int range) {
        return positions[controller] == UNMOVED ? 1 : Guesses.volume(range, positions[controller]);
    }

    private int position(int controller, int keyPressure) {
        boolean isPressed = controller == AFTERTOUCH && keyPressure > 0;
        return isPressed ? Math.max(keyPressure, positions[controller]) : positions[controller];
    }

    private static int[] unmoved() {
        int[] positions = new int[CONTROLLERS];
        Arrays.fill(positions, UNMOVED);
        return positions;
    }
}

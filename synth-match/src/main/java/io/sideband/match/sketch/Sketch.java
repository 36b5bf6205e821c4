package io.sideband.match.sketch;

import io.sideband.patch.Algorithm;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** A candidate patch: six units, of which some are in use, their wiring, feedback and motion. Immutable. */
public final class Sketch {
    /** A carrier's slowest release, 11 dB a second, so that every note dies away. */
    public static final int SLOWEST_RELEASE = 21;

    /** Its slowest decay in a note that fades, 1.4 dB a second. */
    private static final int SLOWEST_DECAY = 9;

    private final Wiring wiring;
    private final Unit[] units;
    private final int used;
    private final int feedback;
    private final Motion motion;

    private Sketch(Wiring wiring, Unit[] units, int used, int feedback, Motion motion) {
        this.wiring = wiring;
        this.units = units;
        this.used = wiring.reaching(used);
        this.motion = motion;
        boolean isClosed = true;
        for (int unit = 0; unit < Wiring.UNITS; unit++) {
            isClosed &= !wiring.isInLoop(unit) || uses(unit);
        }
        this.feedback = isClosed ? feedback : 0;
    }

    /** Returns a sketch in which unit 0 sounds alone. */
    public static Sketch of(Unit carrier, Motion motion) {
        Unit[] units = new Unit[Wiring.UNITS];
        Arrays.fill(units, carrier);
        return new Sketch(Wiring.of(Algorithm.of(1)), units, 1, 0, motion);
    }

    /** Takes all six units, and a mask of those in use. */
    public static Sketch of(Wiring wiring, Unit[] units, int used, int feedback, Motion motion) {
        return new Sketch(wiring, units.clone(), used, feedback, motion);
    }

    public Wiring wiring() {
        return wiring;
    }

    public Unit unit(int unit) {
        return units[unit];
    }

    public Contour contour(int unit) {
        return units[unit].contour();
    }

    /** Returns the units in use, as a mask. */
    public int used() {
        return used;
    }

    public boolean uses(int unit) {
        return (used >> unit & 1) == 1;
    }

    /** Returns the units in use, in order. */
    public int[] usedUnits() {
        int[] list = new int[Integer.bitCount(used)];
        for (int i = 0, left = used; left != 0; left &= left - 1) {
            list[i++] = Integer.numberOfTrailingZeros(left);
        }
        return list;
    }

    public int feedback() {
        return feedback;
    }

    public boolean feedsBack(int unit) {
        return feedback > 0 && wiring.isInLoop(unit);
    }

    public Motion motion() {
        return motion;
    }

    public Keystroke stroke() {
        return motion.stroke();
    }

    /** Returns the least that a value of a unit's contour may be. */
    public int lowest(int unit, int value) {
        if (!wiring.isCarrier(unit)) {
            return Contour.lowest(value);
        }
        return switch (value) {
            case Contour.END -> Contour.SILENT;
            case Contour.RELEASE -> SLOWEST_RELEASE;
            case Contour.SUSTAIN -> stroke().diesAway() ? Contour.SILENT : Contour.LOUDEST;
            case Contour.ATTACK + 1, Contour.ATTACK + 2 -> stroke().diesAway() ? SLOWEST_DECAY : 0;
            default -> Contour.lowest(value);
        };
    }

    /** Returns the copy in which no value is under its least, and the loudest carrier is as loud as can be. */
    public Sketch normalised() {
        Sketch normal = this;
        double room = Contour.SILENT;
        for (int unit : usedUnits()) {
            for (int value = 0; value < Contour.VALUES; value++) {
                if (contour(unit).get(value) < lowest(unit, value)) {
                    normal = normal.with(unit, normal.contour(unit).with(value, lowest(unit, value)));
                }
            }
            // A carrier's level is also the amount of its feedback.
            double own = feedsBack(unit) ? 0 : normal.contour(unit).peak() - Contour.LOUDEST;
            room = wiring.isCarrier(unit) ? Math.min(room, own) : room;
        }
        for (int unit : usedUnits()) {
            normal = room > 1 && wiring.isCarrier(unit)
                    ? normal.with(unit, normal.contour(unit).lowered(-room))
                    : normal;
        }
        return normal;
    }

    /** Returns the copy with a unit replaced, and in use if its sound reaches the output. */
    public Sketch with(int unit, Unit replacement) {
        Unit[] changed = units.clone();
        changed[unit] = replacement;
        return new Sketch(wiring, changed, used | 1 << unit, feedback, motion);
    }

    public Sketch with(int unit, Contour contour) {
        return with(unit, units[unit].with(contour));
    }

    public Sketch with(int unit, Frequency frequency) {
        return with(unit, units[unit].with(frequency));
    }

    public Sketch withEach(UnaryOperator<Unit> change) {
        Unit[] changed = units.clone();
        Arrays.setAll(changed, unit -> uses(unit) ? change.apply(units[unit]) : units[unit]);
        return new Sketch(wiring, changed, used, feedback, motion);
    }

    /** Returns the copy without a unit, and without those that only modulate it. */
    public Sketch without(int unit) {
        return new Sketch(wiring, units, used & ~(1 << unit), feedback, motion);
    }

    public Sketch with(Wiring other) {
        return new Sketch(other, units, used, feedback, motion);
    }

    public Sketch with(Motion other) {
        return new Sketch(wiring, units, used, feedback, other);
    }

    /** Feedback stays off unless all of its loop is in use. */
    public Sketch withFeedback(int amount) {
        return new Sketch(wiring, units, used, amount, motion);
    }
}

package io.sideband.match.search;

import io.sideband.match.hearing.Ear;
import io.sideband.match.sketch.Sketch;
import io.sideband.match.sketch.Unit;
import java.util.SplittableRandom;

/**
 * Chooses velocity sensitivities with which a soft note is a softer and darker copy of the recording. No fixed rule does:
 * where a sideband is the fundamental, less modulation makes the sound brighter.
 */
final class Dynamics {
    /** At velocity 40: the attenuation that each step of sensitivity adds, and how much softer the note should be. */
    private static final int STEPS_PER_SENSITIVITY = 140;

    private static final double SOFTER_DECIBELS = 11;

    /** What a miss of one decibel in loudness counts beside the distance. */
    private static final double LOUDNESS_WEIGHT = 0.15;

    private static final int TRIALS = 160;
    private static final int MOST = 6;

    private Dynamics() {}

    /** The ear has to listen to the darkened note. */
    static Sketch added(Sketch sketch, Ear ear, SplittableRandom random) {
        ear.anchor(sketch);
        double wanted = ear.decibels() - SOFTER_DECIBELS;
        int[] units = sketch.usedUnits();
        Scored best = new Scored(sketch, Double.POSITIVE_INFINITY);
        for (int trial = 0; trial < TRIALS; trial++) {
            Sketch varied = best.sketch();
            for (int changes = trial == 0 ? 0 : random.nextInt(1, 4); changes > 0; changes--) {
                int unit = units[random.nextInt(units.length)];
                int least = sketch.wiring().isCarrier(unit) ? 1 : 0;
                varied = varied.with(unit, varied.unit(unit).withVelocity(2 * random.nextInt(least, MOST / 2 + 1)));
            }
            double distance = ear.anchor(varied.withEach(Dynamics::softly));
            best = best.orNearer(new Scored(varied, distance + LOUDNESS_WEIGHT * Math.abs(ear.decibels() - wanted)));
        }
        return best.sketch();
    }

    /** The panel may add one to the sensitivity. */
    private static Unit softly(Unit unit) {
        return unit.with(unit.contour().lowered((unit.velocity() + 0.5) * STEPS_PER_SENSITIVITY));
    }
}

package io.sideband.match.search;

import io.sideband.match.hearing.Ear;
import io.sideband.match.note.Note;
import io.sideband.match.sketch.Contour;
import io.sideband.match.sketch.Panel;
import io.sideband.match.sketch.Sketch;
import java.util.SplittableRandom;

/** Improves a sketch whose values are all on the panel's steps, and leaves them so. For one thread. */
final class Polisher {
    private static final int NUDGES = 24;

    private final Ear ear;
    private final Guesses guesses;
    private final SplittableRandom random;

    Polisher(Note note, Ear ear, SplittableRandom random) {
        this.ear = ear;
        this.random = random;
        guesses = new Guesses(note, random);
    }

    Scored polish(Scored from) {
        if (guesses.chance(0.3)) {
            return from.orNearer(new Fitter(ear).round(from.sketch(), random));
        }
        Scored best = from;
        for (int i = 0; i < NUDGES; i++) {
            if (i == 0) {
                ear.anchor(best.sketch());
            }
            Sketch nudged = nudged(best.sketch());
            if (ear.distance(nudged) < best.distance()) {
                best = new Scored(nudged, ear.anchor(nudged));
            }
        }
        return best;
    }

    private Sketch nudged(Sketch sketch) {
        int unit = guesses.pick(sketch.usedUnits());
        Contour contour = sketch.contour(unit);
        int kind = random.nextInt(Contour.VALUES + 5);
        if (kind < Contour.VALUES) {
            int grain = kind < Contour.LEVELS ? Panel.LEVEL_STEP : 1;
            double value = contour.get(kind) + guesses.sign() * grain * (int) guesses.spread(1, 4);
            boolean isAllowed = value >= sketch.lowest(unit, kind)
                    && value < Contour.highest(kind) + grain
                    && contour.get(kind) < Contour.SILENT;
            return isAllowed ? sketch.with(unit, contour.with(kind, value)) : nudged(sketch);
        } else if (kind < Contour.VALUES + 2) {
            int sign = contour.peak() < Contour.LOUDEST + Panel.OUTPUT_STEP ? 1 : guesses.sign();
            return sketch.with(unit, contour.lowered(sign * Panel.OUTPUT_STEP));
        } else if (kind < Contour.VALUES + 4) {
            return sketch.with(unit, guesses.nudged(sketch.unit(unit).frequency()));
        }
        return Modulations.varied(sketch, guesses, random);
    }
}

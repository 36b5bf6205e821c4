package io.sideband.match.search;

import io.sideband.match.hearing.Ear;
import io.sideband.match.sketch.Contour;
import io.sideband.match.sketch.Frequency;
import io.sideband.match.sketch.Motion;
import io.sideband.match.sketch.Panel;
import io.sideband.match.sketch.Sketch;
import io.sideband.match.sketch.Wiring;
import io.sideband.patch.Parameter;
import java.util.function.UnaryOperator;

/** Takes out of a sketch what the recording does not call for, and keeps its values on the panel's steps. Used once. */
final class Tidier {
    /** A setting has to bring the sketch nearer by this part of its distance, and by so many decibels. */
    private static final double WORTH_SHARE = 0.002;

    private static final double WORTH_DECIBELS = 0.004;

    /** Where the recording does not tell: chip rates of 140 and 70 dB a second, which neither click nor ring on. */
    private static final int CARRIER_RELEASE = 36;

    private static final int MODULATOR_RELEASE = 32;

    private final Ear ear;
    private Scored tidy;

    private Tidier(Ear ear, Sketch sketch) {
        this.ear = ear;
        tidy = new Scored(sketch, ear.anchor(sketch));
    }

    static Sketch tidy(Ear ear, Sketch sketch) {
        Sketch ended = sketch;
        for (int unit : sketch.usedUnits()) {
            ended = ended.with(unit, ended(sketch, unit));
        }
        Tidier tidier = new Tidier(ear, ended);
        tidier.simplifyMotion();
        for (int operator = Wiring.UNITS; operator > 0; operator--) {
            tidier.simplify(sketch.wiring().unitOf(operator));
        }
        tidier.attempt(1, plain -> plain.withFeedback(0));
        return tidier.tidy.sketch();
    }

    /** Nothing was heard of what would follow the release. A fading note goes on fading, and another stays as it is. */
    private static Contour ended(Sketch sketch, int unit) {
        Contour contour = sketch.contour(unit);
        int hold = sketch.stroke().hold();
        int running = contour.segmentAt(hold);
        if (running == Contour.END) {
            return contour;
        }
        double left = contour.get(running) - contour.at(hold);
        double last = contour.get(running);
        if (left < 0 || !sketch.stroke().diesAway()) {
            double onSteps = last < Contour.SILENT ? last : contour.peak() + Panel.LEVEL_STEP * Contour.SILENT;
            last = onSteps - Panel.LEVEL_STEP * (int) ((onSteps - contour.at(hold)) / Panel.LEVEL_STEP);
        }
        for (int level = running; level <= Contour.SUSTAIN; level++) {
            contour = contour.with(level, Math.max(last, sketch.lowest(unit, level)));
            double rate = left < 0 ? Sketch.SLOWEST_RELEASE : contour.get(Contour.LEVELS + running);
            contour = level == running
                    ? contour
                    : contour.with(Contour.LEVELS + level, Math.max(rate, sketch.lowest(unit, Contour.LEVELS + level)));
        }
        return contour;
    }

    private void simplifyMotion() {
        // The ear's frames are few, and motion can fit them by luck.
        int caution = 3;
        attempt(caution, sketch -> sketch.with(sketch.motion().with(Parameter.LFO_AMPLITUDE_DEPTH, 0)));
        attempt(caution, sketch -> sketch.with(sketch.motion().with(Parameter.LFO_PITCH_DEPTH, 0)));
        attempt(
                caution,
                sketch ->
                        sketch.with(sketch.motion().with(Parameter.PITCH_LEVEL_1, Parameter.PITCH_LEVEL_1.initial())));
        if (tidy.sketch().motion().get(Parameter.LFO_PITCH_DEPTH) == 0) {
            attempt(1, sketch -> sketch.with(Motion.still(sketch.stroke())));
        }
    }

    private void simplify(int unit) {
        if (tidy.sketch().uses(unit)) {
            int release = tidy.sketch().wiring().isCarrier(unit) ? CARRIER_RELEASE : MODULATOR_RELEASE;
            attempt(
                    0.3,
                    sketch -> sketch.with(
                            unit,
                            sketch.contour(unit)
                                    .with(Contour.END, Contour.SILENT)
                                    .with(Contour.RELEASE, release)));
            attempt(
                    0.3,
                    sketch -> sketch.with(unit, sketch.unit(unit).frequency().withDetune(Frequency.NO_DETUNE)));
            attempt(0.3, sketch -> sketch.with(unit, sketch.unit(unit).withTremolo(0)));
            attempt(2, sketch -> sketch.without(unit));
        }
    }

    private void attempt(double caution, UnaryOperator<Sketch> simplification) {
        Sketch simpler = simplification.apply(tidy.sketch());
        double worth = caution * (WORTH_SHARE * tidy.distance() + WORTH_DECIBELS);
        if (simpler.used() != 0 && ear.distance(simpler) < tidy.distance() + worth) {
            tidy = new Scored(simpler, ear.anchor(simpler));
        }
    }
}

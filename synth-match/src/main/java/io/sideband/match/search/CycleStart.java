package io.sideband.match.search;

import io.sideband.match.hearing.CycleEar;
import io.sideband.match.hearing.Ear;
import io.sideband.match.hearing.Tone;
import io.sideband.match.note.Note;
import io.sideband.match.sketch.Contour;
import io.sideband.match.sketch.Frequency;
import io.sideband.match.sketch.Sketch;
import io.sideband.match.sketch.Unit;
import io.sideband.match.sketch.Wiring;
import io.sideband.patch.Algorithm;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;

/** Makes a sketch by choosing its structure first, from the harmonics of one instant, and its contours afterwards. */
final class CycleStart {
    private static final int ANNEALING_STEPS = 800;
    private static final int CONTOURS_TRIED = 6;
    private static final int FITTING_STEPS = 16;

    /** The later algorithms are all but additive, which building up unit by unit does well. */
    private static final int LAST_ALGORITHM = 30;

    private CycleStart() {}

    /** The model lends the course of its loudest carrier, and now and then its algorithm. */
    static Scored like(Sketch model, Note note, Ear ear, SplittableRandom random) {
        Guesses guesses = new Guesses(note, random);
        int time = guesses.instant();
        Wiring wiring = Wiring.of(
                guesses.chance(0.25)
                        ? model.wiring().algorithm()
                        : Algorithm.of(random.nextInt(1, LAST_ALGORITHM + 1)));
        CycleEar cycleEar = new CycleEar(note, time);
        Annealer annealer = new Annealer(cycleEar, wiring, random);
        Tone tone = annealer.run(ANNEALING_STEPS);
        // Nothing is kept between tones, so a sample takes twice as long.
        ear.count(2L * ANNEALING_STEPS * CycleEar.TONES * cycleEar.samples());

        Contour loudest = Arrays.stream(model.usedUnits())
                .filter(model.wiring()::isCarrier)
                .mapToObj(model::contour)
                .min(Comparator.comparingDouble(contour -> contour.at(time)))
                .orElseThrow();
        Scored best = new Scored(model, Double.POSITIVE_INFINITY);
        for (int i = 0; i < CONTOURS_TRIED; i++) {
            Unit[] units = new Unit[Wiring.UNITS];
            Arrays.setAll(units, unit -> {
                Frequency frequency = Frequency.near(tone.harmonics[unit] * note.lowestRatio(), note.stroke())
                        .withDetune(Frequency.NO_DETUNE + tone.detunes[unit]);
                Contour contour = wiring.isCarrier(unit) || guesses.chance(0.4) ? loudest : guesses.steady();
                return new Unit(frequency, contour.lowered(tone.attenuations[unit] - contour.at(time)));
            });
            Sketch sketch = Sketch.of(wiring, units, Wiring.ALL_UNITS, annealer.feedback(), model.motion());
            best = best.orNearer(new Scored(sketch, ear.distance(sketch)));
        }
        return new Fitter(ear).fit(best.sketch(), FITTING_STEPS, Double.POSITIVE_INFINITY);
    }
}

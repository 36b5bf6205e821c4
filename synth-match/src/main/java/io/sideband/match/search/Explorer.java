package io.sideband.match.search;

import io.sideband.match.hearing.Ear;
import io.sideband.match.note.Note;
import io.sideband.match.sketch.Contour;
import io.sideband.match.sketch.Motion;
import io.sideband.match.sketch.Sketch;
import io.sideband.match.sketch.Unit;
import io.sideband.match.sketch.Wiring;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * Changes a sketch's structure. Each move hears a few variations as they are, and fits the contours of the nearest.
 * For one thread.
 */
final class Explorer {
    private static final int STEPS = 8;

    enum Move {
        REGROW,
        REBUILD,
        GRAFT,
        RETUNE,
        DETUNE,
        REWIRE,
        FEED_BACK,
        RECUT,
        RELEVEL,
        RERELEASE,
        SWAP,
        MODULATE,
        FIT
    }

    private final Ear ear;
    private final Fitter fitter;
    private final Guesses guesses;
    private final SplittableRandom random;

    Explorer(Note note, Ear ear, SplittableRandom random) {
        this.ear = ear;
        this.random = random;
        fitter = new Fitter(ear);
        guesses = new Guesses(note, random);
    }

    /** Builds a sketch up from one carrier. */
    Scored start(Motion motion) {
        Scored built = fitter.fit(Sketch.of(guesses.firstCarrier(), motion), 2, Double.POSITIVE_INFINITY);
        for (int i = 1; i < Wiring.UNITS; i++) {
            built = built.orNearer(fitter.fit(grown(built.sketch()), 3, built.distance()));
        }
        return built;
    }

    /** Returns the outcome of a move, which may be worse than the sketch was. The rival is the distance to beat. */
    Scored move(Move move, Sketch sketch, double rival, List<Sketch> donors) {
        ear.anchor(sketch);
        guesses.aimAt(ear.shortfalls());
        int unit = guesses.pick(sketch.usedUnits());
        Sketch changed =
                switch (move) {
                    case REGROW -> grown(sketch.used() != Wiring.ALL_UNITS ? sketch : pruned(sketch));
                    case REBUILD ->
                        grown(fitter.fit(grown(pruned(pruned(sketch))), 2, Double.POSITIVE_INFINITY)
                                .sketch());
                    case GRAFT -> grafted(sketch, guesses.chance(0.3) ? sketch : any(donors));
                    case RETUNE ->
                        nearest(12, () -> relevelled(sketch.with(unit, guesses.frequency(sketch, unit)), unit, 80));
                    case DETUNE -> nearest(6, () -> detuned(sketch, unit));
                    case REWIRE -> rewired(sketch);
                    case FEED_BACK -> fedBack(sketch);
                    case RECUT ->
                        nearest(
                                5,
                                () -> sketch.with(unit, guesses.recut(sketch.contour(unit), random.nextDouble(150))));
                    case RELEVEL -> nearest(3, () -> sketch.with(unit, jolted(sketch.contour(unit))));
                    case RERELEASE ->
                        nearest(
                                5,
                                () -> sketch.with(unit, guesses.rereleased(sketch.contour(unit)))
                                        .normalised());
                    case SWAP -> nearest(4, () -> swapped(sketch));
                    case MODULATE -> nearest(4, () -> Modulations.varied(sketch, guesses, random));
                    case FIT -> sketch;
                };
        return fitter.fit(changed, STEPS, rival);
    }

    /** Drops the less useful of two units. */
    private Sketch pruned(Sketch sketch) {
        return nearest(2, () -> {
            Sketch without = sketch.without(guesses.pick(sketch.usedUnits()));
            return without.used() == 0 ? sketch.without(sketch.wiring().unitOf(Wiring.UNITS)) : without;
        });
    }

    /** Adds a unit, in one of two places. */
    private Sketch grown(Sketch sketch) {
        int unit = Integer.numberOfTrailingZeros(~sketch.used());
        List<Wiring> places = sketch.wiring().adding(unit, sketch.used(), sketch.feedback() > 0);
        if (places.isEmpty()) {
            return sketch;
        }
        ear.anchor(sketch);
        guesses.aimAt(ear.shortfalls());
        List<Wiring> two = List.of(any(places), any(places));
        return nearest(16, () -> {
            Sketch wired = sketch.with(any(two));
            Sketch grown = wired.with(unit, guesses.unit(wired, unit));
            boolean feedsBack = sketch.feedback() == 0 && wired.wiring().isInLoop(unit) && guesses.chance(0.6);
            return feedsBack ? grown.withFeedback(random.nextInt(5, 8)) : grown;
        });
    }

    /** Makes room for a branch of the donor's, and puts it in; perhaps detuned, as a chorus would be. */
    private Sketch grafted(Sketch sketch, Sketch donor) {
        int root = guesses.pick(donor.usedUnits());
        int size = Integer.bitCount(Branches.of(donor, root));
        Sketch stock = sketch;
        for (int i = 0; i < Wiring.UNITS && Integer.bitCount(stock.used()) + size > Wiring.UNITS; i++) {
            stock = pruned(stock);
        }
        int place = Integer.numberOfTrailingZeros(~stock.used());
        int targets = donor.wiring().isCarrier(root) ? 0 : 1 << guesses.pick(stock.usedUnits());
        Sketch grafted = Branches.graft(stock, targets, donor, root, random);
        if (!grafted.uses(place)) {
            return grown(stock);
        }
        return nearest(5, () -> {
            Sketch shifted = Branches.detuned(grafted, place, guesses.chance(0.3) ? 0 : random.nextInt(-7, 8));
            return shifted.with(place, shifted.contour(place).lowered(random.nextDouble(-50, 250)));
        });
    }

    private Sketch detuned(Sketch sketch, int unit) {
        return guesses.chance(0.3)
                ? Branches.detuned(sketch, unit, guesses.sign() * (int) guesses.spread(1, 10))
                : sketch.with(unit, guesses.nudged(sketch.unit(unit).frequency()));
    }

    private Sketch rewired(Sketch sketch) {
        List<Wiring> near = sketch.wiring().near(sketch.used(), sketch.feedback() > 0, guesses.chance(0.6) ? 2 : 4);
        return near.isEmpty() ? sketch : nearest(5, () -> sketch.with(any(near)));
    }

    private Sketch fedBack(Sketch sketch) {
        List<Wiring> loops = sketch.wiring().looping(sketch.used());
        return nearest(
                4,
                () -> sketch.with(loops.isEmpty() || guesses.chance(0.3) ? sketch.wiring() : any(loops))
                        .withFeedback(3 + (sketch.feedback() + 2 + random.nextInt(1, 5)) % 5));
    }

    private Sketch swapped(Sketch sketch) {
        int[] units = sketch.usedUnits();
        int index = random.nextInt(units.length);
        int a = units[index];
        int b = units[(index + 1 + random.nextInt(Math.max(1, units.length - 1))) % units.length];
        Unit first = sketch.unit(a);
        Unit second = sketch.unit(b);
        return guesses.chance(0.5)
                ? sketch.with(a, second).with(b, first)
                : sketch.with(a, second.frequency()).with(b, first.frequency());
    }

    private Sketch relevelled(Sketch sketch, int unit, double steps) {
        return sketch.with(unit, sketch.contour(unit).lowered(steps * random.nextGaussian()));
    }

    /** Leaps over the ripples that the zeros of Bessel's functions make in the distance. */
    private Contour jolted(Contour contour) {
        int value = random.nextInt(2 * Contour.VALUES);
        double leap = guesses.sign() * random.nextDouble(1, 4);
        return value >= Contour.VALUES
                ? contour.lowered(80 * leap)
                : contour.with(value, contour.get(value) + leap * (value < Contour.LEVELS ? 120 : 3));
    }

    private Sketch nearest(int count, Supplier<Sketch> variations) {
        Sketch first = variations.get();
        Scored best = new Scored(first, ear.distance(first));
        for (int i = 1; i < count; i++) {
            Sketch variation = variations.get();
            best = best.orNearer(new Scored(variation, ear.distance(variation)));
        }
        return best.sketch();
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}

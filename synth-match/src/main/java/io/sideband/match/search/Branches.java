package io.sideband.match.search;

import io.sideband.match.sketch.Frequency;
import io.sideband.match.sketch.Sketch;
import io.sideband.match.sketch.Wiring;
import java.util.List;
import java.util.SplittableRandom;

/** Works on a branch of a sketch: a unit, and all that modulates it. */
final class Branches {
    private Branches() {}

    /** Returns the branch's units as a mask. */
    static int of(Sketch sketch, int root) {
        int branch = 1 << root;
        for (int operator = 1; operator <= Wiring.UNITS; operator++) {
            int unit = sketch.wiring().unitOf(operator);
            branch |= sketch.uses(unit) && (sketch.wiring().targets(unit) & branch) != 0 ? 1 << unit : 0;
        }
        return branch;
    }

    static Sketch detuned(Sketch sketch, int root, int shift) {
        Sketch detuned = sketch;
        for (int left = of(sketch, root); left != 0; left &= left - 1) {
            int unit = Integer.numberOfTrailingZeros(left);
            Frequency frequency = sketch.unit(unit).frequency();
            detuned = detuned.with(unit, frequency.withDetune(frequency.detune() + shift));
        }
        return detuned;
    }

    /**
     * Copies as much of a donor's branch as an algorithm has room for. Its root becomes the first unit that is free, and
     * modulates the targets, or with none is a carrier.
     */
    static Sketch graft(Sketch stock, int targets, Sketch donor, int root, SplittableRandom random) {
        int unit = Integer.numberOfTrailingZeros(~stock.used());
        List<Wiring> places = stock.wiring().adding(unit, stock.used(), stock.feedback() > 0).stream()
                .filter(wiring ->
                        (wiring.targets(unit) & stock.used()) == targets && (wiring.sources(unit) & stock.used()) == 0)
                .toList();
        if (places.isEmpty()) {
            return stock;
        }
        boolean bringsLoop = donor.feedsBack(root) && stock.feedback() == 0;
        Wiring wiring = places.stream()
                .filter(place -> bringsLoop && place.isInLoop(unit))
                .findFirst()
                .orElse(places.get(random.nextInt(places.size())));
        Sketch grafted = stock.with(wiring).with(unit, donor.unit(root));
        grafted = bringsLoop && wiring.isInLoop(unit) ? grafted.withFeedback(donor.feedback()) : grafted;
        for (int left = donor.wiring().sources(root) & donor.used(); left != 0; left &= left - 1) {
            grafted = graft(grafted, 1 << unit, donor, Integer.numberOfTrailingZeros(left), random);
        }
        return grafted;
    }
}

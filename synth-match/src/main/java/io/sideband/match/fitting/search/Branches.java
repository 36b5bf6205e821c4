package io.sideband.match.fitting.search;

import io.sideband.match.fitting.candidate.Candidate;
import io.sideband.match.fitting.candidate.Frequency;
import io.sideband.match.fitting.candidate.Topology;
import java.util.List;
import java.util.SplittableRandom;

/** Works on a branch of a candidate: an operator, and all that modulates it. */
final class Branches {
    private Branches() {}

    /** Returns the branch's operators as a mask. */
    static int of(Candidate candidate, int root) {
        int branch = 1 << root;
        for (int number = 1; number <= Topology.OPERATORS; number++) {
            int operator = candidate.topology().operatorAt(number);
            branch |= candidate.uses(operator) && (candidate.topology().targets(operator) & branch) != 0
                    ? 1 << operator
                    : 0;
        }
        return branch;
    }

    static Candidate detuned(Candidate candidate, int root, int shift) {
        Candidate detuned = candidate;
        for (int left = of(candidate, root); left != 0; left &= left - 1) {
            int operator = Integer.numberOfTrailingZeros(left);
            Frequency frequency = candidate.operator(operator).frequency();
            detuned = detuned.with(operator, frequency.withDetune(frequency.detune() + shift));
        }
        return detuned;
    }

    /**
     * Copies as much of a donor's branch as an algorithm has room for. Its root becomes the first operator that is free, and
     * modulates the targets, or with none is a carrier.
     */
    static Candidate graft(Candidate stock, int targets, Candidate donor, int root, SplittableRandom random) {
        int operator = Integer.numberOfTrailingZeros(~stock.used());
        List<Topology> places = stock.topology().adding(operator, stock.used(), stock.feedback() > 0).stream()
                .filter(topology -> (topology.targets(operator) & stock.used()) == targets
                        && (topology.sources(operator) & stock.used()) == 0)
                .toList();
        if (places.isEmpty()) {
            return stock;
        }
        boolean bringsLoop = donor.feedsBack(root) && stock.feedback() == 0;
        Topology topology = places.stream()
                .filter(place -> bringsLoop && place.isInLoop(operator))
                .findFirst()
                .orElse(places.get(random.nextInt(places.size())));
        Candidate grafted = stock.with(topology).with(operator, donor.operator(root));
        grafted = bringsLoop && topology.isInLoop(operator) ? grafted.withFeedback(donor.feedback()) : grafted;
        for (int left = donor.topology().sources(root) & donor.used(); left != 0; left &= left - 1) {
            grafted = graft(grafted, 1 << operator, donor, Integer.numberOfTrailingZeros(left), random);
        }
        return grafted;
    }
}

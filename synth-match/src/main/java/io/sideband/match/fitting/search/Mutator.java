package io.sideband.match.fitting.search;

import io.sideband.match.fitting.candidate.Candidate;
import io.sideband.match.fitting.candidate.CandidateOperator;
import io.sideband.match.fitting.candidate.Contour;
import io.sideband.match.fitting.candidate.Modulation;
import io.sideband.match.fitting.candidate.Topology;
import io.sideband.match.fitting.loss.SpectralLoss;
import io.sideband.match.recording.note.Note;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * Changes a candidate's structure. Each move evaluates a few variations as they are, and fits the contours of the nearest.
 * For one thread.
 */
final class Mutator {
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

    private final SpectralLoss loss;
    private final Fitter fitter;
    private final Priors priors;
    private final SplittableRandom random;

    Mutator(Note note, SpectralLoss loss, SplittableRandom random) {
        this.loss = loss;
        this.random = random;
        fitter = new Fitter(loss);
        priors = new Priors(note, random);
    }

    /** Builds a candidate up from one carrier. */
    Scored start(Modulation modulation) {
        Scored built = fitter.fit(Candidate.of(priors.firstCarrier(), modulation), 2, Double.POSITIVE_INFINITY);
        for (int i = 1; i < Topology.OPERATORS; i++) {
            built = built.orNearer(fitter.fit(grown(built.candidate()), 3, built.distance()));
        }
        return built;
    }

    /** Returns the outcome of a move, which may be worse than the candidate was. The rival is the distance to beat. */
    Scored move(Move move, Candidate candidate, double rival, List<Candidate> donors) {
        loss.anchor(candidate);
        priors.aimAt(loss.shortfalls());
        int operator = priors.pick(candidate.usedOperators());
        Candidate changed =
                switch (move) {
                    case REGROW -> grown(candidate.used() != Topology.ALL_OPERATORS ? candidate : pruned(candidate));
                    case REBUILD ->
                        grown(fitter.fit(grown(pruned(pruned(candidate))), 2, Double.POSITIVE_INFINITY)
                                .candidate());
                    case GRAFT -> grafted(candidate, priors.chance(0.3) ? candidate : any(donors));
                    case RETUNE ->
                        nearest(
                                12,
                                () -> relevelled(
                                        candidate.with(operator, priors.frequency(candidate, operator)), operator, 80));
                    case DETUNE -> nearest(6, () -> detuned(candidate, operator));
                    case REWIRE -> rewired(candidate);
                    case FEED_BACK -> fedBack(candidate);
                    case RECUT ->
                        nearest(
                                5,
                                () -> candidate.with(
                                        operator, priors.recut(candidate.contour(operator), random.nextDouble(150))));
                    case RELEVEL -> nearest(3, () -> candidate.with(operator, jolted(candidate.contour(operator))));
                    case RERELEASE ->
                        nearest(
                                5,
                                () -> candidate
                                        .with(operator, priors.rereleased(candidate.contour(operator)))
                                        .normalised());
                    case SWAP -> nearest(4, () -> swapped(candidate));
                    case MODULATE -> nearest(4, () -> ModulationMutator.varied(candidate, priors, random));
                    case FIT -> candidate;
                };
        return fitter.fit(changed, STEPS, rival);
    }

    /** Drops the less useful of two operators. */
    private Candidate pruned(Candidate candidate) {
        return nearest(2, () -> {
            Candidate without = candidate.without(priors.pick(candidate.usedOperators()));
            return without.used() == 0
                    ? candidate.without(candidate.topology().operatorAt(Topology.OPERATORS))
                    : without;
        });
    }

    /** Adds an operator, in one of two places. */
    private Candidate grown(Candidate candidate) {
        int operator = Integer.numberOfTrailingZeros(~candidate.used());
        List<Topology> places = candidate.topology().adding(operator, candidate.used(), candidate.feedback() > 0);
        if (places.isEmpty()) {
            return candidate;
        }
        loss.anchor(candidate);
        priors.aimAt(loss.shortfalls());
        List<Topology> two = List.of(any(places), any(places));
        return nearest(16, () -> {
            Candidate wired = candidate.with(any(two));
            Candidate grown = wired.with(operator, priors.operator(wired, operator));
            boolean feedsBack = candidate.feedback() == 0 && wired.topology().isInLoop(operator) && priors.chance(0.6);
            return feedsBack ? grown.withFeedback(random.nextInt(5, 8)) : grown;
        });
    }

    /** Makes room for a branch of the donor's, and puts it in; perhaps detuned, as a chorus would be. */
    private Candidate grafted(Candidate candidate, Candidate donor) {
        int root = priors.pick(donor.usedOperators());
        int size = Integer.bitCount(Branches.of(donor, root));
        Candidate stock = candidate;
        for (int i = 0; i < Topology.OPERATORS && Integer.bitCount(stock.used()) + size > Topology.OPERATORS; i++) {
            stock = pruned(stock);
        }
        int place = Integer.numberOfTrailingZeros(~stock.used());
        int targets = donor.topology().isCarrier(root) ? 0 : 1 << priors.pick(stock.usedOperators());
        Candidate grafted = Branches.graft(stock, targets, donor, root, random);
        if (!grafted.uses(place)) {
            return grown(stock);
        }
        return nearest(5, () -> {
            Candidate shifted = Branches.detuned(grafted, place, priors.chance(0.3) ? 0 : random.nextInt(-7, 8));
            return shifted.with(place, shifted.contour(place).lowered(random.nextDouble(-50, 250)));
        });
    }

    private Candidate detuned(Candidate candidate, int operator) {
        return priors.chance(0.3)
                ? Branches.detuned(candidate, operator, priors.sign() * (int) priors.spread(1, 10))
                : candidate.with(
                        operator, priors.nudged(candidate.operator(operator).frequency()));
    }

    private Candidate rewired(Candidate candidate) {
        List<Topology> near =
                candidate.topology().near(candidate.used(), candidate.feedback() > 0, priors.chance(0.6) ? 2 : 4);
        return near.isEmpty() ? candidate : nearest(5, () -> candidate.with(any(near)));
    }

    private Candidate fedBack(Candidate candidate) {
        List<Topology> loops = candidate.topology().looping(candidate.used());
        return nearest(
                4,
                () -> candidate
                        .with(loops.isEmpty() || priors.chance(0.3) ? candidate.topology() : any(loops))
                        .withFeedback(3 + (candidate.feedback() + 2 + random.nextInt(1, 5)) % 5));
    }

    private Candidate swapped(Candidate candidate) {
        int[] operators = candidate.usedOperators();
        int index = random.nextInt(operators.length);
        int a = operators[index];
        int b = operators[(index + 1 + random.nextInt(Math.max(1, operators.length - 1))) % operators.length];
        CandidateOperator first = candidate.operator(a);
        CandidateOperator second = candidate.operator(b);
        return priors.chance(0.5)
                ? candidate.with(a, second).with(b, first)
                : candidate.with(a, second.frequency()).with(b, first.frequency());
    }

    private Candidate relevelled(Candidate candidate, int operator, double steps) {
        return candidate.with(operator, candidate.contour(operator).lowered(steps * random.nextGaussian()));
    }

    /** Leaps over the ripples that the zeros of Bessel's functions make in the distance. */
    private Contour jolted(Contour contour) {
        int value = random.nextInt(2 * Contour.VALUES);
        double leap = priors.sign() * random.nextDouble(1, 4);
        return value >= Contour.VALUES
                ? contour.lowered(80 * leap)
                : contour.with(value, contour.get(value) + leap * (value < Contour.LEVELS ? 120 : 3));
    }

    private Candidate nearest(int count, Supplier<Candidate> variations) {
        Candidate first = variations.get();
        Scored best = new Scored(first, loss.distance(first));
        for (int i = 1; i < count; i++) {
            Candidate variation = variations.get();
            best = best.orNearer(new Scored(variation, loss.distance(variation)));
        }
        return best.candidate();
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}

package io.sideband.verify.recording;

import io.sideband.verify.recording.Unknown.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/** Looks for the values of the unknowns at which the model matches a recording. It always takes the same path. */
final class FitSearch {
    /** Lines that meet add by their phases, and the cost has many valleys in those. */
    private static final int RESTARTS = 6;

    /** A poor explanation does less harm than a wrong verdict. */
    private static final int RESTARTS_TO_EXPLAIN = 2;

    private static final int DRAWS = 40;

    /** The most faults that are looked for far from the prediction. */
    private static final int FAR_FAULTS = 3;

    /** A fault is kept only if the cost is this many times as high without it. */
    private static final double NEEDED = 1.3;

    private FitSearch() {}

    /**
     * Returns a fit within the tolerance that matches, or else the nearest.
     *
     * @param models the sound as predicted at each rate at which it may have been made, the likeliest first
     */
    static ModelFit withinTolerance(List<ModelFit> models) {
        ModelFit tuned = models.get(0).scan(unknown -> !unknown.isSuspect() && !unknown.isPhase());
        ModelFit best = tuned.descend(Set.of());
        for (ModelFit other : models.subList(1, models.size())) {
            best = best.matches() ? best : better(best, other.withValuesOf(best).descend(Set.of()));
        }
        return restarted(best, Set.of(), RESTARTS);
    }

    /** Returns the nearest fit beyond the tolerance, in which as few unknowns as possible pass their limits. */
    static ModelFit explaining(ModelFit failed, List<ModelFit> models) {
        Set<Unknown> freed = failed.unknowns().stream()
                .filter(unknown -> unknown.isSuspect() && unknown.kind() != Kind.KEY)
                .collect(Collectors.toCollection(HashSet::new));
        ModelFit best = failed.descend(freed);
        // The failed fit has bent its other unknowns to hide the fault, so a far one is also looked for from the start.
        List<ModelFit> starts = new ArrayList<>(List.of(models.get(0), failed));
        for (int round = 0; round < FAR_FAULTS && !best.matches(); round++) {
            for (ModelFit start : starts) {
                ModelFit far = start.unknowns().stream()
                        .filter(Unknown::isSuspect)
                        .map(start::scan)
                        .min(ModelFit.BY_COST)
                        .orElseThrow();
                freed.addAll(faults(far));
                best = better(best, far.scan(Unknown::isPhase).descend(freed));
            }
            for (ModelFit model : models) {
                best = better(best, model.withValuesOf(best));
            }
            starts = List.of(best);
        }
        return onAWholeKey(withFewestFaults(restarted(best, freed, RESTARTS_TO_EXPLAIN)));
    }

    /** Returns the unknowns that pass their limits. */
    static List<Unknown> faults(ModelFit fit) {
        return fit.unknowns().stream().filter(fit::isBeyondItsLimit).toList();
    }

    private static ModelFit restarted(ModelFit start, Set<Unknown> freed, int restarts) {
        Random random = new Random(0);
        ModelFit best = start;
        for (int attempt = 0; attempt < restarts && !best.matches(); attempt++) {
            ModelFit drawn = attempt == 0 ? best : best.withRandomPhases(DRAWS, random);
            best = better(best, drawn.scan(Unknown::isPhase).descend(freed));
        }
        return best;
    }

    /** Takes back each fault that the fit can do without, the least needed first. */
    private static ModelFit withFewestFaults(ModelFit start) {
        List<Unknown> faults = new ArrayList<>(faults(start));
        faults.sort(Comparator.comparingDouble(unknown -> start.with(unknown, 0).cost()));
        Set<Unknown> freed = new HashSet<>(faults);
        ModelFit fit = start;
        for (Unknown fault : faults) {
            freed.remove(fault);
            ModelFit without = fit.with(fault, 0).descend(freed);
            if (without.matches() || (!fit.matches() && without.cost() < NEEDED * start.cost())) {
                fit = without;
            } else {
                freed.add(fault);
            }
        }
        return fit;
    }

    /** Key and tuning do the same to a pitch, so the search shares it between them by chance. */
    private static ModelFit onAWholeKey(ModelFit fit) {
        Unknown key = new Unknown(Kind.KEY, 0);
        Unknown tuning = new Unknown(Kind.TUNING, 0);
        double cents = 100 * fit.value(key) + fit.value(tuning);
        double semitones = Math.rint(cents / 100);
        ModelFit whole = fit.with(key, semitones).with(tuning, cents - 100 * semitones);
        // A fixed frequency may have followed the tuning.
        boolean isAsGood = whole.matches() || (!fit.matches() && whole.cost() < NEEDED * fit.cost());
        return fit.isBeyondItsLimit(key) && isAsGood ? whole : fit;
    }

    private static ModelFit better(ModelFit first, ModelFit second) {
        return second.matches() && !first.matches()
                ? second
                : Collections.min(List.of(first, second), ModelFit.BY_COST);
    }
}

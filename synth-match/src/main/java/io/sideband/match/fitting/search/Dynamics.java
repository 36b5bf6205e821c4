package io.sideband.match.fitting.search;

import io.sideband.match.fitting.candidate.Candidate;
import io.sideband.match.fitting.candidate.CandidateOperator;
import io.sideband.match.fitting.loss.SpectralLoss;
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

    /** The loss must compare with the darkened note. */
    static Candidate added(Candidate candidate, SpectralLoss loss, SplittableRandom random) {
        loss.anchor(candidate);
        double wanted = loss.decibels() - SOFTER_DECIBELS;
        int[] operators = candidate.usedOperators();
        Scored best = new Scored(candidate, Double.POSITIVE_INFINITY);
        for (int trial = 0; trial < TRIALS; trial++) {
            Candidate varied = best.candidate();
            for (int changes = trial == 0 ? 0 : random.nextInt(1, 4); changes > 0; changes--) {
                int operator = operators[random.nextInt(operators.length)];
                int least = candidate.topology().isCarrier(operator) ? 1 : 0;
                varied = varied.with(
                        operator, varied.operator(operator).withVelocity(2 * random.nextInt(least, MOST / 2 + 1)));
            }
            double distance = loss.anchor(varied.withEach(Dynamics::softly));
            best = best.orNearer(new Scored(varied, distance + LOUDNESS_WEIGHT * Math.abs(loss.decibels() - wanted)));
        }
        return best.candidate();
    }

    /** The panel may add one to the sensitivity. */
    private static CandidateOperator softly(CandidateOperator operator) {
        return operator.with(operator.contour().lowered((operator.velocity() + 0.5) * STEPS_PER_SENSITIVITY));
    }
}

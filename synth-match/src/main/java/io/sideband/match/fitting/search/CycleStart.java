package io.sideband.match.fitting.search;

import io.sideband.match.fitting.candidate.Candidate;
import io.sideband.match.fitting.candidate.CandidateOperator;
import io.sideband.match.fitting.candidate.Contour;
import io.sideband.match.fitting.candidate.Frequency;
import io.sideband.match.fitting.candidate.Topology;
import io.sideband.match.fitting.loss.HarmonicLoss;
import io.sideband.match.fitting.loss.HarmonicTone;
import io.sideband.match.fitting.loss.SpectralLoss;
import io.sideband.match.recording.note.Note;
import io.sideband.patch.Algorithm;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;

/** Makes a candidate by choosing its structure first, from the harmonics of one instant, and its contours afterwards. */
final class CycleStart {
    private static final int ANNEALING_STEPS = 800;
    private static final int CONTOURS_TRIED = 6;
    private static final int FITTING_STEPS = 16;

    /** The later algorithms are all but additive, which building up operator by operator does well. */
    private static final int LAST_ALGORITHM = 30;

    /** The odds that the model's algorithm is kept, and that a modulator fades with the carrier in place of staying. */
    private static final double SAME_ALGORITHM = 0.25;

    private static final double FOLLOWS_CARRIER = 0.4;

    private CycleStart() {}

    /** The model lends the course of its loudest carrier, and now and then its algorithm. */
    static Scored like(Candidate model, Note note, SpectralLoss loss, SplittableRandom random) {
        Priors priors = new Priors(note, random);
        int time = priors.instant();
        Topology topology = Topology.of(
                priors.chance(SAME_ALGORITHM)
                        ? model.topology().algorithm()
                        : Algorithm.of(random.nextInt(1, LAST_ALGORITHM + 1)));
        HarmonicLoss cycleLoss = new HarmonicLoss(note, time);
        Annealer annealer = new Annealer(cycleLoss, topology, random);
        HarmonicTone tone = annealer.run(ANNEALING_STEPS);
        // Nothing is kept between tones, so a sample takes twice as long.
        loss.count(2L * ANNEALING_STEPS * HarmonicLoss.TONES * cycleLoss.samples());

        Contour loudest = Arrays.stream(model.usedOperators())
                .filter(model.topology()::isCarrier)
                .mapToObj(model::contour)
                .min(Comparator.comparingDouble(contour -> contour.at(time)))
                .orElseThrow();
        Scored best = new Scored(model, Double.POSITIVE_INFINITY);
        for (int i = 0; i < CONTOURS_TRIED; i++) {
            CandidateOperator[] operators = new CandidateOperator[Topology.OPERATORS];
            Arrays.setAll(operators, operator -> {
                Frequency frequency = Frequency.near(tone.harmonics[operator] * note.lowestRatio(), note.event())
                        .withDetune(Frequency.NO_DETUNE + tone.detunes[operator]);
                Contour contour =
                        topology.isCarrier(operator) || priors.chance(FOLLOWS_CARRIER) ? loudest : priors.steady();
                return new CandidateOperator(
                        frequency, contour.lowered(tone.attenuations[operator] - contour.at(time)));
            });
            Candidate candidate =
                    Candidate.of(topology, operators, Topology.ALL_OPERATORS, annealer.feedback(), model.modulation());
            best = best.orNearer(new Scored(candidate, loss.distance(candidate)));
        }
        return new Fitter(loss).fit(best.candidate(), FITTING_STEPS, Fitter.NO_RIVAL);
    }
}

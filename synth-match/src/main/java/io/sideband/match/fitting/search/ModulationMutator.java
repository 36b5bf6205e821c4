package io.sideband.match.fitting.search;

import io.sideband.match.fitting.candidate.Candidate;
import io.sideband.match.fitting.candidate.Modulation;
import io.sideband.patch.Parameter;
import java.util.SplittableRandom;

/** Variations of a candidate's LFO and pitch envelope. None leaves the held note out of tune. */
final class ModulationMutator {
    private static final int LEVEL = Parameter.PITCH_LEVEL_1.initial();

    /** Triangle and sine. The steps of the others click, which passes for noise in a spectrogram but not by ear. */
    private static final int[] WAVES = {0, 4};

    private ModulationMutator() {}

    /** The numbers are panel values. A new LFO runs at about 2 to 8 Hz, and a nudge is wide where a step is barely audible. */
    static Candidate varied(Candidate candidate, Priors priors, SplittableRandom random) {
        Modulation modulation = candidate.modulation();
        boolean hasLfo = modulation.get(Parameter.LFO_PITCH_DEPTH) + modulation.get(Parameter.LFO_AMPLITUDE_DEPTH) > 0;
        Modulation running = hasLfo ? modulation : modulation.with(Parameter.LFO_SPEED, random.nextInt(10, 50));
        int operator = priors.pick(candidate.usedOperators());
        return switch (random.nextInt(hasLfo ? 8 : 3)) {
            case 0 -> candidate.with(nudged(running, Parameter.LFO_PITCH_DEPTH, 5, priors));
            case 1 ->
                (priors.chance(0.5)
                                ? candidate.with(
                                        operator, candidate.operator(operator).withTremolo(random.nextInt(4)))
                                : candidate)
                        .with(nudged(running, Parameter.LFO_AMPLITUDE_DEPTH, 30, priors));
            case 2 ->
                candidate.with(
                        modulation.get(Parameter.PITCH_LEVEL_1) == LEVEL || priors.chance(0.4)
                                ? nudged(modulation, Parameter.PITCH_LEVEL_1, 3, priors)
                                        .with(Parameter.PITCH_RATE_2, random.nextInt(20, 80))
                                : nudged(modulation, Parameter.PITCH_RATE_2, 20, priors));
            case 3, 4 -> candidate.with(nudged(modulation, Parameter.LFO_SPEED, 3, priors));
            case 5 -> candidate.with(nudged(modulation, Parameter.LFO_DELAY, 30, priors));
            case 6 -> candidate.with(modulation.with(Parameter.LFO_WAVE, priors.pick(WAVES)));
            default -> candidate.with(operator, candidate.operator(operator).withTremolo(random.nextInt(4)));
        };
    }

    private static Modulation nudged(Modulation modulation, Parameter parameter, int most, Priors priors) {
        int change = (modulation.get(parameter) == 0 ? 1 : priors.sign()) * (int) priors.spread(1, most + 1);
        return modulation.with(parameter, modulation.get(parameter) + change);
    }
}

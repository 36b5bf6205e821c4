package io.sideband.match.search;

import io.sideband.match.sketch.Motion;
import io.sideband.match.sketch.Sketch;
import io.sideband.patch.Parameter;
import java.util.SplittableRandom;

/** Variations of a sketch's LFO and pitch envelope. None leaves the held note out of tune. */
final class Modulations {
    private static final int LEVEL = Parameter.PITCH_LEVEL_1.initial();

    /** Triangle and sine. The steps of the others click, which passes for noise in a spectrogram but not by ear. */
    private static final int[] WAVES = {0, 4};

    private Modulations() {}

    static Sketch varied(Sketch sketch, Guesses guesses, SplittableRandom random) {
        Motion motion = sketch.motion();
        boolean hasLfo = motion.get(Parameter.LFO_PITCH_DEPTH) + motion.get(Parameter.LFO_AMPLITUDE_DEPTH) > 0;
        Motion running = hasLfo ? motion : motion.with(Parameter.LFO_SPEED, random.nextInt(10, 50));
        int unit = guesses.pick(sketch.usedUnits());
        return switch (random.nextInt(hasLfo ? 8 : 3)) {
            case 0 -> sketch.with(nudged(running, Parameter.LFO_PITCH_DEPTH, 5, guesses));
            case 1 ->
                (guesses.chance(0.5) ? sketch.with(unit, sketch.unit(unit).withTremolo(random.nextInt(4))) : sketch)
                        .with(nudged(running, Parameter.LFO_AMPLITUDE_DEPTH, 30, guesses));
            case 2 ->
                sketch.with(
                        motion.get(Parameter.PITCH_LEVEL_1) == LEVEL || guesses.chance(0.4)
                                ? nudged(motion, Parameter.PITCH_LEVEL_1, 3, guesses)
                                        .with(Parameter.PITCH_RATE_2, random.nextInt(20, 80))
                                : nudged(motion, Parameter.PITCH_RATE_2, 20, guesses));
            case 3, 4 -> sketch.with(nudged(motion, Parameter.LFO_SPEED, 3, guesses));
            case 5 -> sketch.with(nudged(motion, Parameter.LFO_DELAY, 30, guesses));
            case 6 -> sketch.with(motion.with(Parameter.LFO_WAVE, guesses.pick(WAVES)));
            default -> sketch.with(unit, sketch.unit(unit).withTremolo(random.nextInt(4)));
        };
    }

    private static Motion nudged(Motion motion, Parameter parameter, int most, Guesses guesses) {
        int change = (motion.get(parameter) == 0 ? 1 : guesses.sign()) * (int) guesses.spread(1, most + 1);
        return motion.with(parameter, motion.get(parameter) + change);
    }
}

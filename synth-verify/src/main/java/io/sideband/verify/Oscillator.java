package io.sideband.verify;

import java.util.List;

/**
 * A steady operator, with all that modulates it. Its output is level·y, where y = sin(2π·hz·t + phase + feedback·y + the
 * outputs of its modulators).
 *
 * @param operator the number by which results name it
 * @param hz from 0 to 1,000,000
 * @param level a carrier's amplitude or a modulator's index in radians, from 0 to 10,000
 * @param phase at time 0, in radians
 * @param feedback β, the radians by which y moves its own phase; as on a DX7, only where there are no modulators
 * @param modulators side by side; at most 1,000
 * @param wave 0 for the sine, or 1 to 7 for the TX81Z's other waves in its place; a carrier's mean is left out
 */
public record Oscillator(
        int operator, double hz, double level, double phase, double feedback, List<Oscillator> modulators, int wave) {
    /** Refuses values out of range. */
    public Oscillator {
        modulators = List.copyOf(modulators);
        require(hz >= 0 && hz <= 1e6, "a frequency must be from 0 to 1000000 Hz");
        require(level >= 0 && level <= 1e4, "an index or amplitude must be from 0 to 10000");
        require(Double.isFinite(phase), "a phase must be a finite number of radians");
        require(feedback >= 0 && Double.isFinite(feedback), "feedback must be 0 or more radians");
        require(feedback == 0 || modulators.isEmpty(), "an oscillator with feedback can have no modulators");
        require(modulators.size() <= 1000, "an oscillator can have at most 1000 modulators");
        require(wave >= 0 && wave <= 7, "a wave must be from 0 to 7");
    }

    /** Makes one whose wave is the sine. */
    public Oscillator(
            int operator, double hz, double level, double phase, double feedback, List<Oscillator> modulators) {
        this(operator, hz, level, phase, feedback, modulators, 0);
    }

    /** Returns a plain sine that starts at phase 0. */
    public static Oscillator sine(int operator, double hz, double level) {
        return new Oscillator(operator, hz, level, 0, 0, List.of());
    }

    /** Returns a copy with these modulators, side by side. */
    public Oscillator modulatedBy(Oscillator... sideBySide) {
        return new Oscillator(operator, hz, level, phase, feedback, List.of(sideBySide), wave);
    }

    /** Returns a copy with another phase at time 0, in radians. */
    public Oscillator withPhase(double radians) {
        return new Oscillator(operator, hz, level, radians, feedback, modulators, wave);
    }

    /** Returns a copy with another β, in radians. */
    public Oscillator withFeedback(double radians) {
        return new Oscillator(operator, hz, level, phase, radians, modulators, wave);
    }

    /** Returns a copy with another wave. */
    public Oscillator withWave(int number) {
        return new Oscillator(operator, hz, level, phase, feedback, modulators, number);
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new IllegalArgumentException(rule);
        }
    }
}

package io.sideband.match.search;

import io.sideband.match.hearing.CycleEar;
import io.sideband.match.hearing.Tone;
import io.sideband.match.sketch.Contour;
import io.sideband.match.sketch.Wiring;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Finds ratios and levels for an algorithm that give a note's harmonics at one instant, by simulated annealing. Used once. */
final class Annealer {
    /** The mean part of its distance by which the tone may get worse in a step, at first. */
    private static final double SLACK = 0.05;

    private static final int HIGHEST_HARMONIC = 31;

    private final CycleEar ear;
    private final Wiring wiring;
    private final SplittableRandom random;
    private int feedback;

    Annealer(CycleEar ear, Wiring wiring, SplittableRandom random) {
        this.ear = ear;
        this.wiring = wiring;
        this.random = random;
    }

    /** Returns the feedback that goes with the tone that was found. */
    int feedback() {
        return feedback;
    }

    Tone run(int steps) {
        Tone best = new Tone();
        double least = Double.POSITIVE_INFINITY;
        // A loop of several operators has not settled within a cycle.
        boolean mayFeedBack = wiring.algorithm().feedback().from()
                == wiring.algorithm().feedback().to();
        Tone present = new Tone();
        for (int unit = 0; unit < Wiring.UNITS; unit++) {
            redraw(present, unit);
        }
        Tone[] tones = new Tone[CycleEar.TONES];
        Arrays.setAll(tones, unused -> new Tone());
        double[] distances = new double[tones.length];
        double distance = Double.POSITIVE_INFINITY;
        int presentFeedback = 0;
        for (int step = 0; step < steps; step++) {
            int amount = mayFeedBack && random.nextInt(16) == 0 ? random.nextInt(3, 8) : presentFeedback;
            for (Tone tone : tones) {
                tone.copy(present);
                vary(tone);
            }
            ear.hear(wiring, amount, tones, distances);
            // Each variation draws its own luck, or the least change would nearly always win.
            double slack = SLACK * (1 - (double) step / steps) * distance;
            int chosen = 0;
            double lowest = Double.POSITIVE_INFINITY;
            for (int i = 0; i < tones.length; i++) {
                double luck = random.nextDouble();
                double felt = distances[i] - (step == 0 ? 0 : 4 * slack * luck * luck * luck * luck);
                chosen = felt < lowest ? i : chosen;
                lowest = Math.min(lowest, felt);
            }
            if (lowest < distance) {
                distance = distances[chosen];
                presentFeedback = amount;
                present.copy(tones[chosen]);
            }
            if (distance < least) {
                least = distance;
                feedback = presentFeedback;
                best.copy(present);
            }
        }
        return best;
    }

    private void vary(Tone tone) {
        int unit = random.nextInt(Wiring.UNITS);
        int other = random.nextInt(Wiring.UNITS);
        switch (random.nextInt(10)) {
            case 0, 1 -> redraw(tone, unit);
            case 2 -> tone.harmonics[unit] = harmonic();
            case 3 -> {
                int moved = tone.harmonics[unit]
                        + (random.nextBoolean() ? 1 : -1) * (unit == other ? 1 : tone.harmonics[other]);
                tone.harmonics[unit] = Math.max(1, Math.min(HIGHEST_HARMONIC, Math.abs(moved)));
                relevel(tone, random.nextBoolean() ? unit : other);
            }
            case 4 -> tone.detunes[unit] = random.nextBoolean() ? 0 : random.nextInt(-7, 8);
            case 5 -> {
                relevel(tone, unit);
                relevel(tone, other);
            }
            case 6 -> {
                redraw(tone, unit);
                int sources = wiring.sources(unit);
                redraw(tone, sources == 0 ? other : Integer.numberOfTrailingZeros(sources));
            }
            default -> relevel(tone, unit);
        }
    }

    private void redraw(Tone tone, int unit) {
        tone.harmonics[unit] = harmonic();
        tone.detunes[unit] = 0;
        tone.attenuations[unit] =
                wiring.isCarrier(unit) ? CycleEar.FULL + random.nextDouble(800) : random.nextDouble(400, 1400);
    }

    private void relevel(Tone tone, int unit) {
        double moved = tone.attenuations[unit] + random.nextDouble(-20, 20) * (1 << random.nextInt(5));
        tone.attenuations[unit] = Math.max(Contour.LOUDEST, Math.min(Contour.SILENT / 1.6, moved));
    }

    /** Each octave is as likely. */
    private int harmonic() {
        int octave = 1 << random.nextInt(5);
        return octave + random.nextInt(octave);
    }
}

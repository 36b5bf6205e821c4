package io.sideband.match.fitting.search;

import io.sideband.match.fitting.candidate.Contour;
import io.sideband.match.fitting.candidate.Topology;
import io.sideband.match.fitting.loss.HarmonicLoss;
import io.sideband.match.fitting.loss.HarmonicTone;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Finds ratios and levels for an algorithm that give a note's harmonics at one instant, by simulated annealing. Used once. */
final class Annealer {
    /** The mean part of its distance by which the tone may get worse in a step, at first. */
    private static final double SLACK = 0.05;

    private static final int HIGHEST_HARMONIC = 31;

    /** Feedback is the same in all lanes, so it changes only in one step of so many. */
    private static final int STEPS_PER_FEEDBACK = 16;

    /** In the engine's steps: carriers are drawn from the top 19 dB, and modulators from an index of about 8 down to 0.6. */
    private static final double CARRIER_RANGE = 800;

    private static final double DEEPEST_MODULATOR = 400;
    private static final double FAINTEST_MODULATOR = 1400;

    /** An operator that sank further would be inaudible, and have no slope to come back on. */
    private static final double FAINTEST = Contour.SILENT / 1.6;

    private final HarmonicLoss loss;
    private final Topology topology;
    private final SplittableRandom random;
    private int feedback;

    Annealer(HarmonicLoss loss, Topology topology, SplittableRandom random) {
        this.loss = loss;
        this.topology = topology;
        this.random = random;
    }

    /** Returns the feedback that goes with the tone that was found. */
    int feedback() {
        return feedback;
    }

    HarmonicTone run(int steps) {
        HarmonicTone best = new HarmonicTone();
        double least = Double.POSITIVE_INFINITY;
        // A loop of several operators has not settled within a cycle.
        boolean mayFeedBack = topology.algorithm().feedback().from()
                == topology.algorithm().feedback().to();
        HarmonicTone present = new HarmonicTone();
        for (int operator = 0; operator < Topology.OPERATORS; operator++) {
            redraw(present, operator);
        }
        HarmonicTone[] tones = new HarmonicTone[HarmonicLoss.TONES];
        Arrays.setAll(tones, unused -> new HarmonicTone());
        double[] distances = new double[tones.length];
        double distance = Double.POSITIVE_INFINITY;
        int presentFeedback = 0;
        for (int step = 0; step < steps; step++) {
            int amount =
                    mayFeedBack && random.nextInt(STEPS_PER_FEEDBACK) == 0 ? random.nextInt(3, 8) : presentFeedback;
            for (HarmonicTone tone : tones) {
                tone.copy(present);
                vary(tone);
            }
            loss.evaluate(topology, amount, tones, distances);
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

    /** Changes of level are the likeliest, since a new ratio seldom helps before they have settled. */
    private void vary(HarmonicTone tone) {
        int operator = random.nextInt(Topology.OPERATORS);
        int other = random.nextInt(Topology.OPERATORS);
        switch (random.nextInt(10)) {
            case 0, 1 -> redraw(tone, operator);
            case 2 -> tone.harmonics[operator] = harmonic();
            case 3 -> {
                int moved = tone.harmonics[operator]
                        + (random.nextBoolean() ? 1 : -1) * (operator == other ? 1 : tone.harmonics[other]);
                tone.harmonics[operator] = Math.max(1, Math.min(HIGHEST_HARMONIC, Math.abs(moved)));
                relevel(tone, random.nextBoolean() ? operator : other);
            }
            case 4 -> tone.detunes[operator] = random.nextBoolean() ? 0 : random.nextInt(-7, 8);
            case 5 -> {
                relevel(tone, operator);
                relevel(tone, other);
            }
            case 6 -> {
                redraw(tone, operator);
                int sources = topology.sources(operator);
                redraw(tone, sources == 0 ? other : Integer.numberOfTrailingZeros(sources));
            }
            default -> relevel(tone, operator);
        }
    }

    private void redraw(HarmonicTone tone, int operator) {
        tone.harmonics[operator] = harmonic();
        tone.detunes[operator] = 0;
        tone.attenuations[operator] = topology.isCarrier(operator)
                ? HarmonicLoss.FULL + random.nextDouble(CARRIER_RANGE)
                : random.nextDouble(DEEPEST_MODULATOR, FAINTEST_MODULATOR);
    }

    /** Moves a level by up to half a decibel, or 2, 4, 8 or 16 times that. */
    private void relevel(HarmonicTone tone, int operator) {
        double moved = tone.attenuations[operator] + random.nextDouble(-20, 20) * (1 << random.nextInt(5));
        tone.attenuations[operator] = Math.max(Contour.LOUDEST, Math.min(FAINTEST, moved));
    }

    /** Each octave is as likely. */
    private int harmonic() {
        int octave = 1 << random.nextInt(5);
        return octave + random.nextInt(octave);
    }
}

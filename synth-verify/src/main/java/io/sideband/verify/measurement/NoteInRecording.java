package io.sideband.verify.measurement;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Finds where a recording's note begins and ends, and measures a stretch of it. Times are in seconds. */
public final class NoteInRecording {
    /** The grain of the loudness. */
    private static final double BLOCK_SECONDS = 0.002;

    /** A sound begins where it first reaches this share of its greatest loudness. */
    private static final double ONSET = 0.25;

    /** A stretch ends where the sound has fallen to this share of the loudness with which the stretch began. */
    private static final double END = 0.1;

    /** A moment this far below the greatest loudness lies after the note. */
    private static final double OVER = 0.003;

    /** Longer than a cycle of the lowest note, and as short as a stretch may be. */
    private static final double SHORTEST_SECONDS = 0.05;

    /** How much of the sound after its onset shows where the key went down. */
    private static final double ATTACK_SECONDS = 0.5;

    /** The longest that a note may take from key-down to its onset. */
    private static final double SLOWEST_ATTACK_SECONDS = 4;

    /** No attack is as quick as this, so a recording that is already loud by then begins in mid-note. */
    private static final double FIRST_SECONDS = 0.00005;

    /** A part of the recording. */
    public record Stretch(double from, double seconds) {}

    private final float[] samples;
    private final double rate;
    private final double[] loudness;
    private final double loudest;
    private final int onset;

    /** Refuses samples that are silent, too few or not finite. */
    public NoteInRecording(float[] samples, double rate) {
        require(rate >= 1000 && rate <= 768_000, "has a rate that is not from 1 to 768 kHz");
        require(samples.length >= SHORTEST_SECONDS * rate, "is shorter than " + SHORTEST_SECONDS + " s");
        this.samples = samples;
        this.rate = rate;
        loudness = loudness(i -> samples[i], samples.length, rate);
        loudest = loudest(0, loudness.length);
        require(Double.isFinite(loudest), "has samples that are no numbers");
        require(loudest > 0, "is silent");
        onset = IntStream.range(0, loudness.length)
                .filter(block -> loudness[block] >= ONSET * loudest)
                .findFirst()
                .orElseThrow();
    }

    public double rate() {
        return rate;
    }

    public double onset() {
        return onset * BLOCK_SECONDS;
    }

    public boolean beginsInMidNote() {
        double loud = ONSET * loudest(0, blocks(SHORTEST_SECONDS));
        return onset() < SHORTEST_SECONDS
                && IntStream.rangeClosed(0, (int) (FIRST_SECONDS * rate)).anyMatch(i -> Math.abs(samples[i]) > loud);
    }

    /** Returns how long a sound {@link #keyDown} needs. */
    public double attackSeconds() {
        return Math.min(onset(), SLOWEST_ATTACK_SECONDS) + ATTACK_SECONDS;
    }

    /** Returns the moment at which the expected sound must start, for its loudness to rise as the recording's does. */
    public double keyDown(double[] expected, double expectedRate) {
        double[] rise = loudness(i -> expected[i], expected.length, expectedRate);
        int end = Math.min(loudness.length, onset + blocks(ATTACK_SECONDS));
        int best = onset;
        double bestLikeness = 0;
        for (int start = onset; start >= Math.max(0, onset - blocks(SLOWEST_ATTACK_SECONDS)); start--) {
            double product = 0;
            double power = Double.MIN_NORMAL;
            for (int block = start; block < Math.min(end, start + rise.length); block++) {
                product += loudness[block] * rise[block - start];
                power += rise[block - start] * rise[block - start];
            }
            if (product / Math.sqrt(power) > bestLikeness) {
                bestLikeness = product / Math.sqrt(power);
                best = start;
            }
        }
        return best * BLOCK_SECONDS;
    }

    /** Returns the stretch from a moment on, or an earlier or shorter one if the note does not last. */
    public Stretch stretch(double from, double seconds) {
        int shortest = blocks(SHORTEST_SECONDS);
        int first = Math.max(onset, blocks(from));
        if (loudest(first, shortest) <= OVER * loudest) {
            first = onset;
        }
        double last = END * loudest(first, shortest);
        int end = first;
        while (end < first + blocks(seconds) && loudest(end, shortest) > last) {
            end++;
        }
        int length = Math.min(loudness.length, Math.max(shortest, Math.min(blocks(seconds), end - onset)));
        return new Stretch(Math.max(0, end - length) * BLOCK_SECONDS, length * BLOCK_SECONDS);
    }

    /** Returns the spectrum of a stretch, with the phases at the recording's first sample. */
    public GaussianSpectrum measure(Stretch stretch) {
        int start = (int) Math.round(stretch.from() * rate);
        int length = (int) Math.round(stretch.seconds() * rate);
        return new GaussianSpectrum(i -> i < samples.length ? samples[i] : 0, start, length, rate);
    }

    private double loudest(int from, int blocks) {
        return Arrays.stream(loudness, Math.min(from, loudness.length), Math.min(from + blocks, loudness.length))
                .max()
                .orElse(0);
    }

    private static int blocks(double seconds) {
        return (int) Math.round(seconds / BLOCK_SECONDS);
    }

    /** Returns the root mean square of each block, without any offset. */
    private static double[] loudness(IntToDoubleFunction sound, int length, double rate) {
        double blockLength = BLOCK_SECONDS * rate;
        double[] powers = new double[(int) Math.ceil(length / blockLength)];
        double offset = sound.applyAsDouble(0);
        for (int i = 0; i < length; i++) {
            double sample = sound.applyAsDouble(i) - offset;
            offset += sample / (SHORTEST_SECONDS * rate);
            powers[(int) (i / blockLength)] += sample * sample / blockLength;
        }
        return Arrays.stream(powers).map(Math::sqrt).toArray();
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalArgumentException("the recording " + fault);
        }
    }
}

package io.sideband.match.fitting.loss;

import io.sideband.control.SynthOptions;
import io.sideband.engine.batch.Laws;
import io.sideband.match.fitting.candidate.Contour;
import io.sideband.match.fitting.candidate.Frequency;
import io.sideband.match.fitting.candidate.Topology;
import io.sideband.match.fitting.kernel.Kernel;
import io.sideband.match.fitting.kernel.Oscillator;
import io.sideband.match.fitting.kernel.Transform;
import io.sideband.match.recording.note.Note;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Compares tones with the harmonics of a note at one instant. It renders a single cycle, with a tone in each lane, and so
 * evaluates one in a hundredth of the time that a candidate takes. For one thread.
 */
public final class HarmonicLoss {
    public static final int TONES = Kernel.MOST_LANES;

    private static final double RANGE_DECIBELS = 45;
    private static final float KNEE = 0.5f;
    private static final int SHORTEST = 2 * Kernel.BLOCK;
    private static final int LONGEST = 512;

    /** The attenuation of a lone carrier that is as loud as the note. */
    public static final int FULL = Contour.LOUDEST + Laws.STEPS_PER_OCTAVE;

    private final Kernel kernel = Detail.KERNEL;
    private final int width = kernel.width();
    private final int rows;
    private final Transform transform;
    private final int[] edges;
    private final float[] floors;
    private final float[] wanted;
    private final float[] cells;
    private final float[] sums = new float[width];
    private final Oscillator[] oscillators = new Oscillator[1];
    private final float[][] signals;
    private final SignalAdder adder;

    /** The cycles that the first harmonic has gained by then, for each step of detune. */
    private final double drift;

    public HarmonicLoss(Note note, int time) {
        double[] powers = note.harmonicsAt(time);
        double peak = Arrays.stream(powers).max().orElseThrow();
        double floor = peak * StrictMath.pow(10, -RANGE_DECIBELS / 10);
        int highest = IntStream.range(0, powers.length)
                        .filter(i -> powers[i] >= floor)
                        .max()
                        .orElseThrow()
                + 1;
        rows = Math.max(SHORTEST, Math.min(LONGEST, 4 * Integer.highestOneBit(highest + highest / 4)));
        transform = new Transform(kernel, rows);
        edges = IntStream.rangeClosed(1, Math.min(rows / 2, powers.length + 1)).toArray();
        double amplitude = rows * gain(FULL);
        double scale = amplitude * amplitude / Arrays.stream(powers).sum();
        floors = new float[edges.length - 1];
        Arrays.fill(floors, (float) (floor * scale));
        wanted = new float[floors.length * width];
        cells = wanted.clone();
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = (float) (powers[cell / width] * scale);
        }
        kernel.levels(cells, 1, floors, KNEE, wanted);
        oscillators[0] = new Oscillator(width, rows / Kernel.BLOCK);
        oscillators[0].pitches = oscillators[0].gains.clone();
        oscillators[0].cyclesPerSample = 1f / rows;
        signals = new float[Topology.OPERATORS][rows * width];
        adder = new SignalAdder(kernel, rows, signals);
        Frequency plain = Frequency.near(1, note.event());
        double step = plain.withDetune(Frequency.NO_DETUNE + 1).hz() - plain.hz();
        drift = step * note.lowestRatio() * time / SynthOptions.DX7_RATE;
    }

    /** Returns the samples of a cycle. */
    public int samples() {
        return rows;
    }

    /** Gives each tone's distance, in no particular unit. Operator 1 is at index 0, and only a loop of one operator may feed back. */
    public void evaluate(Topology topology, int feedback, HarmonicTone[] tones, double[] distances) {
        int looped = topology.algorithm().feedback().to() - 1;
        for (int first = 0; first < TONES; first += width) {
            int carriers = 0;
            for (int operator = Topology.OPERATORS - 1; operator >= 0; operator--) {
                prepare(tones, first, operator, looped);
                if (feedback > 0 && operator == looped) {
                    kernel.feedBack(
                            oscillators,
                            new float[][] {signals[operator]},
                            1,
                            (float) topology.feedbackGain(feedback) / 2);
                } else {
                    kernel.operate(oscillators[0], adder.sum(topology.sources(operator)), signals[operator]);
                }
                carriers |= topology.isCarrier(operator) ? 1 << operator : 0;
            }
            transform.powers(adder.sum(carriers), edges, cells);
            kernel.levels(cells, 1, floors, KNEE, cells);
            kernel.distance(cells, wanted, sums);
            for (int lane = 0; lane < width; lane++) {
                distances[first + lane] = sums[lane];
            }
        }
    }

    private void prepare(HarmonicTone[] tones, int first, int operator, int looped) {
        Oscillator oscillator = oscillators[0];
        for (int lane = 0; lane < width; lane++) {
            HarmonicTone tone = tones[first + lane];
            // The cycle starts where the looped operator falls through 0, so that its feedback needs no time to settle.
            double start = 0.5 / tone.harmonics[looped] + drift * (tone.detunes[operator] - tone.detunes[looped]);
            oscillator.phases[lane] = (float) (start * tone.harmonics[operator]);
            oscillator.pitches[lane] = tone.harmonics[operator];
            oscillator.gains[lane] = gain(tone.attenuations[operator]);
        }
        for (int filled = width, all = oscillator.gains.length; filled < all; filled *= 2) {
            System.arraycopy(oscillator.pitches, 0, oscillator.pitches, filled, Math.min(filled, all - filled));
            System.arraycopy(oscillator.gains, 0, oscillator.gains, filled, Math.min(filled, all - filled));
        }
    }

    private static float gain(double attenuation) {
        return Laws.CYCLES_PER_UNIT * Laws.gain(attenuation);
    }
}

package io.sideband.match.hearing;

import io.sideband.control.SynthOptions;
import io.sideband.engine.batch.Laws;
import io.sideband.match.lanes.Kernel;
import io.sideband.match.lanes.Oscillator;
import io.sideband.match.lanes.Transform;
import io.sideband.match.note.Note;
import io.sideband.match.sketch.Contour;
import io.sideband.match.sketch.Frequency;
import io.sideband.match.sketch.Wiring;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Compares tones with the harmonics of a note at one instant. It renders a single cycle, with a tone in each lane, and so
 * hears one in a hundredth of the time that a sketch takes. For one thread.
 */
public final class CycleEar {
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
    private final Mixer mixer;

    /** The cycles that the first harmonic has gained by then, for each unit of detune. */
    private final double drift;

    public CycleEar(Note note, int time) {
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
        signals = new float[Wiring.UNITS][rows * width];
        mixer = new Mixer(kernel, rows, signals);
        Frequency plain = Frequency.near(1, note.stroke());
        double step = plain.withDetune(Frequency.NO_DETUNE + 1).hz() - plain.hz();
        drift = step * note.lowestRatio() * time / SynthOptions.DX7_RATE;
    }

    /** Returns the samples of a cycle. */
    public int samples() {
        return rows;
    }

    /** Gives each tone's distance, in no particular unit. Operator 1 is unit 0, and only a loop of one operator may feed back. */
    public void hear(Wiring wiring, int feedback, Tone[] tones, double[] distances) {
        int looped = wiring.algorithm().feedback().to() - 1;
        for (int first = 0; first < TONES; first += width) {
            int carriers = 0;
            for (int unit = Wiring.UNITS - 1; unit >= 0; unit--) {
                prepare(tones, first, unit, looped);
                if (feedback > 0 && unit == looped) {
                    kernel.feedBack(
                            oscillators, new float[][] {signals[unit]}, 1, (float) wiring.feedbackGain(feedback) / 2);
                } else {
                    kernel.operate(oscillators[0], mixer.sum(wiring.sources(unit)), signals[unit]);
                }
                carriers |= wiring.isCarrier(unit) ? 1 << unit : 0;
            }
            transform.powers(mixer.sum(carriers), edges, cells);
            kernel.levels(cells, 1, floors, KNEE, cells);
            kernel.distance(cells, wanted, sums);
            for (int lane = 0; lane < width; lane++) {
                distances[first + lane] = sums[lane];
            }
        }
    }

    private void prepare(Tone[] tones, int first, int unit, int looped) {
        Oscillator oscillator = oscillators[0];
        for (int lane = 0; lane < width; lane++) {
            Tone tone = tones[first + lane];
            // The cycle starts where the looped operator falls through 0, so that its feedback needs no time to settle.
            double start = 0.5 / tone.harmonics[looped] + drift * (tone.detunes[unit] - tone.detunes[looped]);
            oscillator.phases[lane] = (float) (start * tone.harmonics[unit]);
            oscillator.pitches[lane] = tone.harmonics[unit];
            oscillator.gains[lane] = gain(tone.attenuations[unit]);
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

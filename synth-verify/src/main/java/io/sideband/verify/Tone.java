package io.sideband.verify;

import io.sideband.control.SynthOptions;
import io.sideband.patch.Patch;
import io.sideband.verify.prediction.Enumeration;
import io.sideband.verify.prediction.Expansion;
import io.sideband.verify.prediction.LineTable;
import io.sideband.verify.prediction.PatchOscillators;
import io.sideband.verify.prediction.TermBudget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A steady FM sound, as theory sees it: the sum of its carriers.
 *
 * <pre>{@code
 * Tone tone = Tone.of(Oscillator.sine(1, 300, 1).modulatedBy(Oscillator.sine(2, 200, IndexLaw.DX7.index(75))));
 * List<Line> lines = tone.predict(Effort.THOROUGH).lines(-80);
 * }</pre>
 *
 * @param carriers the oscillators that are heard
 * @param sampleRate in Hz. Lines fold back at half of it, and feedback is the mean of the last two samples. It is
 *     infinite for a sound that is not sampled.
 */
public record Tone(List<Oscillator> carriers, double sampleRate) {
    /** Copies the list, and refuses a rate below 1 Hz. */
    public Tone {
        carriers = List.copyOf(carriers);
        if (!(sampleRate >= 1)) {
            throw new IllegalArgumentException("the sample rate must be at least 1 Hz");
        }
    }

    /** Returns a sound that is not sampled, and so has no aliases. */
    public static Tone of(Oscillator... carriers) {
        return new Tone(List.of(carriers), Double.POSITIVE_INFINITY);
    }

    /**
     * Returns one moment of a note at the engine's own rate, with all phases 0 and amplitudes as the engine puts them
     * out. With a {@code NoteState}, call {@code Tone.of(patch, state::hz, state::attenuation)}.
     *
     * @param patch gives the algorithm, the waves and the feedback setting
     * @param hz the actual frequency of operator 1 to 6
     * @param attenuation of operator 1 to 6 in 256ths of an octave, where 240 is full level and 3,584 or more silent,
     *     before the algorithm's own attenuation of its carriers
     * @throws OutOfReachException if the feedback loop of algorithm 4 or 6 is heard, or the patch is in unison
     */
    public static Tone of(Patch patch, IntToDoubleFunction hz, IntToDoubleFunction attenuation)
            throws OutOfReachException {
        return new Tone(new PatchOscillators(patch, hz, attenuation).carriers(), SynthOptions.DX7_RATE);
    }

    /** Returns a copy sampled at a rate in Hz. */
    public Tone sampledAt(double rate) {
        return new Tone(carriers, rate);
    }

    /**
     * Returns the spectrum, by recursion for modulators in series and convolution for those side by side.
     *
     * @throws OutOfReachException if feedback is 1 rad or more or not on a sine, or the work passes the cap
     */
    public Prediction predict(Effort effort) throws OutOfReachException {
        TermBudget budget = new TermBudget(effort);
        return collect(budget, new Expansion(this, effort, budget)::carrier);
    }

    /**
     * Returns the same as {@link #predict}, and also the lines of feedback from 1 rad on, where the loop settles on a
     * smooth periodic wave. That takes a sampled tone, and most often holds up to a little over 2 rad.
     *
     * @throws OutOfReachException if the loop settles on no such wave or is not on a sine, or the work passes the cap
     */
    public Prediction solve(Effort effort) throws OutOfReachException {
        TermBudget budget = new TermBudget(effort);
        return collect(budget, new Expansion(this, effort, budget).solvingStrongFeedback()::carrier);
    }

    /**
     * Returns the same spectrum as {@link #predict} by walking every tuple of orders. The work grows exponentially with
     * the number of modulators, so this serves as a reference only.
     *
     * @param pieces into how many the walk is cut, from 1 to 64; they run in the common fork-join pool
     * @throws IllegalArgumentException if there are modulators in series, or a carrier has feedback or is no sine
     * @throws OutOfReachException as for {@link #predict}
     */
    public Prediction enumerate(Effort effort, int pieces) throws OutOfReachException {
        if (pieces < 1 || pieces > 64) {
            throw new IllegalArgumentException("the number of pieces must be from 1 to 64");
        }
        TermBudget budget = new TermBudget(effort);
        Expansion expansion = new Expansion(this, effort, budget);
        return collect(budget, (carrier, table) -> Enumeration.run(carrier, expansion, effort, budget, pieces, table));
    }

    private interface Method {
        void expand(Oscillator carrier, LineTable table) throws OutOfReachException;
    }

    private Prediction collect(TermBudget budget, Method method) throws OutOfReachException {
        List<Prediction.Unfolded> unfolded = new ArrayList<>();
        long lines = 0;
        for (Oscillator carrier : carriers) {
            if (carrier.level() > 0) {
                LineTable table = new LineTable();
                method.expand(carrier, table);
                lines += table.lines();
                budget.hold(lines);
                unfolded.add(new Prediction.Unfolded(carrier, table.terms(), table.error()));
            }
        }
        return new Prediction(unfolded, sampleRate, budget.spent());
    }
}

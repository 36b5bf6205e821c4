package io.sideband.verify.prediction;

import io.sideband.verify.Effort;
import io.sideband.verify.Oscillator;
import io.sideband.verify.OutOfReachException;
import io.sideband.verify.OutOfReachException.Reason;
import io.sideband.verify.Tone;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Expands a tree of oscillators into terms with one identity, e^(i·z·sin θ) = Σ J(k, z)·e^(ikθ). Where θ is itself
 * modulated, e^(ikθ) is expanded in turn, with its modulators' indices multiplied by k. Modulators side by side multiply,
 * so their spectra are convolved.
 *
 * <p>Each factor has magnitude 1 at every instant. Leaving out a term of size s, with all that it would have expanded
 * into, therefore changes no sample by more than s; the sink adds up those sizes.
 */
public final class Expansion {
    /** Where a wave's series is cut. The harmonics beyond lie below −110 dB. */
    public static final int WAVE_HARMONICS = 1024;

    /** Making and sorting a sideband costs about as much as adding this many terms. */
    private static final int TERMS_PER_SIDEBAND = 4;

    private record Multiple(Oscillator modulator, int order) {}

    private final double sampleRate;
    private final double smallestShare;
    private final double smallestAmplitude;
    private final TermBudget budget;
    private final Wave waves;
    private final Map<Oscillator, FeedbackWave> loops = new HashMap<>();
    private final Map<Multiple, Series> known = new HashMap<>();
    private long knownSidebands;
    private boolean solvesStrongFeedback;

    public Expansion(Tone tone, Effort effort, TermBudget budget) {
        this(tone, effort, budget, WAVE_HARMONICS);
    }

    public Expansion(Tone tone, Effort effort, TermBudget budget, int waveHarmonics) {
        this.waves = new Wave(waveHarmonics);
        this.sampleRate = tone.sampleRate();
        this.smallestShare = effort.smallestTerm();
        this.smallestAmplitude = smallestShare
                * tone.carriers().stream().mapToDouble(Oscillator::level).max().orElse(1);
        this.budget = budget;
    }

    /** Lets feedback of 1 rad or more through, where it settles on a periodic wave. */
    public Expansion solvingStrongFeedback() {
        solvesStrongFeedback = true;
        return this;
    }

    /** Adds terms whose imaginary part is the carrier's output. */
    public void carrier(Oscillator carrier, Sink sink) throws OutOfReachException {
        budget.beginCarrier(carrier);
        if (carrier.feedback() > 0) {
            Series wave = loopOf(carrier).output();
            sink.leaveOut(carrier.level() * wave.error());
            multiply(Term.constant(carrier.level()), wave, smallestAmplitude, sink);
        } else if (carrier.wave() > 0) {
            // Harmonic k is a sine carrier whose modulators are k times as deep.
            Series wave = waves.output(carrier);
            int count = wave.countFrom(smallestAmplitude / carrier.level());
            sink.leaveOut(carrier.level() * (wave.error() + wave.tail(count)));
            for (int rank = 0; rank < count; rank++) {
                Term harmonic = wave.term(rank);
                Term term = Term.constant(carrier.level()).times(harmonic);
                modulate(term, carrier.modulators(), harmonic.origin().order(), smallestAmplitude, sink);
            }
        } else {
            modulate(Term.carrier(carrier), carrier.modulators(), 1, smallestAmplitude, sink);
        }
    }

    /** Adds the terms of e^(i·output) for one modulator: the factor by which it multiplies its carrier. */
    public void branch(Oscillator modulator, Sink sink) throws OutOfReachException {
        modulate(Term.ONE, List.of(modulator), 1, smallestShare, sink);
    }

    /** Returns the sidebands of one modulator at {@code order} times its index, its own modulators aside. */
    Series sidebands(Oscillator modulator, int order) throws OutOfReachException {
        Multiple multiple = new Multiple(modulator, order);
        Series series = known.get(multiple);
        if (series == null) {
            double index = order * modulator.level();
            budget.hold((long) (2 * Math.abs(index)));
            if (modulator.feedback() > 0) {
                series = loopOf(modulator).sidebands(index);
            } else if (modulator.wave() > 0) {
                series = waves.sidebands(modulator, index, smallestShare, budget);
            } else {
                series = besselSeries(modulator, index);
            }
            budget.spend((double) TERMS_PER_SIDEBAND * series.size());
            // When memory is short the rest are worked out each time. The low orders, needed most, came first.
            if (knownSidebands < TermBudget.MAX_LINES) {
                knownSidebands += series.size();
                known.put(multiple, series);
            }
        }
        return series;
    }

    /** Adds term·e^(i·order·Σ outputs of the modulators). */
    private void modulate(Term term, List<Oscillator> modulators, int order, double smallest, Sink sink)
            throws OutOfReachException {
        if (modulators.isEmpty() || order == 0) {
            budget.spend(1);
            sink.add(term);
        } else if (modulators.size() == 1) {
            inSeries(term, modulators.get(0), order, smallest, sink);
        } else {
            sideBySide(term, modulators, order, smallest, sink);
        }
    }

    private void inSeries(Term term, Oscillator modulator, int order, double smallest, Sink sink)
            throws OutOfReachException {
        Series series = sidebands(modulator, order);
        sink.leaveOut(term.size() * series.error());
        if (modulator.modulators().isEmpty()) {
            multiply(term, series, smallest, sink);
            return;
        }
        int count = series.countFrom(smallest / term.size());
        sink.leaveOut(term.size() * series.tail(count));
        for (int rank = 0; rank < count; rank++) {
            Term sideband = series.term(rank);
            int innerOrder = sideband.origin().order();
            modulate(term.times(sideband), modulator.modulators(), innerOrder, smallest, sink);
        }
    }

    private void sideBySide(Term term, List<Oscillator> modulators, int order, double smallest, Sink sink)
            throws OutOfReachException {
        Series product = new Series(List.of(term), 0);
        for (Oscillator modulator : modulators.subList(0, modulators.size() - 1)) {
            LineTable merged = new LineTable();
            convolve(product, term.size(), modulator, order, smallest, merged);
            product = merged.series();
        }
        convolve(product, term.size(), modulators.get(modulators.size() - 1), order, smallest, sink);
    }

    /** Adds a product, whose magnitude is {@code size} but for its error, times one more modulator's factor. */
    private void convolve(Series product, double size, Oscillator modulator, int order, double smallest, Sink sink)
            throws OutOfReachException {
        LineTable table = new LineTable();
        inSeries(Term.ONE, modulator, order, smallest / size, table);
        Series factor = table.series();
        sink.leaveOut(product.error() + (size + product.error()) * factor.error());
        for (int rank = 0; rank < product.size(); rank++) {
            multiply(product.term(rank), factor, smallest, sink);
        }
    }

    private void multiply(Term term, Series series, double smallest, Sink sink) throws OutOfReachException {
        int count = series.countFrom(smallest / term.size());
        budget.spend(count);
        series.pour(count, term, sink);
        sink.leaveOut(term.size() * series.tail(count));
        budget.hold(sink.lines());
    }

    private FeedbackWave loopOf(Oscillator oscillator) throws OutOfReachException {
        if (oscillator.feedback() >= 1 && oscillator.wave() == 0 && !solvesStrongFeedback) {
            String why = String.format(
                    Locale.ROOT, "feeds back %.2f rad, and theory holds only below 1", oscillator.feedback());
            throw new OutOfReachException(Reason.STRONG_FEEDBACK, oscillator.operator(), why);
        }
        FeedbackWave loop = loops.get(oscillator);
        if (loop == null) {
            loop = new FeedbackWave(oscillator, sampleRate, smallestShare, budget);
            loops.put(oscillator, loop);
        }
        return loop;
    }

    private static Series besselSeries(Oscillator modulator, double index) {
        double[] values = Bessel.orders(Math.abs(index));
        List<Term> terms = new ArrayList<>();
        for (int order = 1 - values.length; order < values.length; order++) {
            terms.add(Term.sideband(modulator, order, Bessel.signed(values, index < 0 ? -order : order), 0));
        }
        return new Series(terms, 0);
    }
}

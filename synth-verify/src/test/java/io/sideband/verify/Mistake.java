package io.sideband.verify;

import io.sideband.patch.Algorithm;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import io.sideband.verify.measurement.NoteSource;
import io.sideband.verify.prediction.Bessel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;

/** Synthesizers that are each wrong in one way, and one that is right, to be checked in place of the engine. */
final class Mistake {
    static final NoteSource NONE = changing(tone -> tone);

    static final NoteSource INDEX_ONE_PERCENT_HIGH = eachOscillator(oscillator -> with(
            oscillator,
            oscillator.modulators().stream()
                    .map(modulator -> scaled(modulator, 1.01))
                    .toList()));

    /** Algorithm 1's 6→5→4→3 becomes 5→6→4→3. */
    static final NoteSource SWAPPED_EDGE = (note, frames) -> {
        Patch patch = note.patch();
        Patch swapped = patch.algorithm().number() != 1
                ? patch
                : patch.withOperator(5, patch.operator(6)).withOperator(6, patch.operator(5));
        return NoteSource.HELD.play(new Note(swapped, note.key(), note.velocity(), note.seconds()), frames);
    };

    static final NoteSource FEEDBACK_WITHOUT_AVERAGING =
            (note, frames) -> Waveform.floats(Waveform.of(toneOf(note), frames, false));

    static final NoteSource FEEDBACK_TWICE_AS_DEEP = eachOscillator(each -> each.withFeedback(2 * each.feedback()));

    static final NoteSource LOWER_SIDEBANDS_UNSIGNED =
            withSidebands((order, index) -> Bessel.j((int) Math.abs(order), index));

    static final NoteSource J_5_5_MISPRINTED = withSidebands((order, index) ->
            Bessel.j((int) order, index) * (Math.abs(order) == 5 && Math.abs(index - 5) < 0.1 ? 0.2774 / 0.2611 : 1));

    static final NoteSource ONE_ORDER_BELOW_A_FIFTH =
            withSidebands((order, index) -> index < 0.2 && Math.abs(order) > 1 ? 0 : Bessel.j((int) order, index));

    static final NoteSource SPECTRA_ADDED =
            eachCarrier(carrier -> carrier.modulators().size() < 2
                    ? List.of(carrier)
                    : carrier.modulators().stream()
                            .map(modulator -> scaled(
                                    carrier.modulatedBy(modulator),
                                    1.0 / carrier.modulators().size()))
                            .toList());

    /** Each modulator of a modulator moves up beside it, with a rescaled level. */
    static final NoteSource SERIES_AS_A_LIST = eachOscillator(oscillator -> {
        List<Oscillator> list = new ArrayList<>();
        for (Oscillator modulator : oscillator.modulators()) {
            list.add(modulator.modulatedBy());
            modulator.modulators().forEach(inner -> list.add(scaled(inner, modulator.level())));
        }
        return with(oscillator, list);
    });

    static final NoteSource ALGORITHM_1_AS_ONE_CHAIN = (note, frames) -> {
        Tone tone = toneOf(note);
        if (note.patch().algorithm() == Algorithm.of(1) && tone.carriers().size() == 2) {
            Oscillator first = tone.carriers().get(0);
            Oscillator third = tone.carriers().get(1);
            double index = IndexLaw.DX7.index(note.patch().operator(3).get(Parameter.OUTPUT_LEVEL));
            Oscillator second = first.modulators().get(0).modulatedBy(scaled(third, index / third.level()));
            tone = new Tone(List.of(first.modulatedBy(second)), tone.sampleRate());
        }
        return Waveform.floats(Waveform.of(tone, frames));
    };

    private Mistake() {}

    private interface Replacement {
        List<Oscillator> of(Oscillator carrier);
    }

    /** Plays a carrier with one plain modulator as a sum of sines, whose amplitudes come from order and index. */
    private static NoteSource withSidebands(DoubleBinaryOperator amplitude) {
        return eachCarrier(carrier -> {
            if (carrier.modulators().size() != 1) {
                return List.of(carrier);
            }
            Oscillator modulator = carrier.modulators().get(0);
            List<Oscillator> sines = new ArrayList<>();
            int last = Bessel.orderBound(modulator.level()) + 4;
            for (int order = -last; order <= last; order++) {
                double hz = carrier.hz() + order * modulator.hz();
                double level = Math.signum(hz) * carrier.level() * amplitude.applyAsDouble(order, modulator.level());
                sines.add(Oscillator.sine(1, Math.abs(hz), Math.abs(level)).withPhase(level < 0 ? Math.PI : 0));
            }
            return sines;
        });
    }

    private static NoteSource eachOscillator(UnaryOperator<Oscillator> change) {
        return eachCarrier(carrier -> List.of(everywhere(carrier, change)));
    }

    private static Oscillator everywhere(Oscillator oscillator, UnaryOperator<Oscillator> change) {
        List<Oscillator> changed = oscillator.modulators().stream()
                .map(modulator -> everywhere(modulator, change))
                .toList();
        return change.apply(with(oscillator, changed));
    }

    private static NoteSource eachCarrier(Replacement replacement) {
        return changing(tone -> new Tone(
                tone.carriers().stream()
                        .flatMap(carrier -> replacement.of(carrier).stream())
                        .toList(),
                tone.sampleRate()));
    }

    private static NoteSource changing(UnaryOperator<Tone> change) {
        return (note, frames) -> Waveform.floats(Waveform.of(change.apply(toneOf(note)), frames));
    }

    private static Tone toneOf(Note note) {
        try {
            return note.tone();
        } catch (OutOfReachException unexpected) {
            throw new AssertionError(unexpected);
        }
    }

    private static Oscillator with(Oscillator oscillator, List<Oscillator> modulators) {
        return oscillator.modulatedBy(modulators.toArray(Oscillator[]::new));
    }

    private static Oscillator scaled(Oscillator it, double factor) {
        return new Oscillator(it.operator(), it.hz(), factor * it.level(), it.phase(), it.feedback(), it.modulators());
    }
}

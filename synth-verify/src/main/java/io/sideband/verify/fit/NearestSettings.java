package io.sideband.verify.fit;

import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import io.sideband.verify.IndexLaw;
import io.sideband.verify.Note;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the key, ratios and level with which a DX7's operators 1 and 2 come nearest to a two-operator tone. */
public final class NearestSettings {
    private static final int MIDDLE_C = 60;

    /** How many cents of error in the ratio each of these is worth: a wrong ratio spoils the timbre. */
    private static final double CENT_OF_PITCH = 0.1;

    private static final double FINE_SETTING = 3;
    private static final double OCTAVE_OF_COARSE = 1.5;

    /** A ratio that misses by more than this lies beyond the panel's, and the modulator gets a fixed frequency. */
    private static final double BEYOND_THE_RATIOS_CENTS = 20;

    private static final List<Ratio> RATIOS = IntStream.rangeClosed(0, Parameter.COARSE.maximum())
            .boxed()
            .flatMap(coarse ->
                    IntStream.rangeClosed(0, Parameter.FINE.maximum()).mapToObj(fine -> new Ratio(coarse, fine)))
            .toList();

    private record Ratio(int coarse, int fine) {
        double value() {
            return (coarse == 0 ? 0.5 : coarse) * (1 + fine / 100.0);
        }

        /** Of settings that are about as near, a player wants the plainest. */
        double awkwardness() {
            return (fine > 0 ? FINE_SETTING : 0) + OCTAVE_OF_COARSE * Math.abs(cents(value())) / 1200;
        }

        Patch on(Patch patch, int operator) {
            return patch.with(operator, Parameter.COARSE, coarse).with(operator, Parameter.FINE, fine);
        }
    }

    private record Choice(int key, Ratio carrier, Ratio modulator, double ratioCents, double cost) {}

    private NearestSettings() {}

    /** Returns the modulator's output level that leaves the least. */
    public static int level(Pair pair) {
        return IntStream.rangeClosed(0, IndexLaw.DX7.highestLevel())
                .boxed()
                .min(Comparator.comparingDouble(level -> pair.residual(IndexLaw.DX7.index(level))))
                .orElseThrow();
    }

    public static Note ofMultiples(int carrier, int modulator, int level) {
        return note(new Ratio(modulator, 0).on(new Ratio(carrier, 0).on(Patch.initial(), 1), 2), level, MIDDLE_C);
    }

    public static Note ofFrequencies(double carrierHz, double modulatorHz, int level) {
        Choice best = RATIOS.stream()
                .map(carrier -> choice(carrier, carrierHz, modulatorHz))
                .min(Comparator.comparingDouble(Choice::cost))
                .orElseThrow();
        Patch patch = best.modulator().on(best.carrier().on(Patch.initial(), 1), 2);
        if (best.ratioCents() > BEYOND_THE_RATIOS_CENTS) {
            // A fixed frequency is 10^(coarse + fine/100) Hz.
            int hundredths = Math.max(0, Math.min(399, (int) Math.round(100 * Math.log10(modulatorHz))));
            patch = new Ratio(hundredths / 100, hundredths % 100).on(patch, 2).with(2, Parameter.FIXED, 1);
        }
        return note(patch, level, best.key());
    }

    private static Choice choice(Ratio carrier, double carrierHz, double modulatorHz) {
        double pitch = 69 + cents(carrierHz / carrier.value() / 440) / 100;
        int key = Math.max(0, Math.min(127, (int) Math.round(pitch)));
        double wanted = carrier.value() * modulatorHz / carrierHz;
        Ratio modulator = IntStream.rangeClosed(0, Parameter.COARSE.maximum())
                .mapToObj(coarse -> {
                    long fine = Math.round(100 * (wanted / new Ratio(coarse, 0).value() - 1));
                    return new Ratio(coarse, (int) Math.max(0, Math.min(Parameter.FINE.maximum(), fine)));
                })
                .min(Comparator.comparingDouble(each -> Math.abs(cents(each.value() / wanted)) + each.awkwardness()))
                .orElseThrow();
        double ratioCents = Math.abs(cents(modulator.value() / wanted));
        double cost = Math.min(ratioCents, BEYOND_THE_RATIOS_CENTS + 2 * FINE_SETTING)
                + CENT_OF_PITCH * 100 * Math.abs(pitch - key)
                + carrier.awkwardness()
                + modulator.awkwardness();
        return new Choice(key, carrier, modulator, ratioCents, cost);
    }

    private static Note note(Patch patch, int level, int key) {
        return new Note(patch.with(2, Parameter.OUTPUT_LEVEL, level).withName("TWO-OP FIT"), key, 100, 0.1);
    }

    private static double cents(double ratio) {
        return 1200 * Math.log(ratio) / Math.log(2);
    }
}

package io.sideband.format.fouroperator;

import io.sideband.patch.Algorithm;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the four-operator instruments' values are on a DX7. The envelope curves are those of a published DX programming
 * article; the LFO, scaling and shift figures are DXconvert's. None has been checked against an instrument.
 */
final class FourOperatorScales {
    static final Curve ATTACK_RATE =
            Curve.evenlySpaced(1, 2, 15, 21, 27, 34, 40, 47, 54, 60, 67, 74, 80, 85, 89, 93, 96, 99);
    static final Curve DECAY_RATE =
            Curve.evenlySpaced(1, 2, 10, 16, 21, 27, 33, 39, 45, 51, 57, 63, 69, 75, 81, 87, 93, 99);
    static final Curve DECAY_LEVEL =
            Curve.evenlySpaced(0, 1, 0, 35, 39, 44, 48, 53, 57, 62, 66, 71, 75, 80, 84, 89, 93, 99);
    static final Curve RELEASE_RATE =
            Curve.evenlySpaced(1, 1, 21, 27, 32, 38, 43, 49, 54, 60, 65, 71, 76, 82, 87, 94, 99);
    static final Curve RATE_SCALING = Curve.evenlySpaced(0, 1, 1, 2, 5, 7);

    /** The level below which a TX81Z envelope does not fall, for shifts of none, 48, 24 and 12 dB. */
    static final List<Integer> SHIFTED_FLOOR = List.of(0, 35, 67, 83);

    /** Saw up, square, triangle, and sample and hold. */
    static final List<Integer> LFO_WAVE = List.of(2, 3, 0, 5);

    /** The DX7 pitch depth for each unit of four-operator depth, at sensitivity 0 to 7. */
    static final List<Double> PITCH_DEPTH = List.of(0.0, 0.103, 0.122, 0.155, 0.186, 0.231, 0.569, 0.662);

    static final Curve AMPLITUDE_DEPTH = new Curve(0, 0, 1, 18, 82, 99);
    static final Curve LFO_HZ = new Curve(0, 0, 10, 0.53, 20, 2.2, 30, 5.1, 35, 6.7, 50, 13.2, 70, 26.5, 99, 52.9);

    /** Points on the firmware's curve. */
    static final Curve DX7_LFO_HZ =
            new Curve(0, 0.063, 7, 1.13, 63, 10.16, 71, 16.7, 79, 24.31, 87, 34.49, 95, 44.53, 99, 49.45);

    /** Level scaling lowers the keys from about this DX7 break point upward, along the -EXP curve. */
    static final int BREAK_POINT = 15;

    static final int FALLING_EXPONENTIAL = 1;

    /** Added to a detune of 0 to 6. */
    static final int DETUNE_OFFSET = 4;

    /** What the DX7 takes off each of 1 to 6 carriers, in steps of 0.75 dB. */
    private static final int[] CARRIER_ATTENUATION = {0, 8, 13, 16, 19, 21};

    /** The chip multiplies by 0.5, 1, 2 ... 15 and by one of four factors. */
    private static final double[] FACTOR_CENTS = {0, 600, 781, 950};

    private static final double[] FACTORS_SHOWN = {1, 1.41, 1.57, 1.73};

    /** The panel's 64 frequencies are all the products, as it shows them, in rising order: 4 × multiple + factor. */
    private static final List<Integer> FREQUENCIES = IntStream.range(0, 64)
            .boxed()
            .sorted(Comparator.comparingDouble(code -> Math.max(0.5, code >> 2) * FACTORS_SHOWN[code & 3]))
            .toList();

    private FourOperatorScales() {}

    /** Returns the ratio that frequency 0 to 63 sounds at, with the TX81Z's fine 0 to 15. */
    static double ratio(int frequency, int fine) {
        int multiple = FREQUENCIES.get(frequency) >> 2;
        double base = multiple == 0 ? 0.5 + Math.min(fine, 7) / 16.0 : multiple + fine / 16.0;
        return base * Math.pow(2, FACTOR_CENTS[FREQUENCIES.get(frequency) & 3] / 1200);
    }

    /** Returns the frequency setting for the chip's multiple 0 to 15 and factor 0 to 3. */
    static int frequency(int multiple, int factor) {
        return FREQUENCIES.indexOf(4 * multiple + factor);
    }

    static int carrierAttenuation(Algorithm algorithm) {
        return CARRIER_ATTENUATION[algorithm.carriers().size() - 1];
    }

    /**
     * Returns the steps by which a DX7 algorithm plays a carrier softer than algorithm 1 does. That one is the measure
     * of loudness: no routing attenuates less.
     */
    static int extraCarrierAttenuation(Algorithm algorithm) {
        return carrierAttenuation(algorithm) - carrierAttenuation(Algorithm.of(1));
    }

    /** Returns the feedback setting that gives the same depth when its operator has become so many steps softer. */
    static int feedback(int setting, double stepsSofter) {
        return setting == 0 ? 0 : Math.max(0, setting + (int) Math.round(stepsSofter / LevelLaw.STEPS_PER_HALVING));
    }
}

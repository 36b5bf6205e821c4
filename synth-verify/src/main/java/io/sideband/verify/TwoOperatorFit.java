package io.sideband.verify;

import io.sideband.verify.fit.NearestSettings;
import io.sideband.verify.fit.PairSearch;
import io.sideband.verify.fit.PairSearch.Best;
import io.sideband.verify.fit.Peaks;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The tone sin(carrier·t + index·sin(modulator·t)) whose amplitudes come nearest to a spectrum's.
 *
 * @param carrier in Hz, or for harmonics a whole multiple of the fundamental, up to 16
 * @param modulator likewise
 * @param index in radians, up to 20
 * @param residual the share of the target's power that the amplitudes miss, at the best gain
 * @param nearest the patch and key with which a DX7 comes nearest to that tone; its pitch may be half a semitone off
 * @param nearestResidual the residual at that patch's index, which ends at 13.12 rad and moves in steps of 9%
 * @param figure the target, with the tone laid over it
 */
public record TwoOperatorFit(
        double carrier,
        double modulator,
        double index,
        double residual,
        Note nearest,
        double nearestResidual,
        Figure figure) {
    private static final double FLOOR_DECIBELS = -80;

    /** A line meets a peak within about the peak's own width, and 7 cents for an instrument's unsteady pitch. */
    private static final int RESOLUTION_BINS = 3;

    private static final double SPREAD = 0.004;

    /** Nearer to 0 Hz than this, a peak is the recording's offset. */
    private static final int OFFSET_BINS = 8;

    /**
     * Fits the amplitudes of harmonics 1, 2, 3 and so on. All further ones count as 0.
     *
     * @throws IllegalArgumentException if one is negative or not finite, or none is above 0
     */
    public static TwoOperatorFit ofHarmonics(double... amplitudes) {
        if (!Arrays.stream(amplitudes).allMatch(each -> each >= 0 && Double.isFinite(each))) {
            throw new IllegalArgumentException("each harmonic's amplitude must be a number from 0 on");
        }
        List<Line> lines = IntStream.range(0, amplitudes.length)
                .mapToObj(i -> new Line(i + 1, amplitudes[i], 0, false, List.of()))
                .toList();
        Best best = PairSearch.ofHarmonics(new Peaks(lines, 0.01, 0, Double.POSITIVE_INFINITY));
        double[] multiples = best.pair().frequencies(best.index());
        int level = NearestSettings.level(best.pair());
        return of(
                best,
                multiples,
                NearestSettings.ofMultiples((int) multiples[0], (int) multiples[1], level),
                level,
                "harmonic");
    }

    /**
     * Fits a measurement's peaks, at any frequencies. Its noise counts as power that is missed.
     *
     * @throws IllegalArgumentException if it has no peak
     */
    public static TwoOperatorFit of(Measurement measurement) {
        double binHz = measurement.binHz();
        List<Line> lines = measurement.peaks(FLOOR_DECIBELS).stream()
                .filter(line -> line.hz() > OFFSET_BINS * binHz)
                .toList();
        Best best = PairSearch.ofAnyFrequencies(
                new Peaks(lines, RESOLUTION_BINS * binHz, SPREAD, measurement.spectrum.sampleRate()));
        double[] hz = best.pair().frequencies(best.index());
        int level = NearestSettings.level(best.pair());
        return of(best, hz, NearestSettings.ofFrequencies(hz[0], hz[1], level), level, "frequency, Hz");
    }

    private static TwoOperatorFit of(Best best, double[] frequencies, Note nearest, int level, String axis) {
        return new TwoOperatorFit(
                frequencies[0],
                frequencies[1],
                best.index(),
                best.residual(),
                nearest,
                best.pair().residual(IndexLaw.DX7.index(level)),
                best.pair().figure(best.index(), axis));
    }
}

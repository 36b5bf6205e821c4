package io.sideband.verify.checks;

import io.sideband.patch.Algorithm;
import io.sideband.patch.Patch;
import io.sideband.verify.Check;
import io.sideband.verify.Effort;
import io.sideband.verify.Figure;
import io.sideband.verify.Line;
import io.sideband.verify.Oscillator;
import io.sideband.verify.OutOfReachException;
import io.sideband.verify.Report;
import io.sideband.verify.maths.Decibels;
import io.sideband.verify.measurement.GaussianSpectrum;
import io.sideband.verify.measurement.NoteSource;
import io.sideband.verify.measurement.SpectrumFigure;
import io.sideband.verify.measurement.Window;
import java.util.ArrayList;
import java.util.List;

/** Holds the engine's whole spectrum to the predicted lines, across its levels, ratios, algorithms and feedback. */
public final class EngineChecks {
    /** Tells apart lines 96 Hz from each other, which is enough for every ratio here. */
    private static final Window WINDOW = new Window(4096);

    private static final Effort EFFORT = new Effort(1e-7, 10_000_000);
    private static final double LISTED_DECIBELS = -140;
    private static final double DRAWN_DECIBELS = -80;
    private static final int MIDDLE_C = 60;

    /** Carrier to modulator. */
    private static final int[][] RATIOS = {{1, 1}, {1, 2}, {1, 3}, {1, 4}, {1, 5}, {1, 6}, {1, 7}, {1, 8}, {3, 2}};

    /** For operators 1 to 6. No two are alike, so that any wrong connection moves some line. */
    private static final int[] COARSE = {4, 1, 7, 2, 3, 5};

    /** A DX7's ratios are up to 1.5 cents off, its keys 0.8 and its conversion to hertz 0.5. */
    private static final double PITCH_CENTS = 2.8;

    private EngineChecks() {}

    public static Report levels(NoteSource source) throws OutOfReachException {
        Comparison comparison = new Comparison("Levels and ratios");
        for (int level = 0; level <= 99; level++) {
            for (int[] ratio : RATIOS) {
                String where = ratio[0] + ":" + ratio[1] + " at level " + level;
                compare(pair(ratio[0], ratio[1], level), source, comparison, where);
            }
        }
        List<Check> checks = new ArrayList<>(comparison.checks());
        checks.add(carrierLevels(source));
        checks.add(pitch());
        return new Report(checks, List.of(figure("Ratio 1:8 at level 95, with its aliases", pair(1, 8, 95), source)));
    }

    public static Report algorithms(NoteSource source) throws OutOfReachException {
        Comparison comparison = new Comparison("Algorithms");
        for (Algorithm algorithm : Algorithm.all()) {
            compare(allSounding(algorithm), source, comparison, algorithm.toString());
        }
        Figure figure = figure("Algorithm 1 with six operators sounding", allSounding(Algorithm.of(1)), source);
        return new Report(comparison.checks(), List.of(figure));
    }

    /** High notes make the delay matter, and so tell the mean of two samples from any other. */
    public static Report delayedFeedback(NoteSource source) throws OutOfReachException {
        Comparison comparison = new Comparison("Feedback with its delay");
        for (int setting = 1; setting <= 7; setting++) {
            for (int key : new int[] {48, 84, 108}) {
                Probe probe = Probe.of(32, key).with(6, 1, 96).withFeedback(setting);
                compare(probe, source, comparison, "setting " + setting + " on key " + key);
            }
        }
        for (Algorithm algorithm : Algorithm.all()) {
            if (algorithm.feedback().from() == algorithm.feedback().to()) {
                compare(allSounding(algorithm).withFeedback(6), source, comparison, algorithm.toString());
            }
        }
        return new Report(comparison.checks(), List.of());
    }

    /** Past the reach of the series: loops that settle on a wave are held to its lines, and noise to its bands. */
    public static Report strongFeedback(NoteSource source) {
        Comparison comparison = new Comparison("Strong and long loops");
        for (int key : new int[] {48, 84}) {
            for (int level = 78; level <= 85; level++) {
                Probe probe = Probe.of(2, key).with(1, 1, 99).with(2, 1, level).withFeedback(7);
                compareWithModel(probe, source, comparison, "level " + level + " on key " + key);
            }
        }
        for (Algorithm algorithm : List.of(Algorithm.of(4), Algorithm.of(6))) {
            compareWithModel(allSounding(algorithm).withFeedback(4), source, comparison, algorithm.toString());
        }
        Probe noise = Probe.of(2, MIDDLE_C).with(1, 1, 99).with(2, 1, 94).withFeedback(7);
        BandComparison bands = new BandComparison(noise.model(), source.play(noise.note(), BandComparison.FRAMES));
        List<Check> checks = new ArrayList<>(comparison.checks());
        checks.addAll(bands.checks("A loop that is noise"));
        return new Report(checks, List.of(bands.figure("A loop that is noise, in bands")));
    }

    private static void compareWithModel(Probe probe, NoteSource source, Comparison comparison, String where) {
        comparison.add(WINDOW.measure(probe.model().render(0, WINDOW.frames())), probe.measure(source, WINDOW), where);
    }

    private static Check carrierLevels(NoteSource source) throws OutOfReachException {
        Tally tally = new Tally("A carrier's amplitude at each level", Comparison.STRONG_LINE_DECIBELS, "dB");
        for (int level = 0; level <= 99; level++) {
            Probe probe = Probe.of(1, MIDDLE_C).with(1, 1, level);
            double expected = probe.tone().carriers().stream()
                    .mapToDouble(Oscillator::level)
                    .sum();
            double measured = probe.measure(source, WINDOW).at(probe.hz(1)).amplitude();
            tally.add(Math.abs(Decibels.of(measured) - Decibels.of(expected)), "level " + level);
        }
        return tally.check();
    }

    /** The prediction takes the engine's word for each frequency, so that word is held to the nominal one. */
    private static Check pitch() {
        Tally tally = new Tally("Frequencies against nominal ratios", PITCH_CENTS, "cent");
        for (int key = 36; key <= MIDDLE_C + 12; key += 4) {
            for (int coarse = 1; coarse <= 31; coarse++) {
                double nominal = coarse * 440 * Math.pow(2, (key - 69) / 12.0);
                double cents =
                        1200 * Math.log(Probe.of(1, key).with(1, coarse, 99).hz(1) / nominal) / Math.log(2);
                tally.add(Math.abs(cents), "ratio " + coarse + " on key " + key);
            }
        }
        return tally.check();
    }

    private static Probe pair(int carrier, int modulator, int level) {
        return Probe.of(1, MIDDLE_C).with(1, carrier, 99).with(2, modulator, level);
    }

    private static Probe allSounding(Algorithm algorithm) {
        Probe probe = Probe.of(algorithm.number(), MIDDLE_C);
        for (int operator = 1; operator <= Patch.OPERATORS; operator++) {
            // Modulators get indices from 1.5 rad down to 1.
            probe = probe.with(operator, COARSE[operator - 1], (algorithm.isCarrier(operator) ? 100 : 76) - operator);
        }
        return probe;
    }

    private static void compare(Probe probe, NoteSource source, Comparison comparison, String where)
            throws OutOfReachException {
        List<Line> lines = probe.tone().predict(EFFORT).lines(LISTED_DECIBELS);
        comparison.add(WINDOW.expect(lines), probe.measure(source, WINDOW), where);
    }

    private static Figure figure(String title, Probe probe, NoteSource source) throws OutOfReachException {
        List<Line> lines = probe.tone().predict(EFFORT).lines(DRAWN_DECIBELS);
        GaussianSpectrum expected = WINDOW.expect(probe.tone(), EFFORT);
        return SpectrumFigure.of(title, lines, DRAWN_DECIBELS, expected, probe.measure(source, WINDOW));
    }
}

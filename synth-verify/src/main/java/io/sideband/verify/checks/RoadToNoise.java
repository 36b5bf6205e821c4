package io.sideband.verify.checks;

import io.sideband.verify.Check;
import io.sideband.verify.Figure;
import io.sideband.verify.Figure.Point;
import io.sideband.verify.Figure.Style;
import io.sideband.verify.Figure.Trace;
import io.sideband.verify.Report;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Follows a feedback loop into chaos, with its phase held in the middle of the wave's falling side, where it loses its
 * stability first. The loop is then the map y ← −sin(β·y), in which y is the last sample or the mean of the last two.
 */
public final class RoadToNoise {
    private static final int STEPS_PER_RADIAN = 100;
    private static final double LOWEST_BETA = 0.5;
    private static final double HIGHEST_BETA = 4.5;

    private static final int SETTLING_SAMPLES = 1000;
    private static final int MEASURED_SAMPLES = 1000;
    private static final int LONGEST_PERIOD = 32;

    /** Two samples this close count as the same. */
    private static final double SAME = 1e-4;

    /** An exponent above this is more than the error of its estimate. */
    private static final double CHAOTIC_EXPONENT = 0.02;

    /** The exponent of a cycle that passes the sine's top is minus infinity. */
    private static final double LOWEST_DRAWN_EXPONENT = -1;

    /** In any cascade of doublings, each step in β is about this many times as long as the next (Feigenbaum). */
    private static final double FEIGENBAUM_RATIO = 4.669;

    /**
     * Where the loop ends up at one β.
     *
     * @param period in samples, or 0 if it has none up to the longest
     * @param exponent Lyapunov's: the logarithm of how much a small disturbance grows in each sample
     */
    private record Orbit(double beta, List<Double> samples, int period, double exponent) {}

    /** Takes the period in which the loop first oscillates. */
    private record Loop(String name, int firstPeriod, List<Orbit> orbits) {
        double periodFrom(int doublings) {
            return first(orbit -> orbit.period() == firstPeriod << doublings);
        }

        double chaosFrom() {
            return first(orbit -> orbit.exponent() > CHAOTIC_EXPONENT);
        }

        private double first(Predicate<Orbit> test) {
            return orbits.stream()
                    .filter(test)
                    .mapToDouble(Orbit::beta)
                    .findFirst()
                    .orElse(Double.NaN);
        }
    }

    private RoadToNoise() {}

    public static Report run() {
        Loop plain = new Loop("without averaging", 2, sweep(0));
        Loop averaged = new Loop("with averaging", 3, sweep(0.5));
        Tally atRest = new Tally("Lyapunov exponent of a loop at rest", 0.005, "");
        // At rest a disturbance is multiplied by −β, or by a root of z² + βz/2 + β/2.
        plain.orbits().stream()
                .filter(orbit -> orbit.period() == 1)
                .forEach(orbit -> atRest.add(Math.abs(orbit.exponent() - Math.log(orbit.beta())), plain.name()));
        averaged.orbits().stream()
                .filter(orbit -> orbit.period() == 1)
                .forEach(orbit ->
                        atRest.add(Math.abs(orbit.exponent() - Math.log(orbit.beta() / 2) / 2), averaged.name()));
        Figure exponents = new Figure(
                "Above 0, the loop is chaotic",
                "feedback β, rad",
                "Lyapunov exponent, per sample",
                List.of(exponents(plain), exponents(averaged)));
        return new Report(
                List.of(atRest.check(), cascade(plain), cascade(averaged)),
                List.of(diagram(plain), diagram(averaged), exponents));
    }

    /** If the doublings are what leads to chaos, it begins where their ever shorter steps end. */
    private static Check cascade(Loop loop) {
        double end = loop.periodFrom(2) + (loop.periodFrom(2) - loop.periodFrom(1)) / (FEIGENBAUM_RATIO - 1);
        String road = String.format(
                Locale.ROOT,
                "period %d from %.2f rad, %d from %.2f, %d from %.2f; chaos from %.2f",
                loop.firstPeriod(),
                loop.periodFrom(0),
                2 * loop.firstPeriod(),
                loop.periodFrom(1),
                4 * loop.firstPeriod(),
                loop.periodFrom(2),
                loop.chaosFrom());
        String name = "A loop " + loop.name() + " doubles its way to chaos";
        return new Check(
                name, loop.orbits().size(), Math.abs(loop.chaosFrom() - end), 3.0 / STEPS_PER_RADIAN, "rad", road);
    }

    private static List<Orbit> sweep(double olderWeight) {
        return IntStream.rangeClosed((int) (LOWEST_BETA * STEPS_PER_RADIAN), (int) (HIGHEST_BETA * STEPS_PER_RADIAN))
                .mapToObj(step -> orbit((double) step / STEPS_PER_RADIAN, olderWeight))
                .toList();
    }

    private static Orbit orbit(double beta, double olderWeight) {
        double[] y = new double[SETTLING_SAMPLES + MEASURED_SAMPLES];
        y[1] = 0.1;
        double disturbance = 1;
        double olderDisturbance = 0;
        double growth = 0;
        for (int n = 2; n < y.length; n++) {
            double angle = beta * ((1 - olderWeight) * y[n - 1] + olderWeight * y[n - 2]);
            y[n] = -Math.sin(angle);
            double next = -Math.cos(angle) * beta * ((1 - olderWeight) * disturbance + olderWeight * olderDisturbance);
            double size = Math.sqrt(next * next + disturbance * disturbance);
            olderDisturbance = disturbance / size;
            disturbance = next / size;
            growth += n < SETTLING_SAMPLES ? 0 : Math.log(size);
        }
        double[] last = Arrays.copyOfRange(y, y.length - 2 * LONGEST_PERIOD, y.length);
        int period = IntStream.rangeClosed(1, LONGEST_PERIOD)
                .filter(each ->
                        IntStream.range(each, last.length).allMatch(n -> Math.abs(last[n] - last[n - each]) < SAME))
                .findFirst()
                .orElse(0);
        List<Double> samples = Arrays.stream(last, 0, period > 0 ? period : LONGEST_PERIOD)
                .boxed()
                .toList();
        return new Orbit(beta, samples, period, growth / MEASURED_SAMPLES);
    }

    private static Figure diagram(Loop loop) {
        List<Point> points = loop.orbits().stream()
                .flatMap(orbit -> orbit.samples().stream().map(y -> new Point(orbit.beta(), y)))
                .toList();
        int period = loop.firstPeriod();
        String title =
                "The road to noise " + loop.name() + ": period " + period + ", " + 2 * period + ", " + 4 * period;
        Trace trace = new Trace("the values that the loop visits", Style.DOTS, points);
        return new Figure(title, "feedback β, rad", "output", List.of(trace));
    }

    private static Trace exponents(Loop loop) {
        List<Point> points = loop.orbits().stream()
                .map(orbit -> new Point(orbit.beta(), Math.max(LOWEST_DRAWN_EXPONENT, orbit.exponent())))
                .toList();
        return new Trace(loop.name(), Style.CURVE, points);
    }
}

package io.sideband.verify.recording;

import io.sideband.verify.Check;
import io.sideband.verify.Tolerance;
import io.sideband.verify.maths.LeastSquares;
import io.sideband.verify.measurement.GaussianSpectrum;
import io.sideband.verify.recording.Unknown.Kind;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Values for the unknowns, and how far they leave the model from the recording. Each move returns a new fit. */
final class ModelFit {
    static final Comparator<ModelFit> BY_COST = Comparator.comparingDouble(fit -> fit.cost);

    /** A trial value must leave less than this share of the cost, or it fits no more than noise. */
    private static final double WORTH_A_MOVE = 0.97;

    private final Variation variation;
    private final MeasuredAmplitudes target;
    private final Tolerance tolerance;
    private final double[] values;
    private final double cost;

    /** Starts with the sound as predicted. */
    ModelFit(Variation variation, MeasuredAmplitudes target, Tolerance tolerance) {
        this(variation, target, tolerance, new double[variation.unknowns().size()]);
    }

    private ModelFit(Variation variation, MeasuredAmplitudes target, Tolerance tolerance, double[] values) {
        this.variation = variation;
        this.target = target;
        this.tolerance = tolerance;
        this.values = values;
        this.cost = LeastSquares.sumOfSquares(residuals(values));
    }

    double cost() {
        return cost;
    }

    MeasuredAmplitudes target() {
        return target;
    }

    List<Unknown> unknowns() {
        return variation.unknowns();
    }

    double value(Unknown unknown) {
        return variation.value(values, unknown.kind(), unknown.operator());
    }

    boolean isBeyondItsLimit(Unknown unknown) {
        return Math.abs(value(unknown)) > unknown.limit(tolerance);
    }

    String describe(Unknown unknown) {
        return variation.describe(unknown, value(unknown));
    }

    GaussianSpectrum spectrum() {
        return variation.spectrum(values);
    }

    double gain() {
        return gain(spectrum(), values);
    }

    List<Check> checks() {
        GaussianSpectrum spectrum = spectrum();
        return target.checks(spectrum, gain(spectrum, values), tolerance);
    }

    boolean matches() {
        return checks().stream().allMatch(Check::passed);
    }

    /** Returns another's values, in this one's model. */
    ModelFit withValuesOf(ModelFit other) {
        return at(other.values);
    }

    ModelFit with(Unknown unknown, double value) {
        double[] changed = values.clone();
        changed[unknowns().indexOf(unknown)] = value;
        return at(changed);
    }

    /** Returns the best of so many fits with phases drawn at random. */
    ModelFit withRandomPhases(int draws, Random random) {
        List<double[]> drawn = Stream.generate(() -> IntStream.range(0, values.length)
                        .mapToDouble(i -> unknowns().get(i).isPhase() ? random.nextDouble(2 * Math.PI) : values[i])
                        .toArray())
                .limit(draws)
                .toList();
        return drawn.parallelStream().map(this::at).min(BY_COST).orElseThrow();
    }

    /** Returns the fit at the best of an unknown's trial values, or this one if none is clearly better. */
    ModelFit scan(Unknown unknown) {
        return unknown.trials(variation.ratio(unknown.operator())).boxed().toList().parallelStream()
                .map(value -> with(unknown, value))
                .min(BY_COST)
                .filter(best -> best.cost < WORTH_A_MOVE * cost)
                .orElse(this);
    }

    /** Scans some of the unknowns, one after the other. */
    ModelFit scan(Predicate<Unknown> which) {
        ModelFit fit = this;
        for (Unknown unknown : unknowns()) {
            fit = which.test(unknown) ? fit.scan(unknown) : fit;
        }
        return fit;
    }

    /** Moves all unknowns together, each within its limit unless it is freed. */
    ModelFit descend(Set<Unknown> freed) {
        double[] steps =
                unknowns().stream().mapToDouble(each -> each.kind().step).toArray();
        double[] limits = unknowns().stream()
                .mapToDouble(each -> freed.contains(each) ? Double.POSITIVE_INFINITY : each.limit(tolerance))
                .toArray();
        return at(new LeastSquares(this::residuals, steps, limits).descend(values));
    }

    private ModelFit at(double[] others) {
        return new ModelFit(variation, target, tolerance, others);
    }

    private double[] residuals(double[] some) {
        GaussianSpectrum spectrum = variation.spectrum(some);
        return target.residuals(spectrum, gain(spectrum, some));
    }

    private double gain(GaussianSpectrum spectrum, double[] some) {
        return target.gain(spectrum, variation.value(some, Kind.GAIN, 0));
    }
}

package io.sideband.verify;

import io.sideband.verify.measurement.SpectrumFigure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of a plot, for a program to draw.
 *
 * @param title what it shows
 * @param xLabel with its unit
 * @param yLabel with its unit
 * @param traces in the order of the legend
 */
public record Figure(String title, String xLabel, String yLabel, List<Trace> traces) {
    /** Copies the list. */
    public Figure {
        traces = List.copyOf(traces);
    }

    /**
     * Returns the plot of a spectrum, in dB below its strongest line.
     *
     * @param lines in rising frequency; they set the scales, and those that were predicted are drawn as stems
     * @param expected the prediction through the measurement's window, whose peaks are drawn as dots
     * @param measured drawn as a curve
     */
    public static Figure ofSpectrum(
            String title,
            List<Line> lines,
            double floorDecibels,
            @Nullable Measurement expected,
            @Nullable Measurement measured) {
        return SpectrumFigure.of(
                title,
                lines,
                floorDecibels,
                expected == null ? null : expected.spectrum,
                measured == null ? null : measured.spectrum);
    }

    /** How a trace's points are shown. */
    public enum Style {
        /** Joined by a line. */
        CURVE,
        /** As separate marks. */
        DOTS,
        /** As upright lines from the bottom of the plot. */
        STEMS
    }

    /**
     * One entry of the legend.
     *
     * @param name as the legend shows it
     * @param style how it is drawn
     * @param points from left to right, for a curve
     */
    public record Trace(String name, Style style, List<Point> points) {
        /** Copies the list. */
        public Trace {
            points = List.copyOf(points);
        }
    }

    /**
     * A place in the plot, in the units of its axes.
     *
     * @param x to the right
     * @param y upward
     */
    public record Point(double x, double y) {}
}

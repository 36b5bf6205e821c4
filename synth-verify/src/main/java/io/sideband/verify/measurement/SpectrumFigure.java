package io.sideband.verify.measurement;

import io.sideband.verify.Figure;
import io.sideband.verify.Figure.Point;
import io.sideband.verify.Figure.Style;
import io.sideband.verify.Figure.Trace;
import io.sideband.verify.Line;
import io.sideband.verify.maths.Decibels;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays out the plot that {@link Figure#ofSpectrum} describes. */
public final class SpectrumFigure {
    private SpectrumFigure() {}

    public static Figure of(
            String title,
            List<Line> lines,
            double floorDecibels,
            @Nullable GaussianSpectrum expected,
            @Nullable GaussianSpectrum measured) {
        double strongest = lines.stream().mapToDouble(Line::amplitude).max().orElse(1);
        double highestHz = 1.05 * lines.stream().mapToDouble(Line::hz).max().orElse(0);
        Function<Stream<Line>, List<Point>> points = some -> some.filter(line -> line.hz() <= highestHz)
                .map(line -> new Point(line.hz(), Decibels.of(line.amplitude() / strongest)))
                .filter(point -> point.y() >= floorDecibels)
                .toList();
        Stream<Line> direct =
                lines.stream().filter(line -> !line.alias() && !line.sources().isEmpty());
        List<Trace> traces = new ArrayList<>();
        traces.add(new Trace("predicted line", Style.STEMS, points.apply(direct)));
        traces.add(new Trace(
                "predicted alias", Style.STEMS, points.apply(lines.stream().filter(Line::alias))));
        if (expected != null) {
            List<Point> peaks = points.apply(expected.peaks(floorDecibels).stream());
            traces.add(new Trace("predicted with its neighbours", Style.DOTS, peaks));
        }
        if (measured != null) {
            double[] amplitudes = measured.amplitudes();
            List<Point> curve = new ArrayList<>();
            for (int bin = 0; bin < amplitudes.length && bin * measured.binHz() <= highestHz; bin++) {
                double level = Math.max(floorDecibels, Decibels.of(amplitudes[bin] / strongest));
                curve.add(new Point(bin * measured.binHz(), level));
            }
            traces.add(new Trace("measured", Style.CURVE, curve));
        }
        traces.removeIf(trace -> trace.points().isEmpty());
        return new Figure(title, "frequency, Hz", "level, dB", traces);
    }
}

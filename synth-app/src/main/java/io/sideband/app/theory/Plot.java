package io.sideband.app.theory;

import io.sideband.verify.Figure;
import io.sideband.verify.Figure.Point;
import io.sideband.verify.Figure.Style;
import io.sideband.verify.Figure.Trace;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.text.NumberFormat;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Draws a figure as PNG or SVG. */
public final class Plot {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 400;

    /** A spectrum can have a million points. Only the highest in each of this many columns can be seen. */
    private static final int COLUMNS = 2 * WIDTH;

    private static final int MOST_LARGE_DOTS = 500;

    /** From Okabe and Ito's palette, which people with any common colour blindness can tell apart. */
    private static final List<Color> COLOURS =
            List.of(new Color(0x0072B2), new Color(0xD55E00), new Color(0x009E73), new Color(0xCC79A7));

    private static final Color MEASURED_SPECTRUM = new Color(0xC4C4C4);
    private static final Color GRID = new Color(0xE4E4E4);

    private final Figure figure;
    private final JFreeChart chart;

    /** Lays the figure out. It needs fonts, but no display. */
    public Plot(Figure figure) {
        this.figure = figure;
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        renderer.setDrawSeriesLineAsPath(true);
        boolean spectrum = figure.traces().stream().anyMatch(trace -> trace.style() == Style.STEMS);
        for (Trace trace : figure.traces()) {
            int number = data.getSeriesCount();
            data.addSeries(series(trace, spectrum));
            boolean dots = trace.style() == Style.DOTS;
            Color colour = dots ? Color.BLACK : COLOURS.get(number % COLOURS.size());
            // A measured spectrum is broad and pale, so that it shows behind the stems.
            boolean backdrop = spectrum && trace.style() == Style.CURVE;
            renderer.setSeriesPaint(number, backdrop ? MEASURED_SPECTRUM : colour);
            renderer.setSeriesStroke(
                    number, new BasicStroke(backdrop ? 4 : 1.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
            renderer.setSeriesLinesVisible(number, !dots);
            renderer.setSeriesShapesVisible(number, dots);
            double radius = !spectrum && trace.points().size() > MOST_LARGE_DOTS ? 0.7 : 2;
            renderer.setSeriesShape(number, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
        }
        XYPlot plot = new XYPlot(data, axis(figure.xLabel(), true), axis(figure.yLabel(), false), renderer);
        plot.setSeriesRenderingOrder(spectrum ? SeriesRenderingOrder.REVERSE : SeriesRenderingOrder.FORWARD);
        plot.setDomainGridlinePaint(GRID);
        plot.setRangeGridlinePaint(GRID);
        chart = new JFreeChart(figure.title(), new Font(Font.SANS_SERIF, Font.BOLD, 15), plot, true);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(6, 4, 4, 12));
    }

    /** Returns the content of a PNG file. */
    public byte[] png() throws IOException {
        return ChartUtils.encodeAsPNG(chart.createBufferedImage(WIDTH, HEIGHT));
    }

    /** Returns the content of an SVG file. */
    public byte[] svg() throws IOException {
        SVGGraphics2D canvas;
        try {
            canvas = new SVGGraphics2D(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
        canvas.setSVGCanvasSize(new Dimension(WIDTH, HEIGHT));
        chart.draw(canvas, new Rectangle(WIDTH, HEIGHT));
        StringWriter text = new StringWriter();
        canvas.stream(text, true, true);
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private XYSeries series(Trace trace, boolean spectrum) {
        XYSeries series = new XYSeries(trace.name(), false);
        double bottom = figure.traces().stream()
                .flatMap(each -> each.points().stream())
                .mapToDouble(Point::y)
                .min()
                .orElse(0);
        boolean scattered = !spectrum && trace.style() == Style.DOTS;
        for (Point point : scattered ? trace.points() : visible(trace.points())) {
            if (trace.style() == Style.STEMS) {
                // A gap lifts the pen. A lone line at 0 dB needs a foot too.
                series.add(point.x(), Double.NaN);
                series.add(point.x(), Math.min(-10, 10 * Math.floor(bottom / 10)));
            }
            series.add(point.x(), point.y());
        }
        return series;
    }

    private static Collection<Point> visible(List<Point> points) {
        if (points.size() <= COLUMNS) {
            return points;
        }
        double right = points.get(points.size() - 1).x();
        TreeMap<Long, Point> highest = new TreeMap<>();
        for (Point point : points) {
            highest.merge(Math.round(point.x() / right * COLUMNS), point, (a, b) -> a.y() >= b.y() ? a : b);
        }
        return highest.values();
    }

    private static NumberAxis axis(String label, boolean fromZero) {
        NumberAxis axis = new NumberAxis(label);
        axis.setNumberFormatOverride(NumberFormat.getNumberInstance(Locale.ROOT));
        axis.setAutoRangeIncludesZero(fromZero);
        axis.setAutoRangeStickyZero(fromZero);
        axis.setLowerMargin(0.01);
        axis.setUpperMargin(0.02);
        axis.setTickLabelFont(new Font(Font.SANS_SERIF, Font.PLAIN, 11));
        axis.setTickLabelInsets(new RectangleInsets(6, 8, 6, 8));
        return axis;
    }
}

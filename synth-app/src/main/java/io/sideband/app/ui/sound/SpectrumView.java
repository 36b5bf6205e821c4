package io.sideband.app.ui.sound;

import io.sideband.app.model.analysis.Analysis;
import io.sideband.app.model.controls.Units;
import io.sideband.app.ui.kit.Keys;
import io.sideband.app.ui.kit.Painter;
import io.sideband.app.ui.kit.Theme;
import io.sideband.app.ui.kit.ThemeColour;
import io.sideband.app.ui.kit.Widget;
import io.sideband.verify.Line;
import java.awt.Shape;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.accessibility.AccessibleRole;
import org.jspecify.annotations.Nullable;

/** The measured spectrum, with the lines that theory predicts over it. Pointing at one tells which operators make it. */
final class SpectrumView extends Widget {
    private static final double TOP_HZ = 24_000;
    private static final double TOP_DECIBELS = -10;
    private static final double RANGE_DECIBELS = 86;
    private static final double HEADING = 22;
    private static final double AXIS = 14;
    private static final double POINTING_REACH = 14;
    private static final int[] MARKS_HZ = {100, 400, 1000, 2000, 5000, 10_000, 15_000, 20_000};

    private final Supplier<Analysis> analysis;
    private @Nullable Point2D pointer;

    /** The frequency that the arrow keys have reached, or NaN. */
    private double keyedHz = Double.NaN;

    SpectrumView(Supplier<Analysis> analysis) {
        super("Spectrum", AccessibleRole.CANVAS);
        this.analysis = analysis;
        takeFocus();
        Keys.bind(this, "RIGHT", () -> step(1));
        Keys.bind(this, "LEFT", () -> step(-1));
        listen(new MouseAdapter() {
            @Override
            public void mouseMoved(MouseEvent event) {
                pointer = place(event);
                repaint();
            }

            @Override
            public void mouseExited(MouseEvent event) {
                pointer = null;
                repaint();
            }
        });
    }

    @Override
    protected Object shown() {
        return List.of(analysis.get(), keyedHz);
    }

    @Override
    protected String description() {
        return pointed()
                .map(line -> String.join("; ", explain(line)))
                .orElse(analysis.get().predicted().caption());
    }

    @Override
    protected void draw(Painter painter, double width, double height) {
        Analysis now = analysis.get();
        drawHeading(painter, now);
        painter.fill(Painter.box(0, HEADING, width, height - HEADING, 5), ThemeColour.WELL);
        for (int hz : MARKS_HZ) {
            painter.fill(new Rectangle2D.Double(x(hz), HEADING, 0.8, floor() - HEADING), ThemeColour.LINE.faded(0.6));
            painter.centre(
                    hz < 1000 ? hz + " Hz" : hz / 1000 + "k",
                    Painter.Type.SMALL,
                    ThemeColour.MUTED,
                    x(hz),
                    height - AXIS / 2,
                    50);
        }
        for (int decibels = -20; decibels > TOP_DECIBELS - RANGE_DECIBELS; decibels -= 20) {
            double y = y(Math.pow(10, decibels / 20.0));
            painter.fill(new Rectangle2D.Double(0, y, width - 40, 0.8), ThemeColour.LINE.faded(0.6));
            painter.right(Units.decibels(decibels), Painter.Type.SMALL, ThemeColour.MUTED, width - 4, y, 40);
        }
        if (now.isSounding()) {
            double step = 1 / Theme.zoom();
            painter.area(
                    Painter.graph(0, width, step, x -> y(now.peakBetween(hz(x - step / 2), hz(x + step / 2)))),
                    floor(),
                    ThemeColour.ACCENT,
                    1);
        }
        for (Line line : visibleLines()) {
            ThemeColour colour = line.alias() ? ThemeColour.ALERT : ThemeColour.CARRIER;
            double y = y(line.amplitude());
            painter.fill(new Rectangle2D.Double(x(line.hz()) - 0.5, y, 1, floor() - y), colour.faded(0.45));
            painter.fill(line.alias() ? diamond(x(line.hz()), y) : Painter.dot(x(line.hz()), y, 1.9), colour);
        }
        pointed().ifPresent(line -> drawExplanation(painter, line));
    }

    private void drawHeading(Painter painter, Analysis now) {
        double y = HEADING / 2 - 2;
        double key = width() - 196;
        painter.left("Spectrum", Painter.Type.HEADING, ThemeColour.TEXT, 3, y, 70);
        painter.left(now.predicted().caption(), Painter.Type.LABEL, ThemeColour.MUTED, 72, y + 0.5, key - 82);
        painter.stroke(Painter.path(key, y, key + 8, y), ThemeColour.ACCENT, 2);
        painter.left("Measured", Painter.Type.SMALL, ThemeColour.MUTED, key + 14, y, 60);
        painter.fill(Painter.dot(key + 78, y, 2.6), ThemeColour.CARRIER);
        painter.left("Predicted", Painter.Type.SMALL, ThemeColour.MUTED, key + 86, y, 60);
        painter.fill(diamond(key + 150, y), ThemeColour.ALERT);
        painter.left("Alias", Painter.Type.SMALL, ThemeColour.MUTED, key + 158, y, 38);
    }

    private void drawExplanation(Painter painter, Line line) {
        double x = x(line.hz());
        painter.stroke(Painter.path(x, y(line.amplitude()), x, floor()), ThemeColour.TEXT, 1.2);
        painter.handle(x, y(line.amplitude()), line.alias() ? ThemeColour.ALERT : ThemeColour.CARRIER, true);
        List<String> rows = explain(line);
        double width = rows.stream()
                        .mapToDouble(row -> painter.width(row, Painter.Type.NUMBER))
                        .max()
                        .orElseThrow()
                + 16;
        double left = x + 12 + width < width() ? x + 12 : Math.max(0, x - 12 - width);
        painter.fill(Painter.box(left, HEADING + 5, width, 15.0 * rows.size() + 9, 5), ThemeColour.RAISED);
        for (int row = 0; row < rows.size(); row++) {
            Painter.Type type = row == 0 ? Painter.Type.NUMBER : Painter.Type.LABEL;
            painter.left(rows.get(row), type, ThemeColour.TEXT, left + 8, HEADING + 17 + 15.0 * row, width);
        }
    }

    private static List<String> explain(Line line) {
        List<String> rows = new ArrayList<>();
        rows.add(Units.hertz(line.hz()) + "  " + Units.decibels(20 * Math.log10(line.amplitude())));
        line.sources()
                .forEach(
                        source -> rows.add(source.toString().replace("*", " × ").replace('-', '−')));
        if (line.alias()) {
            rows.add("Alias, folded back from "
                    + Units.hertz(Math.abs(line.sources().get(0).unfoldedHz())));
        }
        return rows;
    }

    private Optional<Line> pointed() {
        Point2D at = pointer;
        if (at != null) {
            // Height counts for little, so that anywhere on a line's stem will do.
            return visibleLines().stream()
                    .filter(line -> Math.abs(x(line.hz()) - at.getX()) < POINTING_REACH)
                    .min(Comparator.comparingDouble(line ->
                            Math.abs(x(line.hz()) - at.getX()) + Math.abs(y(line.amplitude()) - at.getY()) / 8));
        }
        return isFocusOwner() && !Double.isNaN(keyedHz)
                ? visibleLines().stream().min(Comparator.comparingDouble(line -> Math.abs(line.hz() - keyedHz)))
                : Optional.empty();
    }

    private void step(int direction) {
        pointer = null;
        List<Line> lines = visibleLines();
        if (!lines.isEmpty()) {
            int index = pointed().map(line -> lines.indexOf(line) + direction).orElse(0);
            keyedHz = lines.get(Math.floorMod(index, lines.size())).hz();
            refresh();
        }
    }

    private List<Line> visibleLines() {
        return analysis.get().predicted().lines().stream()
                .filter(line -> line.hz() <= TOP_HZ && y(line.amplitude()) < floor())
                .toList();
    }

    private static Shape diamond(double x, double y) {
        return Painter.path(x, y - 3.2, x + 3.2, y, x, y + 3.2, x - 3.2, y);
    }

    /** Sidebands are evenly spaced and pitch is logarithmic; a square root serves both. */
    private double x(double hz) {
        return width() * Math.sqrt(hz / TOP_HZ);
    }

    private double hz(double x) {
        return TOP_HZ * Math.pow(Math.max(0, x) / width(), 2);
    }

    private double y(double amplitude) {
        double down = (TOP_DECIBELS - 20 * Math.log10(amplitude)) / RANGE_DECIBELS;
        return HEADING + Math.max(0.02, Math.min(1, down)) * (floor() - HEADING);
    }

    private double floor() {
        return height() - AXIS;
    }
}

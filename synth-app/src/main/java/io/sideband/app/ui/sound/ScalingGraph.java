package io.sideband.app.ui.sound;

import io.sideband.app.model.controls.Units;
import io.sideband.app.model.editing.Editor;
import io.sideband.app.ui.kit.Painter;
import io.sideband.app.ui.kit.ThemeColour;
import io.sideband.engine.readout.PanelUnits;
import io.sideband.patch.Address;
import io.sideband.patch.Operator;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** An operator's output level across the keyboard. Its handles are the left depth, the break point and the right depth. */
final class ScalingGraph extends HandleGraph {
    private static final int LOWEST_KEY = PanelUnits.breakPointKey(0);
    private static final int HIGHEST_KEY = PanelUnits.breakPointKey(Parameter.BREAK_POINT.maximum());
    private static final double RANGE_DECIBELS = 96;
    private static final double KEY_NAMES_HEIGHT = 9;

    /** Curves are numbered −lin, −exp, +exp, +lin, so this less a curve is its mirror image. */
    private static final int LAST_CURVE = 3;

    private final int operator;
    private final Supplier<ThemeColour> colour;

    ScalingGraph(Editor editor, int operator, Supplier<ThemeColour> colour) {
        super(editor, "Operator " + operator + " level scaling");
        this.operator = operator;
        this.colour = colour;
    }

    @Override
    ThemeColour colour() {
        return colour.get();
    }

    @Override
    protected Object shown() {
        return List.of(editor.patch().operator(operator), colour());
    }

    @Override
    List<Point2D> handles(Patch patch) {
        Operator panel = patch.operator(operator);
        return IntStream.of(LOWEST_KEY, PanelUnits.breakPointKey(panel.get(Parameter.BREAK_POINT)), HIGHEST_KEY)
                .<Point2D>mapToObj(key -> new Point2D.Double(x(key), y(panel, key)))
                .toList();
    }

    @Override
    Map<Address, Integer> moved(Patch start, int handle, double right, double down) {
        if (handle == 1) {
            Address point = new Address(operator, Parameter.BREAK_POINT);
            return Map.of(point, start.get(point) + (int) Math.round(right / (x(1) - x(0))));
        }
        Address depth = new Address(operator, handle == 0 ? Parameter.LEFT_DEPTH : Parameter.RIGHT_DEPTH);
        Address curve = new Address(operator, handle == 0 ? Parameter.LEFT_CURVE : Parameter.RIGHT_CURVE);
        boolean rose = start.get(curve) > LAST_CURVE / 2;
        int signed = start.get(depth) * (rose ? 1 : -1)
                - (int) Math.round(down * depth.parameter().maximum() / height());
        boolean flips = signed != 0 && (signed > 0) != rose;
        return Map.of(depth, Math.abs(signed), curve, flips ? LAST_CURVE - start.get(curve) : start.get(curve));
    }

    @Override
    void drawGraph(Painter painter, Patch patch) {
        Operator panel = patch.operator(operator);
        double floor = height() - MARGIN - KEY_NAMES_HEIGHT;
        for (int key = 36; key < HIGHEST_KEY; key += 24) {
            painter.stroke(Painter.path(x(key), 3, x(key), floor), ThemeColour.LINE, 0.8);
            painter.centre(Units.key(key), Painter.Type.SMALL, ThemeColour.MUTED, x(key), floor + 8, 30);
        }
        double perKey = x(1) - x(0);
        // The DX7 scales in groups of three keys.
        Path2D curve = Painter.graph(
                x(LOWEST_KEY), x(HIGHEST_KEY), 3 * perKey, x -> y(panel, (int) Math.round((x - x(0)) / perKey)));
        painter.area(curve, floor, colour(), 1.5);
    }

    private double x(int key) {
        return MARGIN + (width() - 2 * MARGIN) * (key - LOWEST_KEY) / (HIGHEST_KEY - LOWEST_KEY);
    }

    private double y(Operator panel, int key) {
        double decibels =
                PanelUnits.outputDecibels(panel.get(Parameter.OUTPUT_LEVEL)) + PanelUnits.scalingDecibels(panel, key);
        return MARGIN - (height() - 2 * MARGIN - KEY_NAMES_HEIGHT) * decibels / RANGE_DECIBELS;
    }
}

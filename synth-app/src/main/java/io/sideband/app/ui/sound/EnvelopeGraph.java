package io.sideband.app.ui.sound;

import io.sideband.app.model.WindowModel;
import io.sideband.app.model.controls.Control;
import io.sideband.app.model.controls.Units;
import io.sideband.app.model.editing.Editor;
import io.sideband.app.ui.kit.Cell;
import io.sideband.app.ui.kit.Painter;
import io.sideband.app.ui.kit.Stack;
import io.sideband.app.ui.kit.ThemeColour;
import io.sideband.engine.readout.PanelUnits;
import io.sideband.patch.Address;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An operator's envelope, or the pitch envelope. Time runs on a logarithmic scale within each segment. */
final class EnvelopeGraph extends HandleGraph {
    private static final int SEGMENTS = 4;
    private static final int TOP = 99;

    /** The width of the sustain, and the least of a segment, where 1 is a factor of e in time. */
    private static final double SUSTAIN = 1.6;

    private static final double NARROWEST = 0.45;
    private static final double SHORT_SECONDS = 0.04;

    /** An envelope with less than this in all leaves room on the right, into which it can be dragged. */
    private static final double LEAST_SPAN = 8;

    private final int operator;
    private final Supplier<ThemeColour> colour;
    private final IntSupplier sounding;

    /**
     * Makes the graph of operator 1 to 6, or of the pitch for operator 0.
     *
     * @param sounding the segment that a note is in, from 1, or 0
     */
    EnvelopeGraph(Editor editor, int operator, Supplier<ThemeColour> colour, IntSupplier sounding) {
        super(editor, operator == 0 ? "Pitch envelope" : "Operator " + operator + " envelope");
        this.operator = operator;
        this.colour = colour;
        this.sounding = sounding;
    }

    /** Returns the rates and levels of an envelope as two rows of cells. */
    static Stack cells(WindowModel model, int operator, Supplier<ThemeColour> colour) {
        Stack rows = Stack.column(0);
        for (int row = 0; row < 2; row++) {
            Stack cells = Stack.row(0);
            for (int segment = 0; segment < SEGMENTS; segment++) {
                Control control = model.controls()
                        .of(
                                operator,
                                address(operator, row * SEGMENTS + segment).parameter());
                cells.rest(new Cell(model, control, (row == 0 ? "R" : "L") + (segment + 1)).coloured(colour));
            }
            rows.rest(cells);
        }
        return rows;
    }

    @Override
    ThemeColour colour() {
        return colour.get();
    }

    @Override
    protected Object shown() {
        Patch patch = editor.patch();
        return List.of(handles(patch), colour(), sounding.getAsInt());
    }

    @Override
    List<Point2D> handles(Patch patch) {
        double scale = scale();
        double[] widths = widths(patch);
        List<Point2D> handles = new ArrayList<>();
        double x = MARGIN;
        for (int segment = 0; segment < SEGMENTS; segment++) {
            x += scale * (widths[segment] + (segment == SEGMENTS - 1 ? SUSTAIN : 0));
            handles.add(new Point2D.Double(Math.min(x, width() - MARGIN), y(patch.get(level(segment)))));
        }
        return handles;
    }

    @Override
    Map<Address, Integer> moved(Patch start, int handle, double right, double down) {
        Address rate = address(operator, handle);
        double wanted = widths(start)[handle] + right / scale();
        int nearest = IntStream.rangeClosed(0, TOP)
                .boxed()
                .min(Comparator.comparingDouble(each -> Math.abs(widths(start.with(rate, each))[handle] - wanted)))
                .orElseThrow();
        int level = start.get(level(handle)) - (int) Math.round(down * TOP / (height() - 2 * MARGIN));
        return Map.of(rate, nearest, level(handle), level);
    }

    @Override
    void drawGraph(Painter painter, Patch patch) {
        List<Point2D> handles = handles(patch);
        Point2D held = handles.get(2);
        double keyUp = Math.min(held.getX() + SUSTAIN * scale(), width() - MARGIN);
        List<Point2D> corners = new ArrayList<>(handles);
        corners.add(0, new Point2D.Double(MARGIN, handles.get(3).getY()));
        corners.add(SEGMENTS, new Point2D.Double(keyUp, held.getY()));
        double rest = y(operator == 0 ? Parameter.PITCH_LEVEL_1.initial() : 0);
        painter.stroke(Painter.path(MARGIN, rest, width() - MARGIN, rest), ThemeColour.LINE, 0.8);
        painter.stroke(Painter.path(keyUp, 3, keyUp, height() - 3), ThemeColour.LINE, 0.8);
        painter.area(line(corners), rest, colour(), 1.5);
        int segment = sounding.getAsInt();
        if (segment > 0) {
            // The third segment runs on into the sustain.
            List<Point2D> lit =
                    corners.subList(segment == SEGMENTS ? segment : segment - 1, segment + (segment < 3 ? 1 : 2));
            painter.stroke(line(lit), colour().faded(0.4), 5);
        }
    }

    private static Path2D line(List<Point2D> points) {
        return Painter.path(points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.getX(), point.getY()))
                .toArray());
    }

    /** The scale holds still during a drag, so that the handle follows the pointer. */
    private double scale() {
        return (width() - 2 * MARGIN)
                / Math.max(LEAST_SPAN, Arrays.stream(widths(atRest())).sum() + SUSTAIN);
    }

    /** A segment between equal levels takes no time. A little width for its rate keeps that open to dragging too. */
    private double[] widths(Patch patch) {
        double[] seconds =
                operator == 0 ? Units.pitchSeconds(patch) : PanelUnits.segmentSeconds(patch, operator, Units.MIDDLE_C);
        double[] widths = new double[SEGMENTS];
        for (int segment = 0; segment < SEGMENTS; segment++) {
            double slowness = 1 - (double) patch.get(address(operator, segment)) / TOP;
            widths[segment] = NARROWEST + slowness + Math.log1p(seconds[segment] / SHORT_SECONDS);
        }
        return widths;
    }

    private double y(int level) {
        return MARGIN + (height() - 2 * MARGIN) * (TOP - level) / TOP;
    }

    private Address level(int segment) {
        return address(operator, SEGMENTS + segment);
    }

    /** Both tables of parameters begin with four rates and four levels. */
    private static Address address(int operator, int index) {
        return new Address(operator, (operator == 0 ? Parameter.ofPatch() : Parameter.ofOperator()).get(index));
    }
}

package io.sideband.app.ui.kit;

import io.sideband.app.model.WindowModel;
import io.sideband.app.model.controls.Control;
import java.awt.geom.Arc2D;
import java.awt.geom.Point2D;

/** A dial with its label above, the DX7's number inside, and the real unit below. */
public final class Knob extends Dragged {
    private static final double START_DEGREES = 225;
    private static final double SWEEP_DEGREES = -270;
    private static final double TEXT_HEIGHT = 13;

    private final String label;

    public Knob(WindowModel model, Control control, String label) {
        super(model, control);
        this.label = label;
    }

    @Override
    protected void drawControl(Painter painter, double width, double height) {
        double radius = Math.min(24, Math.min(width - 10, height - 2 * TEXT_HEIGHT - 2) / 2);
        double x = width / 2;
        double y = height / 2 + 1.5;
        Control.Range range = control.range();
        double share = range.share(control.get());
        boolean twoSided = control.number().apply(range.minimum()).startsWith("−");
        painter.fill(Painter.dot(x, y, radius - 3.4), isHovered() ? ThemeColour.LINE : ThemeColour.RAISED);
        painter.stroke(arc(x, y, radius, 0, 1), ThemeColour.LINE, 2.4);
        painter.stroke(arc(x, y, radius, twoSided ? range.share(range.initial()) : 0, share), colour(), 2.4);
        Point2D tip = arc(x, y, radius, share, share).getStartPoint();
        painter.fill(Painter.dot(tip.getX(), tip.getY(), 2.2), colour());
        painter.centre(control.text(), Painter.Type.NUMBER, ThemeColour.TEXT, x, y, 2 * radius - 7);
        painter.centre(label, Painter.Type.SMALL, ThemeColour.MUTED, x, y - radius - 8.5, width - 1);
        painter.centre(control.meaning().get(), Painter.Type.SMALL, ThemeColour.TEXT, x, y + radius + 5, width - 2);
    }

    private static Arc2D arc(double x, double y, double radius, double from, double to) {
        Arc2D arc = new Arc2D.Double();
        arc.setArcByCenter(x, y, radius, START_DEGREES + from * SWEEP_DEGREES, (to - from) * SWEEP_DEGREES, Arc2D.OPEN);
        return arc;
    }
}

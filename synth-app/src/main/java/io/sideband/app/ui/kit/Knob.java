package io.sideband.app.ui.kit;

import io.sideband.app.model.Control;
import io.sideband.app.model.Studio;
import java.awt.geom.Arc2D;
import java.awt.geom.Point2D;

/** A dial with its label above, the DX7's number inside, and the real unit below. */
public final class Knob extends Dragged {
    private static final double START_DEGREES = 225;
    private static final double SWEEP_DEGREES = -270;
    private static final double TEXT_HEIGHT = 13;

    private final String label;

    public Knob(Studio studio, Control control, String label) {
        super(studio, control);
        this.label = label;
    }

    @Override
    protected void drawControl(Pen pen, double width, double height) {
        double radius = Math.min(24, Math.min(width - 10, height - 2 * TEXT_HEIGHT - 2) / 2);
        double x = width / 2;
        double y = height / 2 + 1.5;
        Control.Range range = control.range();
        double share = range.share(control.get());
        boolean twoSided = control.number().apply(range.minimum()).startsWith("−");
        pen.fill(Pen.dot(x, y, radius - 3.4), isHovered() ? Tint.LINE : Tint.RAISED);
        pen.stroke(arc(x, y, radius, 0, 1), Tint.LINE, 2.4);
        pen.stroke(arc(x, y, radius, twoSided ? range.share(range.initial()) : 0, share), tint(), 2.4);
        Point2D tip = arc(x, y, radius, share, share).getStartPoint();
        pen.fill(Pen.dot(tip.getX(), tip.getY(), 2.2), tint());
        pen.centre(control.text(), Pen.Type.NUMBER, Tint.TEXT, x, y, 2 * radius - 7);
        pen.centre(label, Pen.Type.SMALL, Tint.MUTED, x, y - radius - 8.5, width - 1);
        pen.centre(control.meaning().get(), Pen.Type.SMALL, Tint.TEXT, x, y + radius + 5, width - 2);
    }

    private static Arc2D arc(double x, double y, double radius, double from, double to) {
        Arc2D arc = new Arc2D.Double();
        arc.setArcByCenter(x, y, radius, START_DEGREES + from * SWEEP_DEGREES, (to - from) * SWEEP_DEGREES, Arc2D.OPEN);
        return arc;
    }
}

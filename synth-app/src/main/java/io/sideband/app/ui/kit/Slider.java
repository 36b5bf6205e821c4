package io.sideband.app.ui.kit;

import io.sideband.app.model.Control;
import io.sideband.app.model.Studio;
import java.awt.geom.Point2D;
import javax.accessibility.AccessibleRole;

/** A horizontal fader. */
public final class Slider extends ControlWidget {
    private static final double END = 8;

    public Slider(Studio studio, Control control) {
        super(studio, control, AccessibleRole.SLIDER);
        stepByKeysAndWheel();
    }

    @Override
    protected void press(Point2D at, int clicks) {
        drag(at, false);
    }

    @Override
    protected void drag(Point2D to, boolean fine) {
        control.set(control.range().at((to.getX() - END) / (width() - 2 * END)));
    }

    @Override
    protected void drawControl(Pen pen, double width, double height) {
        double x = END + control.range().share(control.get()) * (width - 2 * END);
        pen.stroke(Pen.path(END, height / 2, width - END, height / 2), Tint.LINE, 3);
        pen.stroke(Pen.path(END, height / 2, x, height / 2), tint(), 3);
        pen.fill(Pen.dot(x, height / 2, isHovered() ? 6.5 : 5.5), tint());
    }
}

package io.sideband.app.ui.kit;

import io.sideband.app.model.WindowModel;
import io.sideband.app.model.controls.Control;
import java.awt.geom.Point2D;
import javax.accessibility.AccessibleRole;

/** A horizontal fader. */
public final class Slider extends ControlWidget {
    private static final double END = 8;

    public Slider(WindowModel model, Control control) {
        super(model, control, AccessibleRole.SLIDER);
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
    protected void drawControl(Painter painter, double width, double height) {
        double x = END + control.range().share(control.get()) * (width - 2 * END);
        painter.stroke(Painter.path(END, height / 2, width - END, height / 2), ThemeColour.LINE, 3);
        painter.stroke(Painter.path(END, height / 2, x, height / 2), colour(), 3);
        painter.fill(Painter.dot(x, height / 2, isHovered() ? 6.5 : 5.5), colour());
    }
}

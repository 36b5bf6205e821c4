package io.sideband.app.ui.play;

import io.sideband.app.model.WindowModel;
import io.sideband.app.model.controls.Control;
import io.sideband.app.ui.kit.ControlWidget;
import io.sideband.app.ui.kit.Keys;
import io.sideband.app.ui.kit.Painter;
import io.sideband.app.ui.kit.ThemeColour;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.geom.Point2D;
import javax.accessibility.AccessibleRole;

/** A wheel. One that has a centre springs back to it. */
final class Wheel extends ControlWidget {
    private static final double END = 5;
    private static final double LABEL_HEIGHT = 12;

    private final String label;

    Wheel(WindowModel model, Control control, String label) {
        super(model, control, AccessibleRole.SLIDER);
        this.label = label;
        if (isSprung()) {
            Keys.bind(this, "UP", () -> control.set(control.range().maximum()));
            Keys.bind(this, "DOWN", () -> control.set(control.range().minimum()));
            Keys.bind(this, "released UP, released DOWN", () -> control.set(0));
            addFocusListener(new FocusAdapter() {
                @Override
                public void focusLost(FocusEvent event) {
                    control.set(0);
                }
            });
        } else {
            stepByKeysAndWheel();
        }
    }

    @Override
    protected void press(Point2D at, int clicks) {
        drag(at, false);
    }

    @Override
    protected void drag(Point2D to, boolean fine) {
        control.set(control.range().at((y(0) - to.getY()) / (y(0) - y(1))));
    }

    @Override
    protected void release(Point2D at) {
        if (isSprung()) {
            control.set(0);
        }
    }

    @Override
    protected void drawControl(Painter painter, double width, double height) {
        painter.fill(Painter.box(width / 2 - 9, 0, 18, height - LABEL_HEIGHT, 5), ThemeColour.CARD);
        painter.fill(Painter.box(width / 2 - 7, y(control.range().share(control.get())) - 2.5, 14, 5, 2.5), colour());
        painter.centre(label, Painter.Type.SMALL, ThemeColour.MUTED, width / 2, height - 5, width);
    }

    private boolean isSprung() {
        return control.range().minimum() < 0;
    }

    private double y(double share) {
        return END + (1 - share) * (height() - LABEL_HEIGHT - 2 * END);
    }
}

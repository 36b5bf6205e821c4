package io.sideband.app.ui.kit;

import io.sideband.app.model.WindowModel;
import io.sideband.app.model.controls.Control;
import java.awt.geom.Point2D;
import javax.accessibility.AccessibleRole;

/** A choice among a few values that all show, side by side. */
public final class Tabs extends ControlWidget {
    private final Painter.Type type;

    public Tabs(WindowModel model, Control control, Painter.Type type) {
        super(model, control, AccessibleRole.PAGE_TAB_LIST);
        this.type = type;
        stepByKeysAndWheel();
        Keys.bind(this, "SPACE", () -> control.set((control.get() + 1) % count()));
    }

    /** Returns a control that chooses among words, and is kept with the preferences. */
    public static Control kept(WindowModel model, String id, String name, String... words) {
        return model.preferences()
                .control(id, name, new Control.Range(0, words.length - 1, 0))
                .numbered(value -> words[value]);
    }

    @Override
    protected void press(Point2D at, int clicks) {
        control.set((int) (at.getX() / width() * count()));
    }

    @Override
    protected void drawControl(Painter painter, double width, double height) {
        double each = width / count();
        painter.fill(Painter.box(0, 0, width, height, 6), ThemeColour.WELL);
        painter.fill(Painter.box(control.get() * each + 2, 2, each - 4, height - 4, 4.5), ThemeColour.LINE);
        for (int value = 0; value < count(); value++) {
            ThemeColour colour = value == control.get() ? ThemeColour.TEXT : ThemeColour.MUTED;
            painter.centre(control.number().apply(value), type, colour, (value + 0.5) * each, height / 2, each - 6);
        }
    }

    private int count() {
        return control.range().maximum() + 1;
    }
}

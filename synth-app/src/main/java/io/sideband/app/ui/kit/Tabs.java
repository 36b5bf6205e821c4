package io.sideband.app.ui.kit;

import io.sideband.app.model.Control;
import io.sideband.app.model.Studio;
import java.awt.geom.Point2D;
import javax.accessibility.AccessibleRole;

/** A choice among a few values that all show, side by side. */
public final class Tabs extends ControlWidget {
    private final Pen.Type type;

    public Tabs(Studio studio, Control control, Pen.Type type) {
        super(studio, control, AccessibleRole.PAGE_TAB_LIST);
        this.type = type;
        stepByKeysAndWheel();
        Keys.bind(this, "SPACE", () -> control.set((control.get() + 1) % count()));
    }

    /** Returns a control that chooses among words, and is kept with the preferences. */
    public static Control kept(Studio studio, String id, String name, String... words) {
        return studio.preferences()
                .control(id, name, new Control.Range(0, words.length - 1, 0))
                .numbered(value -> words[value]);
    }

    @Override
    protected void press(Point2D at, int clicks) {
        control.set((int) (at.getX() / width() * count()));
    }

    @Override
    protected void drawControl(Pen pen, double width, double height) {
        double each = width / count();
        pen.fill(Pen.box(0, 0, width, height, 6), Tint.WELL);
        pen.fill(Pen.box(control.get() * each + 2, 2, each - 4, height - 4, 4.5), Tint.LINE);
        for (int value = 0; value < count(); value++) {
            Tint tint = value == control.get() ? Tint.TEXT : Tint.MUTED;
            pen.centre(control.number().apply(value), type, tint, (value + 0.5) * each, height / 2, each - 6);
        }
    }

    private int count() {
        return control.range().maximum() + 1;
    }
}

package io.sideband.app.ui.sound;

import io.sideband.app.model.Studio;
import io.sideband.app.ui.kit.ControlWidget;
import io.sideband.app.ui.kit.Keys;
import io.sideband.app.ui.kit.Pen;
import io.sideband.app.ui.kit.Tint;
import io.sideband.patch.Parameter;
import java.awt.Cursor;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import javax.accessibility.AccessibleRole;

/** The patch's algorithm. A click opens the grid of all 32. */
final class AlgorithmView extends ControlWidget {
    private final Runnable toggleGrid;

    AlgorithmView(Studio studio, Runnable toggleGrid) {
        super(studio, studio.controls().of(Parameter.ALGORITHM), AccessibleRole.SLIDER);
        this.toggleGrid = toggleGrid;
        stepByKeysAndWheel();
        Keys.bind(this, "SPACE, ENTER", toggleGrid);
        setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    }

    @Override
    protected void press(Point2D at, int clicks) {
        toggleGrid.run();
    }

    @Override
    protected Object shown() {
        return List.of(super.shown(), studio.editor().part().operatorsOn(), hasFeedback());
    }

    @Override
    protected void drawControl(Pen pen, double width, double height) {
        pen.fill(Pen.box(0, 0, width, height, 5), Tint.WELL);
        new AlgorithmDrawing(studio.editor().patch().algorithm())
                .draw(
                        pen,
                        new Rectangle2D.Double(3, 2, width - 6, height - 4),
                        studio.operators()::isOn,
                        hasFeedback());
    }

    private boolean hasFeedback() {
        return studio.editor().patch().get(Parameter.FEEDBACK) > 0;
    }
}

package io.sideband.app.ui.sound;

import io.sideband.app.model.WindowModel;
import io.sideband.app.ui.kit.ControlWidget;
import io.sideband.app.ui.kit.Keys;
import io.sideband.app.ui.kit.Painter;
import io.sideband.app.ui.kit.ThemeColour;
import io.sideband.patch.Parameter;
import java.awt.Cursor;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import javax.accessibility.AccessibleRole;

/** The patch's algorithm. A click opens the grid of all 32. */
final class AlgorithmView extends ControlWidget {
    private final Runnable toggleGrid;

    AlgorithmView(WindowModel model, Runnable toggleGrid) {
        super(model, model.controls().of(Parameter.ALGORITHM), AccessibleRole.SLIDER);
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
        return List.of(super.shown(), model.editor().part().operatorsOn(), hasFeedback());
    }

    @Override
    protected void drawControl(Painter painter, double width, double height) {
        painter.fill(Painter.box(0, 0, width, height, 5), ThemeColour.WELL);
        new AlgorithmDrawing(model.editor().patch().algorithm())
                .draw(
                        painter,
                        new Rectangle2D.Double(3, 2, width - 6, height - 4),
                        model.operators()::isOn,
                        hasFeedback());
    }

    private boolean hasFeedback() {
        return model.editor().patch().get(Parameter.FEEDBACK) > 0;
    }
}

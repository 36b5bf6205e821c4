package io.sideband.app.ui;

import io.sideband.app.model.WindowModel;
import io.sideband.app.model.controls.Control;
import io.sideband.app.model.editing.EditedPart;
import io.sideband.app.model.editing.Editor;
import io.sideband.app.model.editing.Workspace;
import io.sideband.app.ui.kit.ControlWidget;
import io.sideband.app.ui.kit.Keys;
import io.sideband.app.ui.kit.Painter;
import io.sideband.app.ui.kit.ThemeColour;
import io.sideband.control.Controls;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.IntStream;
import javax.accessibility.AccessibleRole;

/** The sixteen parts and their patches. */
final class PartGrid extends ControlWidget {
    private static final int ROWS = 8;

    PartGrid(WindowModel model) {
        super(model, controlOf(model.editor()), AccessibleRole.LIST);
        stepByKeysAndWheel();
        Keys.bind(this, "DOWN", () -> control.set(control.get() + 1));
        Keys.bind(this, "UP", () -> control.set(control.get() - 1));
    }

    private static Control controlOf(Editor editor) {
        return Control.of(
                        "part",
                        "Part to edit",
                        new Control.Range(0, Controls.PARTS - 1, 0),
                        editor::shownPart,
                        editor::showPart)
                .numbered(part -> String.valueOf(part + 1));
    }

    @Override
    protected void press(Point2D at, int clicks) {
        control.set((at.getX() < width() / 2 ? 0 : ROWS) + (int) (at.getY() / height() * ROWS));
    }

    @Override
    protected Object shown() {
        return List.of(
                super.shown(),
                IntStream.range(0, Controls.PARTS).mapToObj(this::label).toList());
    }

    @Override
    protected void drawControl(Painter painter, double width, double height) {
        double down = height / ROWS;
        for (int part = 0; part < Controls.PARTS; part++) {
            double x = part < ROWS ? 0 : width / 2;
            double y = (part % ROWS + 0.5) * down;
            Color ground = part == control.get() ? ThemeColour.ACCENT.faded(0.28) : ThemeColour.WELL.color();
            painter.fill(Painter.box(x + 2, y - down / 2 + 2, width / 2 - 4, down - 4, 5), ground);
            painter.right(String.valueOf(part + 1), Painter.Type.LABEL, ThemeColour.MUTED, x + 24, y, 20);
            painter.left(label(part), Painter.Type.BODY, ThemeColour.TEXT, x + 34, y, width / 2 - 40);
        }
    }

    private String label(int part) {
        Workspace workspace = model.editor().workspace();
        int master = workspace.zones().masterOf(part);
        EditedPart state = workspace.part(part);
        return master != part
                ? "MPE, with part " + (master + 1)
                : state.patch().name() + (state.isEdited() ? " •" : "");
    }
}

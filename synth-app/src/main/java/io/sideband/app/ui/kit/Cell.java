package io.sideband.app.ui.kit;

import io.sideband.app.model.WindowModel;
import io.sideband.app.model.controls.Control;

/** A small value in a table: its label and the DX7's number, over the real unit. */
public final class Cell extends Dragged {
    private final String label;

    public Cell(WindowModel model, Control control, String label) {
        super(model, control);
        this.label = label;
    }

    @Override
    protected void drawControl(Painter painter, double width, double height) {
        String meaning = control.meaning().get();
        if (isHovered()) {
            painter.fill(Painter.box(0, 0, width, height, 5), ThemeColour.RAISED);
        }
        double y = meaning.isEmpty() ? height / 2 : height / 2 - 6;
        double labelWidth = painter.width(label, Painter.Type.SMALL) + 3;
        double x = Math.max(0, (width - labelWidth - painter.width(control.text(), Painter.Type.NUMBER)) / 2);
        painter.left(label, Painter.Type.SMALL, ThemeColour.MUTED, x, y, width);
        painter.left(control.text(), Painter.Type.NUMBER, colour(), x + labelWidth, y, width - labelWidth);
        painter.centre(meaning, Painter.Type.SMALL, ThemeColour.TEXT, width / 2, y + 12, width - 3);
    }
}

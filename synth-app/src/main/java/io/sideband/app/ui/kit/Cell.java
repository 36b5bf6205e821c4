package io.sideband.app.ui.kit;

import io.sideband.app.model.Control;
import io.sideband.app.model.Studio;

/** A small value in a table: its label and the DX7's number, over the real unit. */
public final class Cell extends Dragged {
    private final String label;

    public Cell(Studio studio, Control control, String label) {
        super(studio, control);
        this.label = label;
    }

    @Override
    protected void drawControl(Pen pen, double width, double height) {
        String meaning = control.meaning().get();
        if (isHovered()) {
            pen.fill(Pen.box(0, 0, width, height, 5), Tint.RAISED);
        }
        double y = meaning.isEmpty() ? height / 2 : height / 2 - 6;
        double labelWidth = pen.width(label, Pen.Type.SMALL) + 3;
        double x = Math.max(0, (width - labelWidth - pen.width(control.text(), Pen.Type.NUMBER)) / 2);
        pen.left(label, Pen.Type.SMALL, Tint.MUTED, x, y, width);
        pen.left(control.text(), Pen.Type.NUMBER, tint(), x + labelWidth, y, width - labelWidth);
        pen.centre(meaning, Pen.Type.SMALL, Tint.TEXT, width / 2, y + 12, width - 3);
    }
}

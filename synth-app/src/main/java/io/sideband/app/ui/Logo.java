package io.sideband.app.ui;

import io.sideband.app.ui.kit.Pen;
import io.sideband.app.ui.kit.Theme;
import io.sideband.app.ui.kit.Tint;
import io.sideband.app.ui.kit.Widget;
import java.awt.Image;
import java.awt.image.BufferedImage;
import javax.accessibility.AccessibleRole;

/** The product's mark, a carrier between its sidebands, and its name. */
final class Logo extends Widget {
    private static final double[] LINES = {0.25, 0.6, 1, 0.6, 0.25};

    Logo() {
        super("Sideband", AccessibleRole.ICON);
    }

    /** Returns the mark as the window's icon. */
    static Image icon() {
        int size = 64;
        BufferedImage image = new BufferedImage(Theme.pixels(size), Theme.pixels(size), BufferedImage.TYPE_INT_ARGB);
        try (Pen pen = new Pen(image.getGraphics())) {
            pen.fill(Pen.box(0, 0, size, size, 14), Tint.CARD);
            drawMark(pen, size / 2.0, size / 2.0, 42);
        }
        return image;
    }

    @Override
    protected Object shown() {
        return getName();
    }

    @Override
    protected void draw(Pen pen, double width, double height) {
        drawMark(pen, 20, height / 2, 20);
        pen.left(getName(), Pen.Type.LARGE, Tint.TEXT, 40, height / 2, width - 40);
    }

    private static void drawMark(Pen pen, double x, double y, double size) {
        for (int line = 0; line < LINES.length; line++) {
            double at = x + (line - 2) * size / 4;
            double half = LINES[line] * size * 0.45;
            pen.stroke(Pen.path(at, y - half, at, y + half), line == 2 ? Tint.CARRIER : Tint.MODULATOR, size / 7);
        }
    }
}

package io.sideband.app.ui;

import io.sideband.app.ui.kit.Painter;
import io.sideband.app.ui.kit.Theme;
import io.sideband.app.ui.kit.ThemeColour;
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
        try (Painter painter = new Painter(image.getGraphics())) {
            painter.fill(Painter.box(0, 0, size, size, 14), ThemeColour.CARD);
            drawMark(painter, size / 2.0, size / 2.0, 42);
        }
        return image;
    }

    @Override
    protected Object shown() {
        return getName();
    }

    @Override
    protected void draw(Painter painter, double width, double height) {
        drawMark(painter, 20, height / 2, 20);
        painter.left(getName(), Painter.Type.LARGE, ThemeColour.TEXT, 40, height / 2, width - 40);
    }

    private static void drawMark(Painter painter, double x, double y, double size) {
        for (int line = 0; line < LINES.length; line++) {
            double at = x + (line - 2) * size / 4;
            double half = LINES[line] * size * 0.45;
            painter.stroke(
                    Painter.path(at, y - half, at, y + half),
                    line == 2 ? ThemeColour.CARRIER : ThemeColour.MODULATOR,
                    size / 7);
        }
    }
}

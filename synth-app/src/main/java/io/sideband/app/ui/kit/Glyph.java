package io.sideband.app.ui.kit;

import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.util.stream.IntStream;

/** Small pictures for buttons, each drawn round the origin. */
public enum Glyph {
    PREVIOUS(false, 2, -4.5, -2.5, 0, 2, 4.5),
    NEXT(false, -2, -4.5, 2.5, 0, -2, 4.5),
    DOWN(false, -3, -1.5, 0, 1.5, 3, -1.5),
    RECORD(true),
    MORE(true),
    SPEAKER(true),
    STAR(true);

    private final boolean solid;

    @SuppressWarnings("ImmutableEnumChecker")
    private final double[] points;

    Glyph(boolean solid, double... points) {
        this.solid = solid;
        this.points = points;
    }

    public void draw(Painter painter, ThemeColour colour, double x, double y) {
        painter.translate(x, y);
        if (solid) {
            painter.fill(shape(), colour);
        } else {
            painter.stroke(Painter.path(points), colour, 1.5);
        }
        painter.translate(-x, -y);
    }

    private Shape shape() {
        Path2D shape = new Path2D.Double();
        switch (this) {
            case MORE -> IntStream.of(-4, 0, 4).forEach(x -> shape.append(Painter.dot(x, 0, 1.2), false));
            case SPEAKER -> {
                shape.append(Painter.path(-6, -2.2, -3.5, -2.2, 0.5, -5.5, 0.5, 5.5, -3.5, 2.2, -6, 2.2), false);
                shape.append(new Arc2D.Double(-4, -5, 10, 10, -55, 110, Arc2D.CHORD), false);
            }
            case STAR -> {
                shape.moveTo(0, -6);
                for (int corner = 1; corner < 10; corner++) {
                    double radius = corner % 2 == 0 ? 6 : 2.7;
                    shape.lineTo(radius * Math.sin(corner * Math.PI / 5), -radius * Math.cos(corner * Math.PI / 5));
                }
            }
            default -> shape.append(Painter.dot(0, 0, 4), false);
        }
        return shape;
    }
}

package io.sideband.app.ui.extras;

import io.sideband.app.model.WindowModel;
import io.sideband.app.model.controls.Control;
import io.sideband.app.ui.kit.ControlWidget;
import io.sideband.app.ui.kit.Painter;
import io.sideband.app.ui.kit.ThemeColour;
import java.awt.geom.Point2D;
import java.util.stream.IntStream;
import javax.accessibility.AccessibleRole;

/** The TX81Z's eight waves, of which an operator has one. */
final class WavePicker extends ControlWidget {
    private static final int COLUMNS = 4;
    private static final int ROWS = 2;
    private static final double LABEL_HEIGHT = 13;

    WavePicker(WindowModel model, Control wave) {
        super(model, wave, AccessibleRole.LIST);
        stepByKeysAndWheel();
    }

    @Override
    protected void press(Point2D at, int clicks) {
        int row = (int) (at.getY() / height() * ROWS);
        control.set(row * COLUMNS + (int) (at.getX() / width() * COLUMNS));
    }

    @Override
    protected void drawControl(Painter painter, double width, double height) {
        double across = width / COLUMNS;
        double down = height / ROWS;
        double axis = (down - LABEL_HEIGHT) / 2 + 1;
        double swing = Math.max(0, axis - 5);
        IntStream.range(0, COLUMNS * ROWS).forEach(wave -> {
            int row = wave / COLUMNS;
            double left = wave % COLUMNS * across;
            double top = row * down;
            boolean chosen = wave == control.get();
            painter.fill(
                    Painter.box(left + 1, top + 1, across - 2, down - 2, 4),
                    chosen ? colour().faded(0.25) : ThemeColour.WELL.color());
            painter.stroke(
                    Painter.graph(
                            left + 6,
                            left + across - 6,
                            0.5,
                            x -> top + axis - swing * value(wave, (x - left - 6) / (across - 12))),
                    chosen ? colour() : ThemeColour.MUTED,
                    1.3);
            painter.centre(
                    control.number().apply(wave),
                    Painter.Type.SMALL,
                    chosen ? ThemeColour.TEXT : ThemeColour.MUTED,
                    left + across / 2,
                    top + down - 8,
                    across);
        });
    }

    /** From W3 on the second half is silent, from W5 the first is twice as fast, and every other wave is squared. */
    private static double value(int wave, double cycles) {
        double sine = wave >= 2 && cycles >= 0.5 ? 0 : Math.sin((wave >= 4 ? 4 : 2) * Math.PI * cycles);
        double shaped = wave % 2 == 1 ? sine * Math.abs(sine) : sine;
        return wave >= 6 ? Math.abs(shaped) : shaped;
    }
}

package io.sideband.app.ui.sound;

import io.sideband.app.model.WindowModel;
import io.sideband.app.ui.kit.ControlWidget;
import io.sideband.app.ui.kit.Glyph;
import io.sideband.app.ui.kit.Keys;
import io.sideband.app.ui.kit.Menus;
import io.sideband.app.ui.kit.Painter;
import io.sideband.app.ui.kit.ThemeColour;
import io.sideband.patch.Parameter;
import java.awt.geom.Point2D;
import java.util.stream.IntStream;
import javax.accessibility.AccessibleRole;

/** The LFO's wave. A click opens the list of all six. */
final class LfoWave extends ControlWidget {
    private static final double CYCLES = 2;

    /** Stand-ins for the random steps of sample and hold. */
    private static final double[] HELD = {0.3, -0.8, 0.9, -0.2, 0.5, -1, 0.1, 0.1};

    LfoWave(WindowModel model) {
        super(model, model.controls().of(Parameter.LFO_WAVE), AccessibleRole.COMBO_BOX);
        stepByKeysAndWheel();
        Keys.bind(this, "SPACE, ENTER", this::choose);
    }

    @Override
    protected void press(Point2D at, int clicks) {}

    @Override
    protected void release(Point2D at) {
        choose();
    }

    @Override
    protected void drawControl(Painter painter, double width, double height) {
        double middle = (height - 13) / 2 + 1;
        painter.fill(Painter.box(0, 0, width, height, 5), ThemeColour.WELL);
        painter.stroke(
                Painter.graph(8, width - 8, 0.25, x -> middle - (middle - 7) * wave((x - 8) / (width - 15.9) * CYCLES)),
                colour(),
                1.5);
        painter.left(control.text(), Painter.Type.SMALL, ThemeColour.TEXT, 8, height - 9, width - 24);
        Glyph.DOWN.draw(painter, ThemeColour.MUTED, width - 10, height - 9);
    }

    private void choose() {
        Menus.drop(
                this,
                menu -> IntStream.rangeClosed(0, control.range().maximum())
                        .forEach(wave -> Menus.addChoice(
                                menu, control.number().apply(wave), wave == control.get(), () -> control.set(wave))));
    }

    private double wave(double cycles) {
        double phase = cycles % 1;
        return switch (control.get()) {
            case 0 -> 1 - 4 * Math.abs(phase - 0.5);
            case 1 -> 1 - 2 * phase;
            case 2 -> 2 * phase - 1;
            case 3 -> phase < 0.5 ? 1 : -1;
            case 4 -> Math.sin(2 * Math.PI * phase);
            default -> HELD[(int) (cycles * 3.5)];
        };
    }
}

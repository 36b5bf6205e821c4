package io.sideband.app.ui.kit;

import io.sideband.app.model.WindowModel;
import io.sideband.app.model.controls.Control;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javax.accessibility.AccessibleRole;

/** A choice among a few values that all show, side by side. */
public final class Tabs extends ControlWidget {
    private static final int MARGIN_LETTERS = 3;

    private final Painter.Type type;

    public Tabs(WindowModel model, Control control, Painter.Type type) {
        super(model, control, AccessibleRole.PAGE_TAB_LIST);
        this.type = type;
        stepByKeysAndWheel();
        Keys.bind(this, "SPACE", () -> control.set((control.get() + 1) % count()));
    }

    /** Returns a control that chooses among words, and is kept with the preferences. */
    public static Control kept(WindowModel model, String id, String name, String... words) {
        return model.preferences()
                .control(id, name, new Control.Range(0, words.length - 1, 0))
                .numbered(value -> words[value]);
    }

    @Override
    protected void press(Point2D at, int clicks) {
        control.set((int) IntStream.range(1, count())
                .filter(value -> start(value) * width() <= at.getX())
                .count());
    }

    @Override
    protected Object shown() {
        return List.of(
                super.shown(),
                IntStream.range(0, count()).mapToObj(control.number()).toList());
    }

    @Override
    protected void drawControl(Painter painter, double width, double height) {

        painter.fill(Painter.box(0, 0, width, height, 6), ThemeColour.WELL);
        painter.fill(
                Painter.box(start(control.get()) * width + 2, 2, share(control.get()) * width - 4, height - 4, 4.5),
                ThemeColour.LINE);
        for (int value = 0; value < count(); value++) {
            ThemeColour colour = value == control.get() ? ThemeColour.TEXT : ThemeColour.MUTED;
            painter.centre(
                    control.number().apply(value),
                    type,
                    colour,
                    (start(value) + share(value) / 2) * width,
                    height / 2,
                    share(value) * width - 6);
        }
    }

    private double start(int value) {
        return IntStream.range(0, value).mapToDouble(this::share).sum();
    }

    /** A longer word has more of the width. */
    private double share(int value) {
        IntUnaryOperator letters = each -> control.number().apply(each).length() + MARGIN_LETTERS;
        return (double) letters.applyAsInt(value)
                / IntStream.range(0, count()).map(letters).sum();
    }

    private int count() {
        return control.range().maximum() + 1;
    }
}

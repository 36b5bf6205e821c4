package io.sideband.app.ui.kit;

import java.util.function.Supplier;
import javax.accessibility.AccessibleRole;

/** A line of text. */
public final class Caption extends Widget {
    private final Supplier<String> text;
    private final Painter.Type type;
    private final ThemeColour colour;

    public Caption(String text, Painter.Type type, ThemeColour colour) {
        this(text, () -> text, type, colour);
    }

    public Caption(String name, Supplier<String> text, Painter.Type type, ThemeColour colour) {
        super(name, AccessibleRole.LABEL);
        this.text = text;
        this.type = type;
        this.colour = colour;
    }

    @Override
    protected Object shown() {
        return text.get();
    }

    @Override
    protected String description() {
        return text.get();
    }

    @Override
    protected void draw(Painter painter, double width, double height) {
        painter.left(text.get(), type, colour, 1, height / 2, width - 1);
    }
}

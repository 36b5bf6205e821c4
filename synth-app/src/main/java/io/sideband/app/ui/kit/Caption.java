package io.sideband.app.ui.kit;

import java.util.function.Supplier;
import javax.accessibility.AccessibleRole;

/** A line of text. */
public final class Caption extends Widget {
    private final Supplier<String> text;
    private final Pen.Type type;
    private final Tint tint;

    public Caption(String text, Pen.Type type, Tint tint) {
        this(text, () -> text, type, tint);
    }

    public Caption(String name, Supplier<String> text, Pen.Type type, Tint tint) {
        super(name, AccessibleRole.LABEL);
        this.text = text;
        this.type = type;
        this.tint = tint;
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
    protected void draw(Pen pen, double width, double height) {
        pen.left(text.get(), type, tint, 1, height / 2, width - 1);
    }
}

package io.sideband.app.ui.kit;

import io.sideband.app.model.WindowModel;
import io.sideband.app.model.controls.Control;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.accessibility.AccessibleRole;
import javax.swing.JPopupMenu;
import org.jspecify.annotations.Nullable;

/** A button that acts, switches, or drops a menu. It is lit while its control is on. */
public final class PushButton extends ControlWidget {
    private final Supplier<String> label;
    private @Nullable Glyph glyph;
    private BooleanSupplier available = () -> true;
    private Painter.Type type = Painter.Type.LABEL;

    public PushButton(WindowModel model, Control control, Supplier<String> label) {
        super(model, control, AccessibleRole.PUSH_BUTTON);
        this.label = label;
        Keys.bind(this, "SPACE, ENTER", this::push);
    }

    public PushButton(WindowModel model, Control control, String label) {
        this(model, control, () -> label);
    }

    public static PushButton action(WindowModel model, String id, String name, String label, Runnable action) {
        return new PushButton(model, Control.action(id, name, action), label);
    }

    /** Returns a button that drops a menu. With no label, it shows three dots. */
    public static PushButton menu(
            WindowModel model, String id, String name, Supplier<String> label, Consumer<JPopupMenu> fill) {
        AtomicReference<PushButton> button = new AtomicReference<>();
        Runnable drop = () -> {
            PushButton from = Objects.requireNonNull(button.get());
            if (from.isShowing()) {
                Menus.drop(from, fill);
            }
        };
        PushButton made = new PushButton(model, Control.action(id, name, drop), label);
        button.set(made);
        return made.with(label.get().isEmpty() ? Glyph.MORE : Glyph.DOWN);
    }

    public PushButton with(Glyph picture) {
        glyph = picture;
        return this;
    }

    public PushButton in(Painter.Type size) {
        type = size;
        return this;
    }

    public PushButton onlyIf(BooleanSupplier condition) {
        available = condition;
        return this;
    }

    @Override
    protected void press(Point2D at, int clicks) {}

    @Override
    protected void release(Point2D at) {
        if (new Rectangle2D.Double(0, 0, width(), height()).contains(at)) {
            push();
        }
    }

    @Override
    protected Object shown() {
        return List.of(super.shown(), available.getAsBoolean());
    }

    @Override
    protected String description() {
        return label.get() + (control.get() > 0 ? ", on" : "");
    }

    @Override
    protected void drawControl(Painter painter, double width, double height) {
        boolean lit = control.get() > 0;
        boolean usable = available.getAsBoolean();
        ThemeColour ground = lit ? colour() : isHovered() && usable ? ThemeColour.LINE : ThemeColour.RAISED;
        ThemeColour ink = lit ? ThemeColour.CARD : usable ? ThemeColour.TEXT : ThemeColour.MUTED;
        painter.fill(Painter.box(0, 0, width, height, 5), ground.faded(usable ? 1 : 0.4));
        String text = label.get();
        if (glyph == null) {
            painter.centre(text, type, ink, width / 2, height / 2, width - 6);
        } else if (text.isEmpty()) {
            glyph.draw(painter, ink, width / 2, height / 2);
        } else {
            painter.left(text, type, ink, 9, height / 2, width - 28);
            glyph.draw(
                    painter,
                    lit ? ink : glyph == Glyph.RECORD ? ThemeColour.ALERT : ThemeColour.MUTED,
                    width - 12,
                    height / 2);
        }
    }

    private void push() {
        if (available.getAsBoolean()) {
            control.set(1 - control.get());
        }
    }
}

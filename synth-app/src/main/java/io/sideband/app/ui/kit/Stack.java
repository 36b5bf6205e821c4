package io.sideband.app.ui.kit;

import java.awt.Component;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** A row or a column. Each child has a size in design units, or shares what is left. A hidden one takes no room. */
@SuppressWarnings("this-escape")
public class Stack extends JPanel {
    private final boolean across;
    private final double gap;

    /** Negative for a share of the rest. */
    private final List<Double> sizes = new ArrayList<>();

    private double padding;
    private @Nullable ThemeColour ground;
    private double radius;

    protected Stack(boolean across, double gap) {
        super(null);
        this.across = across;
        this.gap = gap;
        setOpaque(false);
    }

    public static Stack row(double gap) {
        return new Stack(true, gap);
    }

    public static Stack column(double gap) {
        return new Stack(false, gap);
    }

    /** Returns a row of equal children. */
    public static Stack evenly(double gap, Component... children) {
        Stack row = row(gap);
        Stream.of(children).forEach(row::rest);
        return row;
    }

    /** Returns a card with a heading, to be filled downward. */
    public static Stack card(String heading) {
        Stack card = column(6).asCard(10).fixed(new Caption(heading, Painter.Type.HEADING, ThemeColour.TEXT), 18);
        card.getAccessibleContext().setAccessibleName(heading);
        return card;
    }

    public final Stack asCard(double inset) {
        padding = inset;
        ground = ThemeColour.CARD;
        radius = 8;
        return this;
    }

    public final Stack asWindow(double inset) {
        padding = inset;
        ground = ThemeColour.WINDOW;
        setOpaque(true);
        return this;
    }

    public final Stack fixed(Component child, double size) {
        sizes.add(size);
        add(child);
        return this;
    }

    public final Stack share(Component child, double weight) {
        return fixed(child, -weight);
    }

    /** Changes a child's size, as {@link #fixed} takes it. */
    public final void resize(Component child, double size) {
        sizes.set(getComponentZOrder(child), size);
        revalidate();
    }

    public final Stack rest(Component child) {
        return share(child, 1);
    }

    public final Stack space(double size) {
        return fixed(row(0), size);
    }

    public final Stack spring() {
        return rest(row(0));
    }

    @Override
    public void doLayout() {
        double length = (across ? getWidth() : getHeight()) / Theme.zoom();
        int[] shown = IntStream.range(0, sizes.size())
                .filter(i -> getComponent(i).isVisible())
                .toArray();
        double taken = IntStream.of(shown)
                        .mapToDouble(i -> Math.max(0, sizes.get(i)) + gap)
                        .sum()
                - gap
                + 2 * padding;
        double weights =
                IntStream.of(shown).mapToDouble(i -> Math.max(0, -sizes.get(i))).sum();
        int side = Theme.pixels(padding);
        int breadth = Math.max(0, (across ? getHeight() : getWidth()) - 2 * side);
        double at = padding;
        for (int i : shown) {
            double size = sizes.get(i) >= 0 ? sizes.get(i) : Math.max(0, length - taken) * -sizes.get(i) / weights;
            int start = Theme.pixels(at);
            int extent = Theme.pixels(at + size) - start;
            getComponent(i)
                    .setBounds(
                            across
                                    ? new Rectangle(start, side, extent, breadth)
                                    : new Rectangle(side, start, breadth, extent));
            at += size + gap;
        }
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        if (ground != null) {
            try (Painter painter = new Painter(graphics)) {
                painter.fill(Painter.box(0, 0, getWidth() / Theme.zoom(), getHeight() / Theme.zoom(), radius), ground);
            }
        }
    }
}

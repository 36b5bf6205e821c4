package io.sideband.app.ui.kit;

import java.awt.Component;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JPanel;

/** Pages of which one shows at a time. */
public final class Pages extends JPanel implements Refreshable {
    private final IntSupplier page;
    private final List<Supplier<Component>> makers = new ArrayList<>();
    private final Map<Integer, Component> made = new HashMap<>();

    public Pages(IntSupplier page, Component... pages) {
        super(null);
        this.page = page;
        setOpaque(false);
        Stream.of(pages).forEach(each -> makers.add(() -> each));
        makeAll();
    }

    /** Adds a page that is made when it first shows. */
    public Pages later(Supplier<Component> maker) {
        makers.add(maker);
        return this;
    }

    public void makeAll() {
        IntStream.range(0, makers.size()).forEach(this::make);
        refresh();
    }

    /** Returns the page that shows. */
    public Component shown() {
        return make(page.getAsInt());
    }

    @Override
    public void refresh() {
        int shown = page.getAsInt();
        if (shown < makers.size()) {
            make(shown);
        }
        made.forEach((number, each) -> each.setVisible(number == shown));
    }

    private Component make(int number) {
        return made.computeIfAbsent(number, unused -> {
            Component fresh = add(makers.get(number).get());
            revalidate();
            return fresh;
        });
    }

    @Override
    public void doLayout() {
        Stream.of(getComponents()).forEach(each -> each.setBounds(0, 0, getWidth(), getHeight()));
    }
}

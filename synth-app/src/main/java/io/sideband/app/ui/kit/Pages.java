package io.sideband.app.ui.kit;

import java.awt.Component;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import javax.swing.JPanel;

/** Pages of which one shows at a time. */
public final class Pages extends JPanel implements Refreshable {
    private final IntSupplier page;

    public Pages(IntSupplier page, Component... pages) {
        super(null);
        this.page = page;
        setOpaque(false);
        Stream.of(pages).forEach(this::add);
        refresh();
    }

    @Override
    public void refresh() {
        for (int i = 0; i < getComponentCount(); i++) {
            getComponent(i).setVisible(i == page.getAsInt());
        }
    }

    @Override
    public void doLayout() {
        Stream.of(getComponents()).forEach(each -> each.setBounds(0, 0, getWidth(), getHeight()));
    }
}

package io.sideband.verify.prediction;

import io.sideband.verify.Line;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which sidebands a term is the product of: either one order of one operator, or two other origins. Products share their
 * factors, so that each costs one object.
 *
 * @param size the magnitude of this one product
 */
public record Origin(
        int operator,
        int order,
        double size,
        @Nullable Origin first,
        @Nullable Origin second) {
    /** The empty product. */
    public static final Origin NONE = of(0, 0, 1);

    static Origin of(int operator, int order, double size) {
        return new Origin(operator, order, size, null, null);
    }

    Origin times(Origin other) {
        return new Origin(0, 0, size * other.size, this, other);
    }

    /** Returns the factors in the order in which they were multiplied, without those of order 0. */
    public List<Line.Order> orders() {
        List<Line.Order> orders = new ArrayList<>();
        collect(orders);
        return orders;
    }

    private void collect(List<Line.Order> orders) {
        if (first != null && second != null) {
            first.collect(orders);
            second.collect(orders);
        } else if (order != 0) {
            orders.add(new Line.Order(operator, order));
        }
    }
}

package io.sideband.app.ui.sound;

import io.sideband.app.ui.kit.Painter;
import io.sideband.app.ui.kit.ThemeColour;
import io.sideband.patch.Algorithm;
import io.sideband.patch.Patch;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** Lays an algorithm out from its graph: carriers on the lowest row, and each modulator above what it modulates. */
final class AlgorithmDrawing {
    private static final double WIDEST_CELL = 36;

    private final Algorithm algorithm;
    private final double[] columns = new double[Patch.OPERATORS + 1];
    private final int[] rows = new int[Patch.OPERATORS + 1];
    private final Set<Integer> placed = new HashSet<>();
    private int columnCount;

    AlgorithmDrawing(Algorithm algorithm) {
        this.algorithm = algorithm;
        algorithm.carriers().forEach(carrier -> place(carrier, 0));
        for (int operator = 1; operator <= Patch.OPERATORS; operator++) {
            int modulator = operator;
            double[] targets = algorithm.edges().stream()
                    .filter(edge -> edge.from() == modulator)
                    .mapToDouble(edge -> columns[edge.to()])
                    .toArray();
            if (targets.length > 1) {
                columns[modulator] = Arrays.stream(targets).average().orElseThrow();
            }
        }
    }

    /** Draws it in the middle of an area. Operators that are not on are hollow. */
    void draw(Painter painter, Rectangle2D area, IntPredicate on, boolean feedbackOn) {
        int rowCount = Arrays.stream(rows).max().orElseThrow() + 1;
        double across = Math.min(WIDEST_CELL, area.getWidth() / (columnCount + 0.1));
        double up = Math.min(WIDEST_CELL, area.getHeight() / (rowCount + 0.25));
        double half = Math.min(across, up) * 0.33;
        IntToDoubleFunction x = operator -> area.getCenterX() + (columns[operator] - (columnCount - 1) / 2.0) * across;
        IntToDoubleFunction y = operator -> area.getCenterY() - (rows[operator] - (rowCount - 1) / 2.0) * up;
        for (Algorithm.Edge edge : algorithm.edges()) {
            painter.stroke(
                    Painter.path(
                            x.applyAsDouble(edge.from()),
                            y.applyAsDouble(edge.from()),
                            x.applyAsDouble(edge.to()),
                            y.applyAsDouble(edge.to())),
                    ThemeColour.MODULATOR,
                    1.4);
        }
        double bus = y.applyAsDouble(1) + half * 1.6;
        for (int carrier : algorithm.carriers()) {
            double at = x.applyAsDouble(carrier);
            painter.stroke(
                    Painter.path(at, y.applyAsDouble(carrier), at, bus, x.applyAsDouble(1), bus),
                    ThemeColour.CARRIER,
                    1.4);
        }
        double loopX = x.applyAsDouble(algorithm.feedback().from());
        double from = y.applyAsDouble(algorithm.feedback().from());
        double over = y.applyAsDouble(algorithm.feedback().to()) - half * 1.5;
        double side = loopX + half * 1.5;
        painter.stroke(
                Painter.path(loopX, from, side, from, side, over, loopX, over, loopX, over + half),
                feedbackOn ? ThemeColour.TEXT.color() : ThemeColour.MUTED.faded(0.5),
                1.1);
        for (int operator = 1; operator <= Patch.OPERATORS; operator++) {
            double atX = x.applyAsDouble(operator);
            double atY = y.applyAsDouble(operator);
            boolean sounds = on.test(operator);
            painter.fill(
                    Painter.box(atX - half, atY - half, 2 * half, 2 * half, half * 0.45),
                    sounds ? ThemeColour.of(algorithm, operator) : ThemeColour.LINE);
            painter.centre(
                    String.valueOf(operator),
                    Painter.Type.NUMBER,
                    sounds ? ThemeColour.CARD : ThemeColour.MUTED,
                    atX,
                    atY,
                    2 * half);
        }
    }

    private void place(int operator, int row) {
        placed.add(operator);
        rows[operator] = row;
        List<Integer> own = algorithm.modulatorsOf(operator).stream()
                .filter(modulator -> !placed.contains(modulator))
                .sorted()
                .toList();
        own.forEach(modulator -> place(modulator, row + 1));
        columns[operator] = own.stream()
                .mapToDouble(modulator -> columns[modulator])
                .average()
                .orElseGet(() -> columnCount++);
    }
}

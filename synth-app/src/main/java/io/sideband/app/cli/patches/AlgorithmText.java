package io.sideband.app.cli.patches;

import io.sideband.patch.Algorithm;
import io.sideband.patch.Patch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An algorithm drawn in ASCII, as on the DX7's panel: carriers at the bottom, each modulator above its target. */
final class AlgorithmText {
    private static final int COLUMN_WIDTH = 6;
    private static final int MOST_LINES = 8;

    private final Algorithm algorithm;
    private final int[] columns = new int[Patch.OPERATORS + 1];
    private final int[] heights = new int[Patch.OPERATORS + 1];

    /** Line 0 is the output at the bottom; operators are on odd lines, with their connections in between. */
    private final char[][] canvas = new char[MOST_LINES][COLUMN_WIDTH * (Patch.OPERATORS + 1)];

    private int lastColumn = -1;

    private AlgorithmText(Algorithm algorithm) {
        this.algorithm = algorithm;
        Arrays.fill(columns, -1);
        for (char[] line : canvas) {
            Arrays.fill(line, ' ');
        }
    }

    /** Returns the lines from the top. A star marks each end of the feedback connection. */
    static List<String> draw(Algorithm algorithm) {
        return new AlgorithmText(algorithm).lines();
    }

    private List<String> lines() {
        for (int carrier : algorithm.carriers()) {
            lastColumn++;
            place(carrier, 0);
        }
        for (int operator = 1; operator <= Patch.OPERATORS; operator++) {
            boolean loops = operator == algorithm.feedback().from()
                    || operator == algorithm.feedback().to();
            write(2 * heights[operator] + 1, centre(operator) - 1, "[" + operator + "]" + (loops ? "*" : ""));
        }
        for (Algorithm.Edge edge : algorithm.edges()) {
            connect(2 * heights[edge.from()], centre(edge.from()), centre(edge.to()));
        }
        for (int carrier : algorithm.carriers()) {
            connect(0, centre(1), centre(carrier));
        }
        write(0, centre(algorithm.carriers().get(algorithm.carriers().size() - 1)), "+--> out");
        List<String> lines = new ArrayList<>();
        for (char[] line : canvas) {
            String text = new String(line).stripTrailing();
            if (!text.isEmpty()) {
                lines.add(0, text);
            }
        }
        return lines;
    }

    /** The first modulator stands straight above its target, and each further one opens a column. */
    private void place(int operator, int height) {
        columns[operator] = lastColumn;
        heights[operator] = height;
        List<Integer> modulators = algorithm.modulatorsOf(operator).stream()
                .filter(modulator -> columns[modulator] < 0)
                .sorted()
                .toList();
        for (int i = 0; i < modulators.size(); i++) {
            lastColumn += i == 0 ? 0 : 1;
            place(modulators.get(i), height + 1);
        }
    }

    private void connect(int line, int from, int to) {
        for (int x = Math.min(from, to); x <= Math.max(from, to); x++) {
            boolean bare = canvas[line][x] == ' ';
            if (from == to) {
                canvas[line][x] = bare ? '|' : '+';
            } else {
                canvas[line][x] = x == from || x == to || !(bare || canvas[line][x] == '-') ? '+' : '-';
            }
        }
    }

    private void write(int line, int x, String text) {
        text.getChars(0, text.length(), canvas[line], x);
    }

    private int centre(int operator) {
        return columns[operator] * COLUMN_WIDTH + 1;
    }
}

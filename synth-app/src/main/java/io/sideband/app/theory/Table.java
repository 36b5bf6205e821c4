package io.sideband.app.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Rows of text under headings, for the terminal or a web page. A heading that begins with ">" aligns to the right. */
final class Table {
    static final String FAILED = "FAILED";

    private final List<String> headings;
    private final List<List<String>> rows = new ArrayList<>();

    Table(String... headings) {
        this.headings = List.of(headings);
        rows.add(this.headings.stream().map(each -> each.replace(">", "")).toList());
    }

    /** Returns text as HTML that shows it and does nothing else. */
    static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    void add(String... cells) {
        rows.add(List.of(cells));
    }

    List<String> lines() {
        int[] widths = new int[headings.size()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String gap = " ".repeat(widths[column] - row.get(column).length());
                line.append(toRight(column) ? gap + row.get(column) : row.get(column) + gap)
                        .append("  ");
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    String html() {
        return rows.stream().map(this::html).collect(Collectors.joining("\n", "<table>\n", "\n</table>\n"));
    }

    private String html(List<String> row) {
        StringBuilder html = new StringBuilder(row.contains(FAILED) ? "<tr class=failed>" : "<tr>");
        for (int column = 0; column < row.size(); column++) {
            html.append(toRight(column) ? "<td class=number>" : "<td>").append(escaped(row.get(column)));
        }
        return html.toString();
    }

    private boolean toRight(int column) {
        return headings.get(column).startsWith(">");
    }
}

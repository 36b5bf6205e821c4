package io.sideband.verify;

import java.util.List;

/**
 * What the built-in checks found.
 *
 * @param checks each with its worst error and tolerance
 * @param figures the measurements behind them
 */
public record Report(List<Check> checks, List<Figure> figures) {
    /** Copies the lists. */
    public Report {
        checks = List.copyOf(checks);
        figures = List.copyOf(figures);
    }

    /** Returns whether every check passed. */
    public boolean passed() {
        return checks.stream().allMatch(Check::passed);
    }

    static Report of(List<Report> parts) {
        return new Report(
                parts.stream().flatMap(part -> part.checks.stream()).toList(),
                parts.stream().flatMap(part -> part.figures.stream()).toList());
    }
}

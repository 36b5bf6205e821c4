package io.sideband.verify.prediction;

import io.sideband.verify.Effort;
import io.sideband.verify.Oscillator;
import io.sideband.verify.OutOfReachException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The method of Timoney et al. for modulators side by side: one flat loop over every tuple of orders. A tuple is its
 * position in the loop written in mixed radix, so the loop can be cut anywhere and the pieces run on separate threads.
 */
public final class Enumeration {
    private final Term carrier;
    /** For each modulator, the sidebands that a digit picks from. */
    private final List<List<Term>> digits = new ArrayList<>();

    private Enumeration(Term carrier) {
        this.carrier = carrier;
    }

    /** Adds the terms of one carrier to a table. */
    public static void run(
            Oscillator carrier, Expansion expansion, Effort effort, TermBudget budget, int pieces, LineTable table)
            throws OutOfReachException {
        if (carrier.feedback() > 0
                || carrier.wave() > 0
                || carrier.modulators().stream()
                        .anyMatch(each -> !each.modulators().isEmpty())) {
            throw new IllegalArgumentException("enumeration takes only modulators side by side");
        }
        budget.beginCarrier(carrier);
        Enumeration enumeration = new Enumeration(Term.carrier(carrier));
        double tuples = 1;
        double growth = 1;
        for (Oscillator modulator : carrier.modulators()) {
            Series series = expansion.sidebands(modulator, 1);
            int count = Math.max(1, series.countFrom(effort.smallestTerm()));
            enumeration.digits.add(
                    IntStream.range(0, count).mapToObj(series::term).toList());
            tuples *= count;
            growth *= 1 + series.error() + series.tail(count);
        }
        budget.spend(tuples);
        table.leaveOut(carrier.level() * (growth - 1));
        long total = (long) tuples;
        long length = (total - 1) / pieces + 1;
        List<LineTable> parts = IntStream.range(0, pieces)
                .parallel()
                .mapToObj(piece -> enumeration.walk(piece * length, Math.min(total, (piece + 1) * length)))
                .toList();
        for (LineTable part : parts) {
            part.terms().forEach(table::add);
            budget.hold(table.lines());
        }
    }

    /** Stops early once the table is over the limit, which the caller then finds too. */
    private LineTable walk(long from, long to) {
        LineTable table = new LineTable();
        for (long position = from; position < to && table.lines() <= TermBudget.MAX_LINES; position++) {
            Term term = carrier;
            long rest = position;
            for (List<Term> sidebands : digits) {
                term = term.times(sidebands.get((int) (rest % sidebands.size())));
                rest /= sidebands.size();
            }
            table.add(term);
        }
        return table;
    }
}

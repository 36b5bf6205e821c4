package io.sideband.app.theory;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sideband.app.files.Messages;
import io.sideband.verify.Check;
import io.sideband.verify.Figure;
import io.sideband.verify.Note;
import io.sideband.verify.OutOfReachException;
import io.sideband.verify.Verdict;
import io.sideband.verify.Verdict.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Collects the verdicts on a user's patches. */
public final class PatchVerdicts {
    /** A whole DX7 bank. More plots would make a page that is slow to write and to open. */
    private static final int MAX_FIGURES = 32;

    private record Entry(Note note, Verdict verdict) {}

    private final List<Entry> entries = new ArrayList<>();
    private final long maxTerms;

    /** Takes the cap on work for each plot. */
    public PatchVerdicts(long maxTerms) {
        this.maxTerms = maxTerms;
    }

    public void add(Note note, Verdict verdict) {
        entries.add(new Entry(note, verdict));
    }

    /** Presents at least one verdict. Out of reach is no pass, so success takes one verified patch and no failed one. */
    public VerifyOutput output() {
        Table table = new Table(">#", "patch", "result", ">error, dB", ">phase, deg", ">unpredicted, dB", "remark");
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("verified", count(Status.VERIFIED))
                .put("failed", count(Status.FAILED))
                .put("outOfReach", count(Status.OUT_OF_REACH));
        ArrayNode patches = json.putArray("patches");
        for (Entry entry : entries) {
            int number = patches.size() + 1;
            addRow(table, number, entry);
            ObjectNode patch = patches.addObject()
                    .put("number", number)
                    .put("name", entry.note().patch().name())
                    .put("status", word(entry.verdict().status()));
            entry.verdict().outOfReach().ifPresent(why -> addObstacle(patch, why));
            VerifyOutput.addChecks(patch, entry.verdict().checks());
        }
        String summary = String.format(
                Locale.ROOT,
                "%d verified, %d failed, %d out of reach, on %s.",
                count(Status.VERIFIED),
                count(Status.FAILED),
                count(Status.OUT_OF_REACH),
                SpectrumListing.moment(entries.get(0).note()));
        boolean passed = count(Status.FAILED) == 0 && count(Status.VERIFIED) > 0;
        return new VerifyOutput(passed, summary, table, json, this::figures);
    }

    static void addObstacle(ObjectNode parent, OutOfReachException why) {
        parent.putObject("outOfReach")
                .put("operator", why.operator())
                .put("reason", word(why.reason()))
                .put("message", why.getMessage());
    }

    private static void addRow(Table table, int number, Entry entry) {
        Verdict verdict = entry.verdict();
        List<Check> checks = verdict.checks();
        String remark = verdict.outOfReach()
                .map(OutOfReachException::getMessage)
                .or(() -> checks.stream()
                        .filter(check -> !check.passed())
                        .map(Check::name)
                        .findFirst())
                .orElse("");
        table.add(
                String.valueOf(number),
                entry.note().patch().name(),
                verdict.status() == Status.FAILED ? Table.FAILED : word(verdict.status()),
                checks.isEmpty() ? "" : Messages.decimals(checks.get(1).worst(), 4),
                checks.isEmpty() ? "" : Messages.decimals(checks.get(2).worst(), 3),
                checks.isEmpty() ? "" : Messages.decimals(checks.get(3).worst(), 0),
                remark);
    }

    private List<Figure> figures() {
        return entries.stream()
                .filter(entry -> entry.verdict().status() != Status.OUT_OF_REACH)
                .sorted(Comparator.comparing(entry -> entry.verdict().status() != Status.FAILED))
                .limit(MAX_FIGURES)
                .map(entry -> SpectrumListing.of(entry.note(), SpectrumListing.PATCH_FLOOR_DECIBELS, maxTerms)
                        .figure())
                .toList();
    }

    private long count(Status status) {
        return entries.stream()
                .filter(entry -> entry.verdict().status() == status)
                .count();
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}

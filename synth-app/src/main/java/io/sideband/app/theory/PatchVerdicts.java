package io.sideband.app.theory;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sideband.app.files.Messages;
import io.sideband.verify.Check;
import io.sideband.verify.Effort;
import io.sideband.verify.Figure;
import io.sideband.verify.Judgement;
import io.sideband.verify.Judgement.Evidence;
import io.sideband.verify.Measurement;
import io.sideband.verify.Note;
import io.sideband.verify.OutOfReachException;
import io.sideband.verify.Verdict;
import io.sideband.verify.Verdict.Status;
import io.sideband.verify.Verifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Collects the verdicts on a user's patches. */
public final class PatchVerdicts {
    /** A whole DX7 bank. More plots would make a page that is slow to write and to open. */
    private static final int MAX_FIGURES = 32;

    /** Where a note is silent at the moment asked for, these are tried: it may have ended, or not have begun. */
    private static final double[] OTHER_SECONDS = {0.01, 1, 5, 30, 300};

    private record Entry(Note note, Judgement judgement, boolean isMoved) {
        Verdict verdict() {
            return judgement.verdict();
        }
    }

    private final List<Entry> entries = new ArrayList<>();
    private final Effort effort;
    private final boolean mayMove;
    private String moment = "";

    /** Takes the cap on work, and whether a silent note may be held at another moment. */
    public PatchVerdicts(Effort effort, boolean mayMove) {
        this.effort = effort;
        this.mayMove = mayMove;
    }

    public void judge(Note note) {
        moment = SpectrumListing.moment(note);
        Entry asked = new Entry(note, Verifier.judge(note, effort), false);
        Stream<Entry> others = Arrays.stream(mayMove ? OTHER_SECONDS : new double[0])
                .mapToObj(seconds -> new Note(note.patch(), note.key(), note.velocity(), seconds))
                .map(other -> new Entry(other, Verifier.judge(other, effort), true));
        entries.add(Stream.concat(Stream.of(asked), others)
                .filter(entry -> entry.verdict().status() != Status.OUT_OF_REACH)
                .findFirst()
                .orElse(asked));
    }

    /** Presents at least one verdict. Out of reach is no pass, so success takes one verified patch and no failed one. */
    public VerifyOutput output() {
        Table table = new Table(
                ">#", "patch", "result", "evidence", ">error, dB", ">phase, deg", ">unpredicted, dB", "remark");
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
            patch.put("seconds", entry.note().seconds());
            entry.verdict()
                    .outOfReach()
                    .ifPresentOrElse(
                            why -> addObstacle(patch, why),
                            () -> patch.put("evidence", word(entry.judgement().evidence())));
            VerifyOutput.addChecks(patch, entry.verdict().checks());
        }
        String summary = String.format(
                Locale.ROOT,
                "%d verified, %d failed, %d out of reach, on %s. Evidence: %d Bessel, %d solved wave, %d bands.",
                count(Status.VERIFIED),
                count(Status.FAILED),
                count(Status.OUT_OF_REACH),
                moment,
                count(Evidence.BESSEL),
                count(Evidence.SOLVED_WAVE),
                count(Evidence.BANDS));
        boolean passed = count(Status.FAILED) == 0 && count(Status.VERIFIED) > 0;
        return VerifyOutput.ofEngine(passed, summary, table, json, this::figures);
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
        Evidence evidence = entry.judgement().evidence();
        List<String> cells = new ArrayList<>(
                List.of(String.valueOf(number), entry.note().patch().name()));
        cells.add(verdict.status() == Status.FAILED ? Table.FAILED : word(verdict.status()));
        List<String> remarks = new ArrayList<>();
        if (checks.isEmpty()) {
            cells.addAll(List.of("", "", "", ""));
            verdict.outOfReach().ifPresent(why -> remarks.add(why.getMessage()));
        } else if (evidence == Evidence.BANDS) {
            Check worst = checks.get(0);
            cells.addAll(List.of(word(evidence), Messages.decimals(worst.worst(), 4), "", ""));
            remarks.add(worst.worstCase() + " may err by " + Messages.decimals(worst.tolerance(), 2) + " dB");
        } else {
            cells.add(evidence == Evidence.BESSEL ? "Bessel" : word(evidence));
            cells.add(Messages.decimals(checks.get(1).worst(), 4));
            cells.add(Messages.decimals(checks.get(2).worst(), 3));
            cells.add(Messages.decimals(checks.get(3).worst(), 0));
        }
        checks.stream().filter(check -> !check.passed()).findFirst().ifPresent(check -> remarks.add(check.name()));
        if (entry.isMoved()) {
            remarks.add("held at " + Messages.plain(entry.note().seconds()) + " s, where it sounds");
        }
        cells.add(String.join("; ", remarks));
        table.add(cells.toArray(String[]::new));
    }

    private List<Figure> figures() {
        return entries.stream()
                .filter(entry -> entry.verdict().status() != Status.OUT_OF_REACH)
                .sorted(Comparator.comparing(entry -> entry.verdict().status() != Status.FAILED))
                .limit(MAX_FIGURES)
                .map(entry -> entry.judgement().bands().orElseGet(() -> lines(entry.note())))
                .toList();
    }

    private Figure lines(Note note) {
        SpectrumListing listing = SpectrumListing.of(note, SpectrumListing.PATCH_FLOOR_DECIBELS, effort.maxTerms());
        Measurement expected = listing.expected() == null ? note.simulate() : listing.expected();
        return Figure.ofSpectrum(
                listing.title(), listing.lines(), listing.floorDecibels(), expected, listing.measured());
    }

    private long count(Evidence evidence) {
        return entries.stream()
                .filter(entry -> entry.verdict().status() != Status.OUT_OF_REACH)
                .filter(entry -> entry.judgement().evidence() == evidence)
                .count();
    }

    private long count(Status status) {
        return entries.stream()
                .filter(entry -> entry.verdict().status() == status)
                .count();
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}

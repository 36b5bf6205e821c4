package io.sideband.app.theory;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sideband.Synth;
import io.sideband.app.files.Messages;
import io.sideband.verify.Check;
import io.sideband.verify.Figure;
import io.sideband.verify.Report;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.Supplier;

/** What a run of {@code verify} found, in each form that it can take. */
public final class VerifyOutput {
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang=en>
            <meta charset=utf-8>
            <meta name=viewport content="width=device-width">
            <title>Sideband's verifier</title>
            <style>
            body { font: 15px/1.4 sans-serif; max-width: 62em; margin: 2em auto; padding: 0 1em; color: #222 }
            table { border-collapse: collapse; width: 100% }
            td { padding: .25em .6em; border-bottom: 1px solid #ddd }
            tr:first-child { font-weight: bold }
            .number { text-align: right; white-space: nowrap }
            .failed { background: #fdd }
            img { display: block; max-width: 100%; margin: 2em auto }
            </style>
            <h1>Sound against FM theory</h1>
            """;

    private final boolean passed;
    private final List<String> summary;
    private final Table table;
    private final ObjectNode json;
    private final Supplier<List<Figure>> figures;

    VerifyOutput(
            boolean passed, List<String> summary, Table table, ObjectNode details, Supplier<List<Figure>> figures) {
        this.passed = passed;
        this.summary = summary;
        this.table = table;
        this.json = JsonNodeFactory.instance.objectNode().put("passed", passed);
        this.json.setAll(details);
        this.figures = figures;
    }

    /** Presents checks of the engine, and names the kernel that played. */
    static VerifyOutput ofEngine(
            boolean passed, String summary, Table table, ObjectNode details, Supplier<List<Figure>> figures) {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("kernel", Synth.kernelName());
        json.setAll(details);
        return new VerifyOutput(
                passed, List.of(summary + " Kernel: " + Synth.kernelName() + "."), table, json, figures);
    }

    /** Presents the built-in checks. */
    public static VerifyOutput of(Report report) {
        long passes = report.checks().stream().filter(Check::passed).count();
        String summary = passes + " of " + report.checks().size() + " checks pass.";
        ObjectNode details = JsonNodeFactory.instance.objectNode();
        addChecks(details, report.checks());
        return ofEngine(report.passed(), summary, table(report.checks()), details, report::figures);
    }

    static Table table(List<Check> checks) {
        Table table = new Table("check", ">cases", ">worst", ">tolerance", "result", "worst case");
        for (Check check : checks) {
            table.add(
                    check.name(),
                    String.valueOf(check.cases()),
                    quantity(check.worst(), check.unit()),
                    quantity(check.tolerance(), check.unit()),
                    check.passed() ? "ok" : Table.FAILED,
                    check.worstCase());
        }
        return table;
    }

    /** Returns whether the run counts as a success. */
    public boolean passed() {
        return passed;
    }

    /** Returns a table and a summary. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>(table.lines());
        lines.add("");
        lines.addAll(summary);
        return lines;
    }

    /** Returns one JSON object. */
    public String json() {
        return json.toPrettyString();
    }

    /** Returns the plots' numbers. For patches they take a while to work out. */
    public List<Figure> figures() {
        return figures.get();
    }

    /** Returns a web page that needs no other file. */
    public String html() throws IOException {
        StringBuilder page = new StringBuilder(PAGE);
        summary.forEach(line -> page.append("<p>").append(Table.escaped(line)).append('\n'));
        page.append(table.html());
        for (Figure figure : figures()) {
            page.append("<img alt=\"")
                    .append(Table.escaped(Messages.printable(figure.title())))
                    .append("\" src=\"data:image/svg+xml;base64,")
                    .append(Base64.getEncoder().encodeToString(new Plot(figure).svg()))
                    .append("\">\n");
        }
        return page.append("</html>\n").toString();
    }

    static void addChecks(ObjectNode parent, List<Check> checks) {
        ArrayNode array = parent.putArray("checks");
        for (Check check : checks) {
            array.addObject()
                    .put("name", check.name())
                    .put("passed", check.passed())
                    .put("cases", check.cases())
                    .put("worst", check.worst())
                    .put("tolerance", check.tolerance())
                    .put("unit", check.unit())
                    .put("worstCase", check.worstCase());
        }
    }

    private static String quantity(double value, String unit) {
        String number = Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(Math.abs(value) < 1 ? 2 : 3))
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(value);
        return (number + " " + unit).strip();
    }
}

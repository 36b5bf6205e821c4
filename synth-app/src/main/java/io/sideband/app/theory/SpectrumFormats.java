package io.sideband.app.theory;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sideband.app.files.Messages;
import io.sideband.verify.Bandwidth;
import io.sideband.verify.Line;
import io.sideband.verify.Measurement;
import io.sideband.verify.Prediction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a spectrum as a table, JSON or CSV. */
public final class SpectrumFormats {
    private final SpectrumListing spectrum;
    private final List<Line> lines;
    private final double strongest;

    /** Lists at most {@code top} lines, the strongest, in rising frequency. */
    public SpectrumFormats(SpectrumListing spectrum, int top) {
        this.spectrum = spectrum;
        this.lines = spectrum.lines().stream()
                .sorted(Comparator.comparingDouble(Line::amplitude).reversed())
                .limit(top)
                .sorted(Comparator.comparingDouble(Line::hz))
                .toList();
        this.strongest = lines.stream().mapToDouble(Line::amplitude).max().orElse(1);
    }

    /** Returns the lines of a table, with levels in dB below the strongest line, and the bandwidths under it. */
    public List<String> table(OptionalInt highestCleanKey) {
        Prediction prediction = spectrum.prediction();
        boolean both = prediction != null && spectrum.measured() != null;
        List<String> headings = new ArrayList<>(List.of(">Hz", ">amplitude", ">phase"));
        headings.add(prediction == null ? ">measured dB" : ">predicted dB");
        headings.addAll(both ? List.of(">with neighbours", ">measured dB") : List.of());
        headings.add(prediction == null ? "" : "made of");
        Table table = new Table(headings.toArray(String[]::new));
        for (Line line : lines) {
            List<String> cells = new ArrayList<>(List.of(
                    Messages.decimals(line.hz(), 3),
                    Messages.decimals(line.amplitude(), 7),
                    phase(line),
                    decibels(line)));
            for (Measurement measurement : measurements()) {
                cells.add(decibels(measurement.at(line.hz())));
            }
            cells.add((line.alias() ? "ALIAS of " : "") + sources(line, ", "));
            table.add(cells.toArray(String[]::new));
        }
        List<String> text = new ArrayList<>(List.of(spectrum.title(), ""));
        text.addAll(table.lines());
        text.add("");
        text.add(count());
        highestCleanKey.ifPresent(key -> text.add("No alias passes -60 dB up to key " + key + "."));
        if (prediction != null) {
            text.add(String.format(
                    Locale.ROOT, "Truncation changes no sample by more than %.1e.", prediction.errorBound()));
        }
        if (prediction != null && !prediction.bandwidths().isEmpty()) {
            text.add("");
            text.addAll(bandwidths(prediction).lines());
        }
        return text;
    }

    /** Returns one JSON object, with a row of text for each spectral line. */
    public List<String> json(OptionalInt highestCleanKey) {
        List<String> rows = new ArrayList<>(List.of("{\"lines\": ["));
        for (Line line : lines) {
            rows.add("  " + describe(line) + (rows.size() < lines.size() ? "," : ""));
        }
        // The other members follow in the same object, so their opening brace goes.
        rows.add("], " + remarks(highestCleanKey).toString().substring(1));
        return rows;
    }

    private ObjectNode remarks(OptionalInt highestCleanKey) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        highestCleanKey.ifPresent(key -> json.put("highestKeyWithoutAliasing", key));
        Prediction prediction = spectrum.prediction();
        json.put("predicted", prediction != null);
        if (prediction != null) {
            json.put("errorBound", prediction.errorBound());
            ArrayNode bandwidths = json.putArray("bandwidths");
            for (Bandwidth bandwidth : prediction.bandwidths()) {
                bandwidths
                        .addObject()
                        .put("carrier", bandwidth.carrier())
                        .put("carsonHz", bandwidth.carsonHz())
                        .put("power99Hz", bandwidth.power99Hz())
                        .put("minus80Hz", bandwidth.minus80Hz());
            }
        }
        if (spectrum.outOfReach() != null) {
            PatchVerdicts.addObstacle(json, spectrum.outOfReach());
        }
        return json;
    }

    /** Returns a heading and a row for each line. What is not known is empty. */
    public List<String> csv() {
        List<String> rows = new ArrayList<>(List.of("hz,amplitude,phase,alias,with_neighbours,measured,made_of"));
        for (Line line : lines) {
            rows.add(line.hz() + "," + line.amplitude() + "," + line.phase() + "," + line.alias() + ","
                    + amplitude(spectrum.expected(), line) + "," + amplitude(spectrum.measured(), line) + ","
                    + sources(line, "; "));
        }
        return rows;
    }

    private ObjectNode describe(Line line) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.put("hz", line.hz()).put("amplitude", line.amplitude()).put("phase", line.phase());
        if (spectrum.expected() != null && spectrum.measured() != null) {
            reading(spectrum.expected().at(line.hz()), json.putObject("withNeighbours"));
            reading(spectrum.measured().at(line.hz()), json.putObject("measured"));
        }
        if (line.sources().isEmpty()) {
            return json;
        }
        ArrayNode sources = json.put("alias", line.alias()).putArray("sources");
        for (Line.Source source : line.sources()) {
            ObjectNode orders = sources.addObject()
                    .put("carrier", source.carrier())
                    .put("unfoldedHz", source.unfoldedHz())
                    .put("amplitude", source.amplitude())
                    .putObject("orders");
            source.orders().forEach(each -> orders.put(String.valueOf(each.operator()), each.order()));
        }
        return json;
    }

    private List<Measurement> measurements() {
        return spectrum.expected() != null && spectrum.measured() != null
                ? List.of(spectrum.expected(), spectrum.measured())
                : List.of();
    }

    private String count() {
        int all = spectrum.lines().size();
        if (all == 0) {
            return "There is no line: the sound is silence or noise.";
        }
        String count = String.format(
                Locale.ROOT, "%,d %s above %.0f dB", all, all == 1 ? "line" : "lines", spectrum.floorDecibels());
        return count + (lines.size() < all ? "; these are the " + lines.size() + " strongest (see --top)." : ".");
    }

    private String decibels(Line line) {
        return Messages.decimals(20 * Math.log10(line.amplitude() / strongest), 2);
    }

    /** Most lines are plain or inverted sines, and −π is the same inversion as π. */
    private static String phase(Line line) {
        return Messages.decimals(line.phase(), 3).replace("-3.142", "3.142");
    }

    private static Table bandwidths(Prediction prediction) {
        Table table = new Table("bandwidth, Hz", ">Carson's rule", ">99% of the power", ">down to -80 dB");
        for (Bandwidth bandwidth : prediction.bandwidths()) {
            table.add(
                    "op" + bandwidth.carrier(),
                    Messages.decimals(bandwidth.carsonHz(), 0),
                    Messages.decimals(bandwidth.power99Hz(), 0),
                    Messages.decimals(bandwidth.minus80Hz(), 0));
        }
        return table;
    }

    /** Names the sources that have at least a hundredth of the strongest one's amplitude. */
    private static String sources(Line line, String separator) {
        return line.sources().stream()
                .filter(source -> source.amplitude() >= line.sources().get(0).amplitude() / 100)
                .map(Line.Source::toString)
                .collect(Collectors.joining(separator));
    }

    private static String amplitude(@Nullable Measurement measurement, Line line) {
        return measurement == null
                ? ""
                : String.valueOf(measurement.at(line.hz()).amplitude());
    }

    private static void reading(Line line, ObjectNode json) {
        json.put("amplitude", line.amplitude()).put("phase", line.phase());
    }
}

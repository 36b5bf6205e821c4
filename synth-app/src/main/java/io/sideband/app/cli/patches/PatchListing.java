package io.sideband.app.cli.patches;

import io.sideband.app.files.Messages;
import io.sideband.control.MixParameter;
import io.sideband.control.PartRouting;
import io.sideband.control.Performance;
import io.sideband.control.PerformancePart;
import io.sideband.format.PatchFile;
import io.sideband.format.StoredPerformance;
import io.sideband.format.StoredPerformance.MissingVoice;
import io.sideband.patch.Patch;
import java.io.PrintWriter;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One file's entry in the output of {@code list}. The JSON is written here because Jackson takes long to load. */
final class PatchListing {
    private final String kind;
    private final List<Patch> patches;
    private final List<StoredPerformance> performances;
    private final @Nullable PatchFile file;

    PatchListing(PatchFile file) {
        this.kind = file.kind();
        this.patches = file.patches();
        this.performances = file.performances();
        this.file = file;
    }

    PatchListing(String kind, List<Patch> patches, List<StoredPerformance> performances) {
        this.kind = kind;
        this.patches = patches;
        this.performances = performances;
        this.file = null;
    }

    /** One patch to a line, so that grep and sort work on it. Uses print, since println would flush each line. */
    void printText(String path, PrintWriter out) {
        String end = System.lineSeparator();
        String count = patches.size() + (patches.size() == 1 ? " patch" : " patches");
        if (!patches.isEmpty()) {
            out.print(Messages.printable(path + ": " + kind + ", " + count) + end);
        }
        int width = Math.max(4, String.valueOf(patches.size()).length());
        for (int index = 0; index < patches.size(); index++) {
            String number = String.valueOf(index + 1);
            String line = " ".repeat(width - number.length()) + number + "  "
                    + patches.get(index).name();
            Optional<String> member = memberOf(index);
            if (member.isPresent()) {
                line += " ".repeat(width + Patch.NAME_LENGTH + 4 - line.length()) + Messages.printable(member.get());
            }
            out.print(line + end);
        }
        if (!performances.isEmpty()) {
            out.print(Messages.printable(path + ": " + performances.size()
                            + (performances.size() == 1 ? " performance" : " performances"))
                    + end);
        }
        for (int index = 0; index < performances.size(); index++) {
            Performance performance = performances.get(index).performance();
            String parts = performance.parts().stream()
                    .filter(PerformancePart::sounds)
                    .map(part -> part.patch().name())
                    .collect(Collectors.joining(" + "));
            out.print(Messages.printable(
                            String.format(Locale.ROOT, "%4d  %-20s  %s", index + 1, performance.name(), parts))
                    + end);
        }
    }

    void printJson(String path, PrintWriter out) {
        out.print("{\"path\": " + quoted(path) + ", \"kind\": " + quoted(kind) + ", \"patches\": [");
        for (int index = 0; index < patches.size(); index++) {
            Optional<String> member = memberOf(index);
            out.print((index == 0 ? "" : ", ") + "{\"number\": " + (index + 1) + ", \"name\": "
                    + quoted(patches.get(index).name())
                    + (member.isPresent() ? ", \"member\": " + quoted(member.get()) : "") + "}");
        }
        out.print("], \"performances\": " + performancesJson() + ", \"warnings\": "
                + quoted(file == null ? List.of() : file.warnings()) + ", \"error\": null}");
    }

    /** A file that has no patches may still have performances. */
    void printRefusal(String path, String error, PrintWriter out) {
        out.print("{\"path\": " + quoted(path) + ", \"kind\": null, \"patches\": [], \"performances\": "
                + performancesJson() + ", \"warnings\": [], \"error\": " + quoted(error) + "}");
    }

    private String performancesJson() {
        StringJoiner all = new StringJoiner(", ", "[", "]");
        for (int index = 0; index < performances.size(); index++) {
            StoredPerformance stored = performances.get(index);
            String parts = stored.performance().parts().stream()
                    .filter(PerformancePart::sounds)
                    .map(PatchListing::json)
                    .collect(Collectors.joining(", "));
            all.add("{\"number\": " + (index + 1) + ", \"name\": "
                    + quoted(stored.performance().name()) + ", \"parts\": [" + parts
                    + "], \"missing\": "
                    + quoted(stored.missing().stream().map(MissingVoice::label).toList())
                    + ", \"warnings\": " + quoted(stored.warnings()) + "}");
        }
        return all.toString();
    }

    private static String json(PerformancePart part) {
        PartRouting routing = part.routing();
        String channel = PerformanceSheet.channel(routing);
        StringBuilder json = new StringBuilder("{\"patch\": "
                + quoted(part.patch().name())
                + ", \"channel\": " + (routing.channel() == PartRouting.ALL_CHANNELS ? quoted(channel) : channel)
                + ", \"keys\": " + List.of(routing.lowestKey(), routing.highestKey())
                + ", \"velocities\": " + List.of(routing.lowestVelocity(), routing.highestVelocity())
                + ", \"shift\": " + routing.shift());
        for (MixParameter knob : List.of(MixParameter.LEVEL, MixParameter.PAN, MixParameter.DETUNE)) {
            json.append(", ")
                    .append(quoted(knob.key()))
                    .append(": ")
                    .append(Messages.plain(part.mix().get(knob)));
        }
        return json.append('}').toString();
    }

    private static String quoted(List<String> texts) {
        return texts.stream().map(PatchListing::quoted).collect(Collectors.joining(", ", "[", "]"));
    }

    private Optional<String> memberOf(int index) {
        return file == null ? Optional.empty() : file.memberOf(index);
    }

    /** Escapes all but printable ASCII, so that the terminal's encoding cannot spoil it. */
    static String quoted(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter < ' ' || letter > '~') {
                json.append("\\u").append(HexFormat.of().toHexDigits(letter));
            } else {
                json.append(letter == '"' || letter == '\\' ? "\\" : "").append(letter);
            }
        }
        return json.append('"').toString();
    }
}

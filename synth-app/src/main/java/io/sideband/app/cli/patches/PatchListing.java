package io.sideband.app.cli.patches;

import io.sideband.app.files.Messages;
import io.sideband.format.PatchFile;
import io.sideband.patch.Patch;
import java.io.PrintWriter;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One file's entry in the output of {@code list}. The JSON is written here because Jackson takes long to load. */
final class PatchListing {
    private final String kind;
    private final List<Patch> patches;
    private final @Nullable PatchFile file;

    PatchListing(PatchFile file) {
        this.kind = file.kind();
        this.patches = file.patches();
        this.file = file;
    }

    PatchListing(String kind, List<Patch> patches) {
        this.kind = kind;
        this.patches = patches;
        this.file = null;
    }

    /** One patch to a line, so that grep and sort work on it. Uses print, since println would flush each line. */
    void printText(String path, PrintWriter out) {
        String end = System.lineSeparator();
        String count = patches.size() + (patches.size() == 1 ? " patch" : " patches");
        out.print(Messages.printable(path + ": " + kind + ", " + count) + end);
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
    }

    void printJson(String path, PrintWriter out) {
        out.print("{\"path\": " + quoted(path) + ", \"kind\": " + quoted(kind) + ", \"patches\": [");
        for (int index = 0; index < patches.size(); index++) {
            Optional<String> member = memberOf(index);
            out.print((index == 0 ? "" : ", ") + "{\"number\": " + (index + 1) + ", \"name\": "
                    + quoted(patches.get(index).name())
                    + (member.isPresent() ? ", \"member\": " + quoted(member.get()) : "") + "}");
        }
        out.print("], \"warnings\": [");
        String separator = "";
        for (String warning : file == null ? List.<String>of() : file.warnings()) {
            out.print(separator + quoted(warning));
            separator = ", ";
        }
        out.print("], \"error\": null}");
    }

    static void printRefusal(String path, String error, PrintWriter out) {
        out.print("{\"path\": " + quoted(path) + ", \"kind\": null, \"patches\": [], \"warnings\": [], \"error\": "
                + quoted(error) + "}");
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

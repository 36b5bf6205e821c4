package io.sideband.format.tunings;

import io.sideband.format.BadFileException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lines of a Scala file that are not comments, one after another. */
public final class ScalaLines {
    /** Anything may follow a value, after a space or a comment's mark. */
    static final String REMARK = "(?:[\\s!;#(].*)?";

    private static final Pattern WHOLE_NUMBER = Pattern.compile("([-+]?\\d{1,9})(?:\\.0*+)?" + REMARK);
    private static final int LONGEST_QUOTE = 40;

    private final List<String> lines;
    private int number;
    private String current = "";
    private boolean followsBlankLine;

    public ScalaLines(String text) {
        // Word processors and web pages leave no-break spaces and real minus signs, and DOS ends a file with 1A.
        lines = text.replace('\u00A0', ' ')
                .replace('\u2212', '-')
                .replace('\32', ' ')
                .lines()
                .map(String::trim)
                .toList();
    }

    /** Returns the next line that holds something, trimmed. */
    Optional<String> next() {
        followsBlankLine = false;
        while (number < lines.size()) {
            current = lines.get(number++);
            if (holdsSomething(current)) {
                return Optional.of(current);
            }
            followsBlankLine |= current.isEmpty();
        }
        return Optional.empty();
    }

    /** Returns the next comment, with its mark. */
    Optional<String> nextComment() {
        while (number < lines.size()) {
            current = lines.get(number++);
            if (current.startsWith("!")) {
                return Optional.of(current);
            }
        }
        return Optional.empty();
    }

    /** Returns how many more lines hold something. */
    long remaining() {
        return lines.stream().skip(number).filter(ScalaLines::holdsSomething).count();
    }

    boolean followsBlankLine() {
        return followsBlankLine;
    }

    String require(String what) throws BadFileException {
        return next().orElseThrow(() -> new BadFileException("ends before " + what + "; add that line"));
    }

    int requireNumber(String what, int lowest, int highest) throws BadFileException {
        require(what);
        return number(what, lowest, highest);
    }

    /** Returns the present line as a whole number. */
    int number(String what, int lowest, int highest) throws BadFileException {
        Matcher match = WHOLE_NUMBER.matcher(current);
        if (match.matches()) {
            int value = Integer.parseInt(match.group(1));
            if (value >= lowest && value <= highest) {
                return value;
            }
        }
        throw fault(what + ", a whole number from " + lowest + " to " + highest);
    }

    private static boolean holdsSomething(String line) {
        return !line.isEmpty() && !line.startsWith("!");
    }

    BadFileException fault(String expected) {
        String quote = current.length() > LONGEST_QUOTE ? current.substring(0, LONGEST_QUOTE) + "..." : current;
        return new BadFileException("line " + number + " has \"" + quote + "\"; it should have " + expected);
    }
}

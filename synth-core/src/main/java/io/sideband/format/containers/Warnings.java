package io.sideband.format.containers;

import io.sideband.format.input.Limits;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A file's warnings, without repeats and of bounded number, each with the patches that it concerns. */
public final class Warnings {
    /** Concerns the patches from index {@code first} up to, but not including, {@code end}. */
    private record Warning(String line, int first, int end) {}

    private final List<Warning> warnings = new ArrayList<>();
    private final Set<String> lines = new LinkedHashSet<>();
    private int leftOut;

    /** Adds a warning about the whole file. */
    void add(String line) {
        add(line, 0, Integer.MAX_VALUE);
    }

    void add(String line, int first, int end) {
        if (lines.size() >= Limits.WARNINGS) {
            leftOut++;
        } else if (lines.add(line)) {
            warnings.add(new Warning(line, first, end));
        }
    }

    /** Adds those of a zip's member, whose patches lie from index {@code first} to {@code end} in the zip. */
    void addMember(String name, Warnings member, int first, int end) {
        for (Warning warning : member.warnings) {
            add(name + ": " + warning.line(), first + warning.first(), first + Math.min(warning.end(), end - first));
        }
        leftOut += member.leftOut;
    }

    public List<String> lines() {
        List<String> all = new ArrayList<>(lines);
        if (leftOut > 0) {
            all.add("and " + leftOut + " more warnings");
        }
        return List.copyOf(all);
    }

    public List<String> about(int index) {
        List<String> about = new ArrayList<>();
        for (Warning warning : warnings) {
            if (index >= warning.first() && index < warning.end()) {
                about.add(warning.line());
            }
        }
        return List.copyOf(about);
    }
}

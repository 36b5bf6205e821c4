package io.sideband.format;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A file's warnings, without repeats and of bounded number. */
final class Warnings {
    private final Set<String> lines = new LinkedHashSet<>();
    private int leftOut;

    void add(String line) {
        if (lines.size() < Limits.WARNINGS) {
            lines.add(line);
        } else if (!lines.contains(line)) {
            leftOut++;
        }
    }

    List<String> lines() {
        List<String> all = new ArrayList<>(lines);
        if (leftOut > 0) {
            all.add("and " + leftOut + " more warnings");
        }
        return all;
    }
}

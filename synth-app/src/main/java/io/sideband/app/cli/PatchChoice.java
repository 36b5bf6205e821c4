package io.sideband.app.cli;

import io.sideband.patch.Patch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Picks patches from a list by numbers, such as "3" or "1,5-8", or by name. */
final class PatchChoice {
    private static final int MOST_NAMES_OFFERED = 6;

    private PatchChoice() {}

    /** Returns the chosen patches, at least one. The source's name is for the message if there is none. */
    static List<Patch> require(List<Patch> patches, String choice, String source) throws IOException {
        boolean numbers = !choice.isEmpty() && choice.chars().allMatch(code -> "0123456789,-".indexOf(code) >= 0);
        List<Patch> chosen = numbers ? numbered(patches, choice) : List.of();
        if (chosen.isEmpty()) {
            chosen = named(patches, choice);
        }
        if (!chosen.isEmpty()) {
            return chosen;
        }
        if (numbers) {
            throw new IOException(source + ": has no patch " + choice + "; choose from 1 to " + patches.size());
        }
        String part = simplified(choice);
        List<Patch> similar = patches.stream()
                .filter(patch -> !part.isEmpty() && simplified(patch.name()).contains(part))
                .distinct()
                .toList();
        if (similar.size() == 1) {
            return similar;
        }
        String remedy = similar.isEmpty()
                ? "see 'sideband list " + source + "'"
                : similar.stream()
                        .limit(MOST_NAMES_OFFERED)
                        .map(patch -> patch.name() + " (" + (patches.indexOf(patch) + 1) + ")")
                        .collect(Collectors.joining(", ", "choose among ", ""));
        throw new IOException(source + ": has no patch named \"" + choice + "\"; " + remedy);
    }

    /** Returns the first patch of exactly this name or, failing that, of this name but for case and spaces. */
    static List<Patch> named(List<Patch> patches, String name) {
        return patches.stream()
                .filter(patch -> patch.name().equals(name))
                .findFirst()
                .or(() -> patches.stream()
                        .filter(patch -> simplified(patch.name()).equals(simplified(name)))
                        .findFirst())
                .stream()
                .toList();
    }

    /** Returns none unless every number is in the list. */
    private static List<Patch> numbered(List<Patch> patches, String choice) {
        List<Patch> chosen = new ArrayList<>();
        for (String range : choice.split(",", -1)) {
            if (!range.matches("\\d{1,9}(-\\d{1,9})?")) {
                return List.of();
            }
            String[] ends = range.split("-", -1);
            int first = Integer.parseInt(ends[0]);
            int last = Integer.parseInt(ends[ends.length - 1]);
            if (first < 1 || last < first || last > patches.size()) {
                return List.of();
            }
            chosen.addAll(patches.subList(first - 1, last));
        }
        return chosen;
    }

    /** A typed \ or ~ stands for the ¥ or → that the DX7 shows for it. */
    private static String simplified(String name) {
        return name.replace('\\', '¥').replace('~', '→').replace(" ", "").toLowerCase(Locale.ROOT);
    }
}

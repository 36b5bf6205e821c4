package io.sideband.app.cli.common;

import io.sideband.patch.Patch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Picks patches from a list by numbers, such as "3" or "1,5-8", or by name. Results are indexes from 0. */
final class PatchChoice {
    private static final int MOST_NAMES_OFFERED = 6;

    private PatchChoice() {}

    /** Returns at least one. The source's name is for the message if there is none. */
    static List<Integer> require(List<Patch> patches, String choice, String source) throws IOException {
        boolean numbers = !choice.isEmpty() && choice.chars().allMatch(code -> "0123456789,-".indexOf(code) >= 0);
        List<Integer> chosen = numbers ? numbered(patches.size(), choice) : List.of();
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
        List<Integer> similar =
                where(patches, name -> !part.isEmpty() && simplified(name).contains(part));
        if (similar.size() == 1) {
            return similar;
        }
        String remedy = similar.isEmpty()
                ? "see 'sideband list " + source + "'"
                : similar.stream()
                        .limit(MOST_NAMES_OFFERED)
                        .map(index -> patches.get(index).name() + " (" + (index + 1) + ")")
                        .collect(Collectors.joining(
                                ", ", "choose among ", similar.size() > MOST_NAMES_OFFERED ? " and more" : ""));
        throw new IOException(source + ": has no patch named \"" + choice + "\"; " + remedy);
    }

    /** Returns the first patch of exactly this name or, failing that, of this name but for case and spaces. */
    static List<Integer> named(List<Patch> patches, String wanted) {
        List<Integer> found = where(patches, wanted::equals);
        if (found.isEmpty() && !wanted.isEmpty()) {
            found = where(patches, name -> simplified(name).equals(simplified(wanted)));
        }
        return found.subList(0, Math.min(1, found.size()));
    }

    /** Leaves out repeats of a patch. */
    private static List<Integer> where(List<Patch> patches, Predicate<String> nameFits) {
        Set<Patch> seen = new HashSet<>();
        List<Integer> found = new ArrayList<>();
        for (int index = 0; index < patches.size(); index++) {
            if (nameFits.test(patches.get(index).name()) && seen.add(patches.get(index))) {
                found.add(index);
            }
        }
        return found;
    }

    /** Returns none unless every number is in the list. */
    private static List<Integer> numbered(int size, String choice) {
        List<Integer> chosen = new ArrayList<>();
        for (String range : choice.split(",", -1)) {
            if (!range.matches("\\d{1,9}(-\\d{1,9})?")) {
                return List.of();
            }
            String[] ends = range.split("-", -1);
            int first = Integer.parseInt(ends[0]);
            int last = Integer.parseInt(ends[ends.length - 1]);
            if (first < 1 || last < first || last > size) {
                return List.of();
            }
            IntStream.range(first - 1, last).forEach(chosen::add);
        }
        return chosen;
    }

    /** A typed \ or ~ stands for the ¥ or → that the DX7 shows for it. */
    private static String simplified(String name) {
        return name.replace('\\', '¥').replace('~', '→').replace(" ", "").toLowerCase(Locale.ROOT);
    }
}

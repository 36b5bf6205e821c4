package io.sideband.format.containers;

import io.sideband.format.StoredPerformance;
import io.sideband.format.dx7.VoiceBytes;
import io.sideband.format.fouroperator.FourOperatorVoice;
import io.sideband.format.fouroperator.Losses;
import io.sideband.format.fouroperator.ToSixOperators;
import io.sideband.format.performances.DumpedPerformances;
import io.sideband.format.sysex.Block;
import io.sideband.patch.Patch;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** What the readers have found so far in one file. */
final class FoundPatches {
    private static final int MOST_OTHERS_NAMED = 4;

    final DumpedPerformances dumped = new DumpedPerformances();

    private final List<StoredPerformance> performances = new ArrayList<>();
    private final List<Patch> patches = new ArrayList<>();
    private final Warnings warnings = new Warnings();
    private final Map<String, Integer> kinds = new LinkedHashMap<>();
    private final Set<String> others = new LinkedHashSet<>();
    private final Set<String> leftOut = new LinkedHashSet<>();
    private final Map<String, BitSet> tallies = new LinkedHashMap<>();
    private final List<Block> blocks = new ArrayList<>();
    private final Map<Block, Integer> lastMessages = new HashMap<>();
    private String wrappers = "";
    private boolean plainDump;
    private int outOfRange;
    private int strayBits;

    /** Adds a patch that was converted or is known to be sound. */
    void add(Patch patch, List<String> losses) {
        patches.add(patch);
        if (!losses.isEmpty()) {
            String line = "patch " + patches.size() + " (" + patch.name() + "): " + String.join("; ", losses);
            warnings.add(line, patches.size() - 1, patches.size());
        }
    }

    /** Adds a DX7 voice, noting what had to be repaired. */
    void add(VoiceBytes layout, byte[] data, int offset) {
        patches.add(layout.read(data, offset));
        outOfRange += layout.valuesOutOfRange(data, offset) > 0 ? 1 : 0;
        strayBits += layout.bytesWithStrayBits(data, offset, 0xFF) > 0 ? 1 : 0;
    }

    /** Converts and adds a four-operator voice. */
    void add(FourOperatorVoice voice) {
        Losses losses = new Losses();
        add(ToSixOperators.convert(voice, losses), losses.lines());
        if (voice.hasControllerDepths()) {
            tally("passed over the wheel, breath and foot depths of", patches.size() - 1);
        }
    }

    /** Adds a performance that holds its voices. Its warnings are the file's too. */
    void add(StoredPerformance performance) {
        performances.add(performance);
        performance.warnings().forEach(this::warn);
    }

    /** Notes a message of voices, once they are added, or of additions to voices. */
    void add(Block block) {
        blocks.add(block);
    }

    List<Block> blocks() {
        return Collections.unmodifiableList(blocks);
    }

    /** Notes that an addition was given to these voices. */
    void completed(Block voices, Block addition) {
        lastMessages.put(voices, Math.max(lastMessageOf(voices), addition.start()));
    }

    /** Returns the offset of the last message that the voices owe something to. */
    int lastMessageOf(Block voices) {
        return lastMessages.getOrDefault(voices, voices.start());
    }

    List<Patch> patches() {
        return Collections.unmodifiableList(patches);
    }

    Patch patch(int index) {
        return patches.get(index);
    }

    List<Patch> patchesOf(Block voices) {
        return List.copyOf(patches.subList(voices.first(), voices.first() + voices.count()));
    }

    void replace(int index, Patch patch) {
        patches.set(index, patch);
    }

    /** Counts one bank, voice or library of this kind. The name must take an "s" in the plural. */
    void count(String kind) {
        kinds.put(kind, kinds.getOrDefault(kind, 0) + 1);
    }

    /** Notes what the patches lay in: "a MIDI file". Inner wrappers come first. */
    void wrappedIn(String wrapper) {
        wrappers += " in " + wrapper;
    }

    /** Notes content that is no patch, for the refusal. */
    void passedOver(String content) {
        if (others.size() < MOST_OTHERS_NAMED) {
            others.add(content);
        }
    }

    /** Notes content that would change how the patches sound, but is not read. */
    void leftOut(String content) {
        leftOut.add(content);
    }

    /** Counts a patch towards one warning: these words, and then the number of patches. */
    void tally(String words, int index) {
        tallies.computeIfAbsent(words, unused -> new BitSet()).set(index);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    void markPlainDump() {
        plainDump = true;
    }

    boolean hasPatches() {
        return !patches.isEmpty();
    }

    boolean hasPerformances() {
        return !performances.isEmpty() || dumped.hasPerformances();
    }

    int patchCount() {
        return patches.size();
    }

    List<String> others() {
        return List.copyOf(others);
    }

    FileContents toContents() {
        List<StoredPerformance> all = new ArrayList<>(performances);
        if (dumped.hasPerformances()) {
            VoiceSets voices = new VoiceSets(this);
            int banks = dumped.banks();
            dumped.read(bank -> voices.ofBank(bank, banks)).forEach(message -> all.addAll(message.performances()));
        }
        dumped.warnings().forEach(this::warn);
        if (!dumped.tunings().isEmpty() && all.stream().allMatch(FoundPatches::hasNoTuning)) {
            warn("passed over microtunings that no performance uses; --scale plays them");
        }
        List<String> repairs = new ArrayList<>();
        if (outOfRange > 0) {
            repairs.add("brought values into range in " + patchesInWords(outOfRange));
        }
        if (strayBits > 0) {
            repairs.add("cleared unused bits in " + patchesInWords(strayBits));
        }
        if (!repairs.isEmpty()) {
            warn(String.join(", and ", repairs));
        }
        tallies.forEach((words, which) ->
                warnings.add(words + " " + patchesInWords(which.cardinality()), which.nextSetBit(0), which.length()));
        leftOut.forEach(content -> warn("passed over " + content));
        StringJoiner kind = new StringJoiner(", ", "", wrappers);
        for (Map.Entry<String, Integer> counted : kinds.entrySet()) {
            kind.add(counted.getValue() == 1 ? counted.getKey() : counted.getValue() + " " + counted.getKey() + "s");
        }
        return new FileContents(
                patches,
                all,
                warnings,
                kinds.isEmpty() ? dumped.content() : kind.toString(),
                plainDump && wrappers.isEmpty() && tallies.isEmpty(),
                Collections.emptyNavigableMap());
    }

    static String bytesInWords(int count) {
        return count + (count == 1 ? " byte" : " bytes");
    }

    private static boolean hasNoTuning(StoredPerformance stored) {
        return stored.performance().parts().stream()
                .allMatch(part -> part.tuning().isEmpty());
    }

    private static String patchesInWords(int count) {
        return count + (count == 1 ? " patch" : " patches");
    }
}

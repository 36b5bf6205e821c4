package io.sideband.format.containers;

import io.sideband.format.performances.Voices;
import io.sideband.format.sysex.Block;
import io.sideband.patch.Bank;
import io.sideband.patch.Patch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds the voices that performances number. Nothing in a dump says which they are. */
final class VoiceSets {
    private final FoundPatches found;
    private final List<Block> banks;
    private final List<Patch> singles;

    VoiceSets(FoundPatches found) {
        this.found = found;
        banks = voices(found, true);
        singles = patchesOf(voices(found, false));
    }

    /** Several banks of performances share the file's banks of voices out in order, if that comes out even. */
    Voices ofBank(int index, int performanceBanks) {
        if (found.blocks().isEmpty()) {
            return new Voices(found.patches(), 0, List.of());
        }
        boolean isShared = performanceBanks > 1 && banks.size() % performanceBanks == 0;
        int each = isShared ? banks.size() / performanceBanks : 0;
        return of(isShared ? banks.subList(index * each, (index + 1) * each) : banks);
    }

    /** Returns what an instrument that was sent these messages would hold: the last bank, with its other half. */
    Voices latest() {
        int size = banks.size();
        boolean areHalves =
                size > 1 && banks.get(size - 1).half() + banks.get(size - 2).half() == 1;
        return of(banks.subList(Math.max(0, size - (areHalves ? 2 : 1)), size));
    }

    /** No performance numbers more than four banks. */
    private Voices of(List<Block> set) {
        List<Block> ordered = new ArrayList<>(set.subList(0, Math.min(4, set.size())));
        if (ordered.size() == 2) {
            ordered.sort(Comparator.comparing(Block::half));
        }
        boolean isUpperHalf = ordered.size() == 1 && ordered.get(0).half() == 1;
        return new Voices(patchesOf(ordered), isUpperHalf ? Bank.DX7_SIZE : 0, singles);
    }

    private List<Patch> patchesOf(List<Block> blocks) {
        return blocks.stream().flatMap(block -> found.patchesOf(block).stream()).toList();
    }

    private static List<Block> voices(FoundPatches found, boolean inBanks) {
        return found.blocks().stream()
                .filter(block -> block.content() == Block.Content.DX7_VOICES && block.isBank() == inBanks)
                .toList();
    }
}

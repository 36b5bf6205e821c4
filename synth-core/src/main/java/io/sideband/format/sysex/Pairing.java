package io.sideband.format.sysex;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;

/**
 * Finds the voices that a DX7II's additions belong to. Nothing in them says so: the instrument sends them before their
 * voices, and librarians also after.
 */
public final class Pairing {
    private Pairing() {}

    /**
     * Returns the addition of one kind for each block of DX7 voices that has one.
     *
     * @param agreement how well an addition suits some voices, to choose between its two neighbours
     */
    public static Map<Block, Block> of(
            List<Block> blocks, Block.Content kind, ToIntBiFunction<Block, Block> agreement) {
        Map<Block, Block> pairs = new HashMap<>();
        List<Block> concerned = blocks.stream()
                .filter(block -> block.content() == kind || block.content() == Block.Content.DX7_VOICES)
                .toList();
        for (List<Block> run : grouped(concerned, block -> List.of(block.device(), block.isBank()))) {
            List<Block> voices = run.stream().filter(Block::holdsVoices).toList();
            List<Block> additions =
                    run.stream().filter(block -> !block.holdsVoices()).toList();
            if (voices.size() == additions.size()) {
                for (int i = 0; i < voices.size(); i++) {
                    pairs.put(voices.get(i), additions.get(i));
                }
            } else {
                grouped(run, Block::half).forEach(half -> pairNeighbours(half, agreement, pairs));
            }
        }
        return pairs;
    }

    private static void pairNeighbours(
            List<Block> run, ToIntBiFunction<Block, Block> agreement, Map<Block, Block> pairs) {
        for (int i = 0; i < run.size(); i++) {
            Block addition = run.get(i);
            if (addition.holdsVoices()) {
                continue;
            }
            boolean before = i > 0 && run.get(i - 1).holdsVoices() && !pairs.containsKey(run.get(i - 1));
            boolean after = i + 1 < run.size() && run.get(i + 1).holdsVoices();
            if (before && after) {
                before =
                        agreement.applyAsInt(addition, run.get(i - 1)) > agreement.applyAsInt(addition, run.get(i + 1));
            }
            if (before || after) {
                pairs.put(run.get(before ? i - 1 : i + 1), addition);
            }
        }
    }

    private static Collection<List<Block>> grouped(List<Block> blocks, Function<Block, Object> key) {
        Map<Object, List<Block>> groups = blocks.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toCollection(ArrayList::new)));
        return groups.values();
    }
}
